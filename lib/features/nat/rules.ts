import { MAX_LINE_LENGTH, quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group, reaction, rule, type Part } from "@/lib/config/feature";
import { planner, type Change, type Planning } from "@/lib/config/planning";
import type { Transaction } from "@/lib/config/transaction";
import { flag } from "@/lib/cli/basic-types";
import { MAX_NAME_LENGTH } from "@/lib/values/names";
import { refuse } from "@/lib/values/problem";
import { addresses } from "../access-lists/value-types";
import { vlans } from "../vlans/config";
import { natProtocol, natRules, rulesOn, type NatRule } from "./config";
import { matchedPorts, outsideAddresses, portRange, reservedAddressFault } from "./value-types";

const MATCH = "source <source> {l4-port <sourcePort>} {destination <destination> {l4-port <destinationPort>}}";
const MAPPING = "{<protocol> {<portmap> {<ports>} | <constrain>}}";

/** What follows `map` in the rule's command. */
export function ruleText(row: NatRule): string {
  const parts = [
    `source ${addresses.format(row.source)}`,
    row.sourcePort && `l4-port ${portRange.format(row.sourcePort)}`,
    (row.destination ?? row.destinationPort) && `destination ${addresses.format(row.destination)}`,
    row.destinationPort && `l4-port ${portRange.format(row.destinationPort)}`,
    `to ${outsideAddresses.format(row.to)}`,
    row.protocol,
    row.mapping,
    row.ports && portRange.format(row.ports),
  ];
  return parts.filter(Boolean).join(" ");
}

/** The command cannot be split, so a long one is written tightly. */
function ruleLine(verb: "add" | "delete", row: NatRule): string {
  const line = `configure nat ${verb} vlan ${quote(row.vlan)} map ${ruleText(row)}`;
  if (line.length <= MAX_LINE_LENGTH) return line;
  const text = ruleText(row).replaceAll(" - ", "-").replaceAll("l4-port", "l4").replace("destination", "dest");
  return `config nat ${verb} ${quote(row.vlan)} map ${text}`;
}

function ruleCommand(verb: string, help: string, run: (config: Transaction, row: NatRule) => void): Part {
  return command(`configure nat ${verb} vlan <vlan> map ${MATCH} to <to> ${MAPPING}`, {
    help,
    args: {
      vlan: vlans.ref,
      source: addresses,
      sourcePort: maybe(matchedPorts),
      destination: maybe(addresses),
      destinationPort: maybe(matchedPorts),
      to: outsideAddresses,
      protocol: maybe(natProtocol),
      portmap: maybe(flag("portmap")),
      constrain: maybe(flag("auto-constrain")),
      ports: maybe(portRange),
    },
    run({ config }, { portmap, constrain, ...given }) {
      const unlessPortmap = constrain ? "auto-constrain" : null;
      run(config, natRules.make({ ...(given as Partial<NatRule>), mapping: portmap ? "portmap" : unlessPortmap }));
    },
  });
}

/** Keeps a VLAN's rules numbered from 1, with the one that changed at the position that it asks for. */
function renumber(tx: Transaction, before: NatRule | undefined, after: NatRule | undefined): void {
  const key = natRules.keyOf(after ?? before);
  const others = rulesOn(tx, (after ?? before)?.vlan ?? "").filter((row) => natRules.keyOf(row) !== key);
  const rows = after ? others.toSpliced((after.position ?? Infinity) - 1, 0, after) : others;
  rows.forEach((row, index) => tx.write(natRules, natRules.keyOf(row), { ...row, position: index + 1 }));
}

/** Rules can only be appended, so those that stay are the ones that already start the target's list. */
function misplaced(current: Config, target: Config, vlan: string): NatRule[] {
  const wanted = rulesOn(target, vlan).map((row) => natRules.keyOf(row));
  let next = 0;
  return rulesOn(current, vlan).filter((row) => {
    const stays = natRules.keyOf(row) === wanted[next];
    if (stays) next++;
    return !stays;
  });
}

const vlansIn = (rows: readonly (NatRule | undefined)[]) => new Set(rows.flatMap((row) => row?.vlan ?? []));

function removeMisplaced(plan: Planning, changes: readonly Change<NatRule>[]): void {
  for (const vlan of vlansIn(changes.map(({ from }) => from))) {
    for (const row of misplaced(plan.current, plan.target, vlan)) plan.run(ruleLine("delete", row));
  }
}

function appendMissing(plan: Planning, changes: readonly Change<NatRule>[]): void {
  for (const vlan of vlansIn(changes.map(({ to }) => to))) {
    for (const row of rulesOn(plan.target, vlan)) if (!natRules.find(plan.current, row)) plan.run(ruleLine("add", row));
  }
}

export const ruleParts = group(
  ruleCommand("add", "Adds a translation rule after the outside VLAN's others.", (config, row) => {
    // A rule that is given again keeps its place.
    if (!natRules.find(config, row)) config.put(natRules, row);
  }),
  ruleCommand("delete", "Deletes a translation rule, given as it was added.", (config, row) => {
    if (!natRules.find(config, row)) refuse(`VLAN ${row.vlan} has no such NAT rule. "show nat rules" lists them.`);
    config.remove(natRules, row);
  }),
  reaction(natRules, renumber),
  rule(natRules, ({ to }) => reservedAddressFault(to), "to"),
  rule(
    natRules,
    ({ mapping, protocol }) => mapping && !protocol && `${mapping} needs a protocol: tcp, udp or both.`,
    "protocol",
  ),
  rule(
    natRules,
    ({ mapping, ports }) => ports && mapping !== "portmap" && "Only a portmap rule has outside ports. Clear them.",
    "ports",
  ),
  rule(
    natRules,
    (row) =>
      ruleLine("delete", { ...row, vlan: "v".repeat(MAX_NAME_LENGTH) }).length > MAX_LINE_LENGTH &&
      `This rule may not fit a command line of ${MAX_LINE_LENGTH} characters. Leave out a port range.`,
  ),
  planner(natRules, { remove: removeMisplaced, build: appendMissing }),
);
