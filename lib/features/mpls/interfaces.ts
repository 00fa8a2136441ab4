import { oneOf } from "@/lib/cli/basic-types";
import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, invariant, ownerRule, type Part } from "@/lib/config/feature";
import type { Change, Planning } from "@/lib/config/planning";
import { igmpSettings } from "../igmp/config";
import { ipInterfaces } from "../ip/config";
import { isRoutable } from "../routing/interfaces";
import { vlans } from "../vlans/config";
import { mplsVlans, runsMpls } from "./config";

const PROTOCOLS = { ldp: "ldp", "rsvp-te": "rsvpTe" } as const;

const canCarryLabels = (config: Config, vlan: string) =>
  isRoutable(config, vlan) && ipInterfaces.get(config, vlan).forwarding;

function membership(verb: "add" | "delete", help: string): Part {
  return command(`configure mpls ${verb} vlan [<vlan> | all] {<protocol>}`, {
    help,
    args: { vlan: maybe(vlans.ref), protocol: maybe(oneOf("ldp", "rsvp-te")) },
    run({ config }, { vlan, protocol }) {
      const fields = protocol ? [PROTOCOLS[protocol]] : Object.values(PROTOCOLS);
      const names = vlan
        ? [vlan]
        : vlans.rows(config).flatMap(({ name }) => (canCarryLabels(config, name) ? name : []));
      const values = Object.fromEntries(fields.map((each) => [each, verb === "add"]));
      for (const name of names) config.update(mplsVlans, name, values);
    },
  });
}

/** Plans the protocols that `has` runs and `lacks` does not. */
function write(plan: Planning, verb: string, has: Change["from"], lacks: Change["from"]): void {
  const words = Object.entries(PROTOCOLS).flatMap(([word, field]) => (has?.[field] && !lacks?.[field] ? word : []));
  if (!has || words.length === 0) return;
  const line = `configure mpls ${verb} vlan ${vlans.ref.format(`${has.vlan}`)}`;
  plan.run(words.length === 1 ? `${line} ${words[0]}` : line);
}

function remove(plan: Planning, changes: readonly Change[]): void {
  for (const { from, to } of changes) {
    const addressIn = (config: Config) => vlans.find(config, `${from?.vlan}`)?.address;
    // Swapping two subnets leaves one VLAN without an address for a moment.
    const isInTheWay = plan.thorough && addressIn(plan.current) !== addressIn(plan.target);
    if (to || plan.thorough) write(plan, "delete", from, isInTheWay ? undefined : to);
  }
}

function build(plan: Planning, changes: readonly Change[]): void {
  for (const { from, to } of changes) if (from) write(plan, "add", to, from);
}

export const mplsInterfaces = group(
  membership("add", "Runs LDP, RSVP-TE or both on a VLAN. With all, on each that has an address and forwards IP."),
  membership("delete", "Takes LDP, RSVP-TE or both off a VLAN, which ends its sessions and paths."),
  { planners: [{ table: mplsVlans, everyRow: true, steps: { remove, build } }] },
  invariant(
    [mplsVlans, igmpSettings],
    (config) =>
      !igmpSettings.get(config).snooping &&
      mplsVlans.rows(config).some(runsMpls) &&
      "MPLS needs IGMP snooping. Keep snooping on, or take every VLAN out of MPLS.",
  ),
  ownerRule(
    mplsVlans,
    [vlans, ipInterfaces],
    (row, config) =>
      runsMpls(row) &&
      !canCarryLabels(config, row.vlan) &&
      `VLAN ${row.vlan} needs an IP address and IP forwarding to run MPLS. Give it both, or leave it out of MPLS.`,
  ),
);
