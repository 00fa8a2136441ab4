import { rowsOf, type Config, type Row } from "@/lib/config/config";
import type { Change } from "@/lib/config/planning";
import type { Table } from "@/lib/config/table";
import { compareNatural } from "@/lib/values/names";

/** Which rows a planner is shown: those that differ, every stored one, or also the settings still at their defaults. */
export type Coverage = "differing" | "stored" | "defaults";

function defaultRows(table: Table, config: Config): Row[] {
  // Settings of every port in every VLAN would bury the rest of a detailed export.
  if (table.kind !== "settings" || table.keyNames.length > 1) return [];
  const [name] = table.keyNames;
  if (name === undefined) return [table.make({})];
  return (table.field(name).type.domain?.(config) ?? []).map((value) => table.make({ [name]: value }));
}

/** The rows under these keys, in order. `defaults` supplies those that neither side stores. */
export function changesAt(
  table: Table,
  current: Config,
  target: Config,
  keys: string[],
  defaults?: ReadonlyMap<string, Row>,
): Change[] {
  const [before, after] = [rowsOf(current, table.id), rowsOf(target, table.id)];
  return keys.sort(compareNatural).map((key) => {
    const from = before.get(key);
    const to = after.get(key);
    const absent =
      table.kind === "settings" && !(from && to) ? table.blank(from ?? to ?? defaults?.get(key)) : undefined;
    return { from: from ?? absent, to: to ?? absent };
  });
}

export function everyRow(table: Table, current: Config, target: Config, withDefaults: boolean): Change[] {
  const defaults = new Map(withDefaults ? defaultRows(table, target).map((row) => [table.keyOf(row), row]) : []);
  const keys = new Set([...rowsOf(current, table.id).keys(), ...rowsOf(target, table.id).keys(), ...defaults.keys()]);
  return changesAt(table, current, target, [...keys], defaults);
}
