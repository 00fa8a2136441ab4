import { ipAddress } from "@/lib/cli/address-types";
import { quote } from "@/lib/cli/tokens";
import { command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, reaction, rule } from "@/lib/config/feature";
import { planner, type Change, type Planning } from "@/lib/config/planning";
import type { Transaction } from "@/lib/config/transaction";
import type { Port } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { posPorts } from "../sonet/config";
import { portsOf, vlans, vlansOnPort } from "../vlans/config";
import { apsGroups, apsGroupsByPort, ROLES, type ApsGroup, type Role } from "./config";

const named = { group: apsGroups.ref, port: posPorts.one };

function addLine(tx: Transaction, number: number, role: Role, port: Port, more: Partial<ApsGroup> = {}): void {
  const taken = apsGroups.get(tx, number)[role];
  if (taken && taken !== port)
    refuse(`APS group ${number} already has port ${taken} as its ${role} line. Delete that first.`);
  tx.update(apsGroups, number, { [role]: port, ...more });
}

function reuseFault(row: ApsGroup, role: Role, config: Config): string | undefined {
  const port = row[role];
  if (!port) return undefined;
  if (row.working === row.protection) return `Port ${port} cannot be both lines of a group. Choose another port.`;
  const other = apsGroupsByPort.find(config, port).find((each) => each.group !== row.group);
  return other && `Port ${port} is already in APS group ${other.group}. Delete it from there first.`;
}

/** Lines that share a VLAN only as a pair must part while their group is made anew. The spare one steps out. */
function separate(plan: Planning, { working, protection }: ApsGroup): void {
  if (!working || !protection) return;
  for (const vlan of vlansOnPort(plan.current, working)) {
    if (!portsOf(vlan).includes(protection)) continue;
    const wanted = vlans.find(plan.target, vlan.name);
    const leaver = wanted && portsOf(wanted).includes(working) ? protection : working;
    plan.run(`configure vlan ${quote(vlan.name)} delete ports ${leaver}`);
  }
}

function remove(plan: Planning, changes: readonly Change<ApsGroup>[]): void {
  for (const { from, to } of changes) {
    for (const role of ROLES) {
      const port = from?.[role];
      if (!from || !port || port === to?.[role]) continue;
      const deletion = `configure aps ${from.group} delete ${port}`;
      if (plan.run(deletion) || !plan.thorough) continue;
      separate(plan, from);
      plan.run(deletion);
    }
  }
}

function build(plan: Planning, changes: readonly Change<ApsGroup>[]): void {
  for (const { from, to } of changes) {
    if (!from || !to) continue;
    if (to.working && to.working !== from.working) plan.run(`configure aps ${to.group} add ${to.working} working`);
    if (to.protection && (to.protection !== from.protection || to.workingSwitch !== from.workingSwitch))
      plan.run(`configure aps ${to.group} add ${to.protection} protection ${to.workingSwitch}`);
  }
}

export const apsLines = group(
  command("configure aps <group> add <port> working", {
    help: "Makes a PoS port the line that a group normally uses.",
    args: named,
    run: ({ config }, args) => addLine(config, args.group, "working", args.port),
  }),
  command("configure aps <group> add <port> protection <workingSwitch>", {
    help: "Makes a PoS port a group's spare line. The address is that of the switch with the working line.",
    args: { ...named, workingSwitch: ipAddress },
    run: ({ config }, { group, port, workingSwitch }) => addLine(config, group, "protection", port, { workingSwitch }),
  }),
  command("configure aps <group> delete <port>", {
    help: "Takes a line out of a group.",
    args: named,
    run({ config }, { group, port }) {
      const role = ROLES.find((each) => apsGroups.get(config, group)[each] === port);
      config.update(apsGroups, group, { [role ?? refuse(`Port ${port} is not in APS group ${group}.`)]: null });
    },
  }),
  reaction(apsGroups, (tx, before, after) => {
    if (before?.protection && after?.protection === null) tx.update(apsGroups, after, { workingSwitch: null });
  }),
  ...ROLES.map((role) => rule(apsGroups, (row, config) => reuseFault(row, role, config), role)),
  rule(
    apsGroups,
    ({ protection, workingSwitch }) =>
      (protection === null) !== (workingSwitch === null) &&
      "A protection line and the working switch's address go together. Give both, or neither.",
    "workingSwitch",
  ),
  planner(apsGroups, { remove, build }),
);
