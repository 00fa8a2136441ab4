import { sameRow, type Config, type Row } from "@/lib/config/config";
import { group, reaction, watchedRule } from "@/lib/config/feature";
import type { Table } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import { withoutPorts, type Port, type PortList } from "@/lib/values/ports";
import { pppLinks, pppLogins } from "../ppp/config";
import { e1Lines, t1Lines, wanKindOf, wanVmans } from "../wan/config";
import { multilinkLogins, multilinkOf, multilinkPpp, multilinks, multilinkVmans, type Multilink } from "./config";

/** Settings that a group has, and that each of its ports holds a copy of. */
const SHARED: readonly { ofGroup: Table; ofPort: Table }[] = [
  { ofGroup: multilinkPpp, ofPort: pppLinks },
  { ofGroup: multilinkLogins, ofPort: pppLogins },
  { ofGroup: multilinkVmans, ofPort: wanVmans },
];

const LINES: Partial<Record<string, Table>> = { t1: t1Lines, e1: e1Lines };
const LINE_TABLES: readonly Table[] = [t1Lines, e1Lines];

const lineTableOf = (config: Config, port: Port) => LINES[wanKindOf(config, port) ?? ""];

function valuesOf(config: Config, table: Table, owner: string): Row {
  return Object.fromEntries(
    Object.entries(table.get(config, owner)).filter(([name]) => !table.keyNames.includes(name)),
  );
}

function copyLine(tx: Transaction, from: Port, to: PortList): void {
  const table = lineTableOf(tx, from);
  for (const port of to)
    if (table && lineTableOf(tx, port) === table) tx.update(table, port, valuesOf(tx, table, from));
}

/** A group takes on the settings of its first port, where that has any. Later ports take on the group's. */
function admit(tx: Transaction, before: Multilink | undefined, after: Multilink | undefined): void {
  const joining = after ? withoutPorts(after.members, before?.members ?? []) : [];
  const [newcomer] = joining;
  if (!after || !newcomer) return;
  const [resident] = withoutPorts(after.members, joining);
  for (const { ofGroup, ofPort } of SHARED) {
    if (!resident && ofPort.find(tx, newcomer)) tx.update(ofGroup, after.name, valuesOf(tx, ofPort, newcomer));
    for (const port of joining) tx.update(ofPort, port, valuesOf(tx, ofGroup, after.name));
  }
  copyLine(tx, resident ?? newcomer, joining);
}

function unlikeFault({ name, members }: Multilink, config: Config): string | undefined {
  const [first = ""] = members;
  const isUnlike = (port: Port) =>
    SHARED.some((each) => !sameRow(valuesOf(config, each.ofGroup, name), valuesOf(config, each.ofPort, port))) ||
    LINE_TABLES.some((table) => !sameRow(valuesOf(config, table, first), valuesOf(config, table, port)));
  const odd = members.find(isUnlike);
  return odd && `Port ${odd} must have the line and PPP settings of the rest of multilink group ${name}.`;
}

/** Keeps a group's ports alike: a change to one of them is a change to all. */
export const alike = group(
  reaction(multilinks, admit),
  ...SHARED.flatMap(({ ofGroup, ofPort }) => [
    reaction(ofGroup, (tx, _before, after) => {
      const { name = "", members = [] } = multilinks.find(tx, `${after?.multilink}`) ?? {};
      for (const port of members) tx.update(ofPort, port, valuesOf(tx, ofGroup, name));
    }),
    reaction(ofPort, (tx, _before, after) => {
      const port = `${after?.port}`;
      const owner = multilinkOf(tx, port);
      if (owner) tx.update(ofGroup, owner.name, valuesOf(tx, ofPort, port));
    }),
  ]),
  ...LINE_TABLES.map((table) =>
    reaction(table, (tx, _before, after) => {
      const port = `${after?.port}`;
      copyLine(tx, port, multilinkOf(tx, port)?.members ?? []);
    }),
  ),
  watchedRule(multilinks, [...SHARED.flatMap(({ ofGroup, ofPort }) => [ofGroup, ofPort]), ...LINE_TABLES], unlikeFault),
);
