// Which changes can make a difference to the network. Anything that is not listed here is taken to.
import { changedKeys, rowsOf, sameFields, type Config } from "@/lib/config/config";
import { usesOf } from "@/lib/config/references";
import type { Table } from "@/lib/config/table";
import { identity } from "@/lib/features/identity/config";
import { ports } from "@/lib/features/ports/config";
import { vlans, type Vlan } from "@/lib/features/vlans/config";
import { schema } from "@/lib/switch/features";
import type { Lab } from "./lab";
import { once } from "./memo";

const UNREAD_FEATURES = new Set([
  "banner",
  "clock",
  "diagnostics",
  "dns",
  "downloads",
  "kept",
  "log",
  "management",
  "rmon",
  "snmp",
  "sntp",
  "ssh-key",
  "terminal",
]);

/** The tables that nothing in the network reads. */
export const UNREAD_TABLES: ReadonlySet<string> = new Set(
  schema.features.flatMap(({ id, tables }) => (UNREAD_FEATURES.has(id) ? tables.map((table) => table.id) : [])),
);

/** True if the change to one row makes no difference. */
type RowTest = (key: string, a: Config, b: Config, lab: Lab) => boolean;

function onlyIn(table: Table, ...unread: string[]): [string, RowTest] {
  const read = Object.keys(table.fields).filter((name) => !unread.includes(name) && !table.keyNames.includes(name));
  const rowIn = (config: Config, key: string) => rowsOf(config, table.id).get(key) ?? table.make({});
  return [table.id, (key, a, b) => sameFields(rowIn(a, key), rowIn(b, key), read)];
}

const userVlansIn = once((lab: Lab) => new Set(lab.hosts.flatMap(({ userVlan }) => userVlan?.toLowerCase() ?? [])));

const isBare = (vlan: Vlan | undefined) =>
  !vlan || (vlan.builtIn === null && vlan.address === null && vlan.tagged.length + vlan.untagged.length === 0);

/** No frame gets into a VLAN without ports or an address, unless a login or another setting names it. */
const staysEmpty: RowTest = (key, a, b, lab) => {
  const [before, after] = [vlans.find(a, key), vlans.find(b, key)];
  if (!isBare(before) || !isBare(after) || userVlansIn(lab).has(key)) return false;
  // Whatever names a VLAN that comes or goes has changed too.
  return !before || !after || usesOf(schema, b, vlans, after).length === 0;
};

const ROW_TESTS = new Map<string, RowTest>([
  onlyIn(ports, "displayString"),
  onlyIn(identity, "sysLocation", "sysContact"),
  [vlans.id, staysEmpty],
]);

/** True if a switch of this lab treats every frame the same with either configuration. */
export function actsAlike(a: Config, b: Config, lab: Lab): boolean {
  if (a === b) return true;
  if (a.model !== b.model || a.license !== b.license) return false;
  const isAlikeIn = (id: string) =>
    a.tables.get(id) === b.tables.get(id) ||
    UNREAD_TABLES.has(id) ||
    changedKeys(a, b, id).every((key) => ROW_TESTS.get(id)?.(key, a, b, lab));
  for (const id of a.tables.keys()) if (!isAlikeIn(id)) return false;
  for (const id of b.tables.keys()) if (!a.tables.has(id) && !isAlikeIn(id)) return false;
  return true;
}

/** The same for checks, which do suggest a VLAN that has no ports yet. */
export function checksAlike(a: Config, b: Config, lab: Lab): boolean {
  return actsAlike(a, b, lab) && changedKeys(a, b, vlans.id).length === 0;
}

/** True if two labs differ at most in where things are drawn. */
export function isWiredAlike(a: Lab, b: Lab): boolean {
  const lists = ["cables", "hosts", "flows", "poweredOff", "modules"] as const;
  const isSame = (left: readonly unknown[], right: readonly unknown[]) =>
    left.length === right.length &&
    left.every((entry, index) => entry === right[index] || JSON.stringify(entry) === JSON.stringify(right[index]));
  return a === b || lists.every((list) => a[list] === b[list] || isSame(a[list], b[list]));
}
