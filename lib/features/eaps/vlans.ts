import { quote } from "@/lib/cli/tokens";
import { command, type Command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { planner } from "@/lib/config/planning";
import { describePorts, sortPorts, withoutPorts } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { vlans } from "../vlans/config";
import { eapsDomains, ringPorts } from "./config";

const args = { name: eapsDomains.ref, vlan: vlans.ref };

export const controlVlan = group(
  command("configure eaps <name> add control vlan <vlan>", {
    help: "Names the VLAN that carries a domain's health checks, and nothing else.",
    args,
    run({ config }, { name, vlan }) {
      const { control } = eapsDomains.get(config, name);
      if (control !== null && control !== vlan)
        refuse(`EAPS domain ${name} already has control VLAN ${control}. Delete that from it first.`);
      config.update(eapsDomains, name, { control: vlan });
    },
  }),
  command("configure eaps <name> delete control vlan <vlan>", {
    help: "Takes the control VLAN out of a domain that is not running.",
    args,
    run({ config }, { name, vlan }) {
      if (eapsDomains.get(config, name).control !== vlan) refuse(`${vlan} is not the control VLAN of ${name}.`);
      config.update(eapsDomains, name, { control: null });
    },
  }),
  planner(eapsDomains, {
    remove(plan, changes) {
      for (const { from, to } of changes) {
        if (from?.control && (to || plan.thorough) && from.control !== to?.control)
          plan.run(`configure eaps ${quote(from.name)} delete control vlan ${quote(from.control)}`);
      }
    },
    build(plan, changes) {
      for (const { from, to } of changes) {
        if (from && to?.control && from.control !== to.control)
          plan.run(`configure eaps ${quote(to.name)} add control vlan ${quote(to.control)}`);
      }
    },
  }),
);

function taggingCaution(config: Config, domain: string, name: string): string | undefined {
  const vlan = vlans.get(config, name);
  const loose = withoutPorts(sortPorts(ringPorts(eapsDomains.get(config, domain))), vlan.tagged);
  if (loose.length === 0 || vlan.builtIn === "default") return undefined;
  return `Warning: ring ${describePorts(loose)} ${loose.length === 1 ? "needs" : "need"} to be tagged in VLAN ${name}.`;
}

/** The same command, which then warns of ring ports that the VLAN does not carry tagged. */
function cautioning(add: Command): Command {
  return {
    ...add,
    run(context, given) {
      add.run(context, given);
      return taggingCaution(context.config, `${given.name}`, `${given.protectedVlans}`);
    },
  };
}

const protection = members(eapsDomains, "protectedVlans", {
  add: "configure eaps <name> add protect vlan <protectedVlans>",
  remove: "configure eaps <name> delete protect vlan <protectedVlans>",
  help: "Protects a data VLAN: the master blocks it on its secondary port while the ring is whole.",
});

export const protectedVlans = {
  ...protection,
  commands: protection.commands?.map((each, index) => (index === 0 ? cautioning(each) : each)),
};
