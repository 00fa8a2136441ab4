import { flag } from "@/lib/cli/basic-types";
import { maybe, show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { needsFullL3 } from "../license/full-l3";
import { eapsChecks } from "./checks";
import { eaps, eapsDomains } from "./config";
import { eapsRules, mustStop } from "./rules";
import { eapsScreen } from "./show";
import { eapsStatus } from "./state";
import { controlVlan, protectedVlans } from "./vlans";

const ring = (first: string, second: string) => `create vlan red
  configure red tag 2
  configure red add ports ${first},${second} tagged
  create vlan green
  create eaps east
  configure east mode master
  configure east primary port ${first}
  configure east secondary port ${second}
  configure east add control vlan red
  configure east add protect vlan green
  enable east
  enable eaps`;

export const eapsFeature = feature({
  id: "eaps",
  title: "EAPS",
  tables: [eaps, eapsDomains],
  readings: [eapsStatus],
  examples: [
    { model: "summit7i", script: ring("1", "2") },
    { model: "blackdiamond6808", script: `configure slot 1 module g8x\n${ring("1:1", "1:2")}\ncreate eaps west` },
  ],
  parts: [
    entity(eapsDomains, {
      create: "create eaps <name>",
      remove: "delete eaps <name>",
      rename: "configure eaps <name> name <newName>",
      help: "Creates an EAPS domain: one ring, with one master that keeps it from looping.",
      rebuildWhen: (from, to) => from.mode !== null && to.mode === null,
    }),
    setting(eapsDomains, "configure eaps <name> mode <mode>", {
      help: "Makes this switch the ring's master, or one of its transit nodes.",
    }),
    setting(eapsDomains, "configure eaps <name> failtime <failTime>", {
      help: "Sets how long the master waits for its health check before it opens the ring.",
    }),
    setting(eapsDomains, "configure eaps <name> hellotime <helloTime>", {
      help: "Sets the time between the master's health checks.",
    }),
    setting(eapsDomains, "configure eaps <name> primary port <primary>", {
      help: "Names the ring port by which the master sends its health checks.",
      unset: "unconfigure eaps <name> primary port",
    }),
    setting(eapsDomains, "configure eaps <name> secondary port <secondary>", {
      help: "Names the ring port that the master blocks while the ring is whole.",
      unset: "unconfigure eaps <name> secondary port",
    }),
    controlVlan,
    protectedVlans,
    setting(eaps, "configure eaps fast-convergence <fastConvergence>", {
      help: "Makes ring ports report a lost link without first filtering out brief ones.",
    }),
    toggle(eapsDomains, "enabled", "eaps <name>", {
      help: "Runs one domain.",
      phase: "activate",
      suspendWhen: mustStop,
    }),
    toggle(eaps, "enabled", "eaps", { help: "Runs EAPS on the switch.", phase: "activate" }),
    needsFullL3("EAPS", [eaps, eapsDomains]),
    eapsRules,
    eapsChecks,
    show("show eaps {<name>} {<detail>}", {
      help: "Shows the state and ring ports of one domain, or of all. The detail adds their protected VLANs.",
      args: { name: maybe(eapsDomains.ref), detail: maybe(flag("detail")) },
      run: (view, { name, detail }) => eapsScreen(view, name, detail ?? false),
    }),
  ],
});
