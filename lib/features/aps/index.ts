import { flag } from "@/lib/cli/basic-types";
import { command, maybe, show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { check, feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { SONET_CHASSIS } from "../sonet";
import { apsRisks } from "./checks";
import { apsGroups, apsKeys, apsRequests, apsSettings } from "./config";
import { apsLines } from "./lines";
import { apsScreen } from "./show";
import { apsStatus } from "./status";

export const apsFeature = feature({
  id: "aps",
  title: "Automatic Protection Switching",
  tables: [apsSettings, apsGroups, apsKeys, apsRequests],
  readings: [apsStatus],
  examples: [
    {
      model: "blackdiamond6808",
      script: `${SONET_CHASSIS}
        create aps 1
        create aps 2
        configure aps 1 add 1:1 working
        configure aps 1 add 1:2 protection 10.0.1.1
        configure default add ports 1:2`,
    },
    {
      model: "blackdiamond6808",
      script: `configure slot 1 module p12c
        create aps 1
        configure aps 1 add 1:1 working
        configure aps 1 add 1:2 protection 10.0.1.1`,
    },
  ],
  parts: [
    entity(apsGroups, {
      create: "create aps <group>",
      remove: "delete aps <group>",
      again: "refuse",
      help: "Creates a group for one working line and one protection line.",
    }),
    apsLines,
    setting(apsKeys, "configure aps <group> authenticate on <key>", {
      help: "Makes the two switches of a group accept only messages that carry this string.",
      unset: "configure aps <group> authenticate off",
    }),
    setting(apsGroups, "configure aps <group> revert <revertMinutes>", {
      help: "Moves traffic back to the working line once that has been sound for this long.",
      unset: "configure aps <group> nonrevert",
    }),
    setting(apsGroups, "configure aps <group> timers <helloSeconds> <helloMisses>", {
      help: "Sets how often the protection switch calls the working switch, and how many calls may go unanswered.",
    }),
    setting(apsRequests, "configure aps <group> lockout <lockout>", {
      help: "Keeps traffic off the protection line, whatever happens. A reboot ends it.",
    }),
    setting(apsRequests, "configure aps <group> force <force>", {
      help: "Holds traffic on one line, unless the protection line fails or is locked out. A reboot ends it.",
    }),
    setting(apsRequests, "configure aps <group> manual <manual>", {
      help: "Moves traffic to one line for as long as both are sound. A reboot ends it.",
    }),
    command("unconfigure aps <group>", {
      help: "Restores a group's defaults and cancels its requests. It keeps its lines.",
      args: { group: apsGroups.ref },
      run({ config }, { group }) {
        const { working, protection, workingSwitch } = apsGroups.get(config, group);
        config.put(apsGroups, { group, working, protection, workingSwitch });
        config.remove(apsKeys, group);
        config.remove(apsRequests, group);
      },
    }),
    toggle(apsSettings, "enabled", "aps", {
      help: "Moves traffic to a group's protection line when its working line fails.",
    }),
    show("show aps {<group>} {<detail>}", {
      help: "Shows which line each APS group uses, and why. With detail, also its counts and K1 and K2 bytes.",
      args: { group: maybe(apsGroups.ref), detail: maybe(flag("detail")) },
      run(view, { group, detail = false }) {
        const { enabled, groups } = view.read(apsStatus);
        const listed = groups.filter((each) => group === undefined || each.group === group);
        const screens = listed.map((status) => apsScreen(status, detail));
        return [`APS is ${enabled ? "enabled" : "disabled"}.`, ...screens].join("\n\n");
      },
    }),
    check(apsRisks),
  ],
});
