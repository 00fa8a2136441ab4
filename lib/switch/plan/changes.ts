import { changedKeys, rowsOf, type Config, type Row } from "@/lib/config/config";
import type { Change } from "@/lib/config/planning";
import type { Table } from "@/lib/config/table";
import { compareNatural } from "@/lib/values/names";

/** Which rows a planner is shown: those that differ, every stored one, or also the settings still at their defaults. */
export type Coverage = "differing" | "stored" | "defaults";

function defaultRows(table: Table, config: Config): Row[] {
  if (table.kind !== "settings") return [];
  let keys: Row[] = [{}];
  for (const name of table.keyNames) {
    const values = table.field(name).type.domain?.(config) ?? [];
    keys = keys.flatMap((key) => values.map((value) => ({ ...key, [name]: value })));
  }
  // Settings of every port in every VLAN would bury the rest of a detailed export.
  return table.keyNames.length > 1 ? [] : keys.map((key) => table.make(key));
}

export function changesIn(table: Table, current: Config, target: Config, coverage: Coverage): Change[] {
  const [before, after] = [rowsOf(current, table.id), rowsOf(target, table.id)];
  const defaults =
    coverage === "defaults" ? new Map(defaultRows(table, target).map((row) => [table.keyOf(row), row])) : undefined;
  const keys =
    coverage === "differing"
      ? changedKeys(current, target, table.id)
      : [...new Set([...before.keys(), ...after.keys(), ...(defaults?.keys() ?? [])])];
  return keys.sort(compareNatural).map((key) => {
    const [from, to] = [before.get(key), after.get(key)];
    const absent =
      table.kind === "settings" && !(from && to) ? table.blank(from ?? to ?? defaults?.get(key)) : undefined;
    return { from: from ?? absent, to: to ?? absent };
  });
}
