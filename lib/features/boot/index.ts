import { flag } from "@/lib/cli/basic-types";
import { action, maybe, show, type ActionContext } from "@/lib/config/command";
import { withTablesOf } from "@/lib/config/config";
import { feature } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { refuse } from "@/lib/values/problem";
import { formatClock } from "@/lib/values/time";
import { accounts } from "../accounts/config";
import { date, localTime, realTime, timeOfDay } from "../clock/config";
import { restoreDiscoveryName } from "../vlans/names";
import { area, boot, bootStatus, configIn, isUnsaved, uptime } from "./config";
import { softwareImages } from "./images";
import { restart } from "./restart";

function reboot(context: ActionContext): string {
  const { config, saved } = context;
  const selected = boot.get(config);
  context.load(configIn(config.schema, config, saved, selected.configuration));
  restoreDiscoveryName(context.config);
  restart(context, `the ${selected.configuration} configuration`);
  return saved[selected.configuration]
    ? `Rebooted with the ${selected.configuration} configuration.`
    : `The ${selected.configuration} area is empty: rebooted with the factory defaults.`;
}

export const bootFeature = feature({
  id: "boot",
  title: "Saving and booting",
  tables: [boot],
  state: [uptime],
  readings: [bootStatus, softwareImages],
  parts: [
    setting(boot, "use image <image>", { help: "Chooses the software image for the next boot." }),
    setting(boot, "use configuration <configuration>", { help: "Chooses the saved configuration for the next boot." }),
    action("save {configuration} {<area>}", {
      help: "Saves the running configuration to an area: the one selected for booting, unless another is named.",
      args: { area: maybe(area) },
      confirm(context, args) {
        const target = args.area ?? boot.get(context.config).configuration;
        return `Do you want to save configuration to the ${target} area${args.area ? " and overwrite it" : ""}? (y/n)`;
      },
      run(context, args) {
        const target = args.area ?? boot.get(context.config).configuration;
        context.save(target);
        context.device.update(uptime, {}, { lastArea: target });
        context.writeLog({
          severity: "info",
          subsystem: "SYST",
          message: `Configuration saved to ${target} by ${context.user.name}`,
        });
        return `Configuration saved to ${target}.`;
      },
    }),
    action("reboot", {
      help: "Restarts the switch with the selected saved configuration. Unsaved changes are dropped.",
      confirm: (context) =>
        `${isUnsaved(context.config.schema, context) ? "There are unsaved changes. " : ""}Are you sure you want to reboot the switch? (y/n)`,
      run: reboot,
    }),
    action("reboot {time} <date> <time>", {
      help: "Schedules a reboot.",
      args: { date, time: timeOfDay },
      run(context, args) {
        const rebootAt = realTime(context, args.date + args.time);
        if (rebootAt <= context.now)
          refuse(`That time has passed. The switch's clock shows ${formatClock(localTime(context, context.now))}.`);
        context.device.update(uptime, {}, { rebootAt });
        return `Reboot scheduled for ${formatClock(args.date + args.time)}.`;
      },
    }),
    action("reboot cancel", {
      help: "Cancels a scheduled reboot.",
      run: ({ device }) => device.update(uptime, {}, { rebootAt: null }),
    }),
    action("unconfigure switch {<all>}", {
      help: "Restores the factory defaults but for accounts and the clock. With all, erases the selected area and reboots.",
      args: { all: maybe(flag("all")) },
      confirm: (_, { all }) =>
        `Restore all factory defaults${all ? ", erase the saved configuration and reboot" : ""}? (y/n)`,
      run(context, { all }) {
        const { config } = context;
        if (!all)
          return context.load(withTablesOf(config.schema.factory(config.model), config.snapshot(), [accounts.id]));
        context.erase(boot.get(config).configuration);
        return reboot(context);
      },
    }),
    show("show configuration {<detail>}", {
      help: "Prints the running configuration as commands. With detail, defaults are written too.",
      args: { detail: maybe(flag("detail")) },
      run: (context, { detail }) => context.exportText(detail ?? false),
    }),
  ],
});
