import type { Scalar } from "@/lib/cli/value-type";
import type { ModelId } from "@/lib/hardware/models";

export type Value = Scalar | readonly Scalar[];

/** One object, or one object's settings. Every value is JSON. */
export type Row = Readonly<Record<string, Value>>;

export type Rows = ReadonlyMap<string, Row>;

export const LICENSES = ["basic", "fullL3"] as const;
export type License = (typeof LICENSES)[number];

/** A switch's configuration: immutable tables, each typed by the `Table` that declares it. */
export interface Config {
  readonly model: ModelId;
  readonly license: License;
  readonly tables: ReadonlyMap<string, Rows>;
}

export const NO_ROWS: Rows = new Map();

export function rowsOf(config: Config, tableId: string): Rows {
  return config.tables.get(tableId) ?? NO_ROWS;
}

export function isList(value: unknown): value is readonly Scalar[] {
  return Array.isArray(value);
}

export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  return isList(a) && isList(b) && a.length === b.length && a.every((item, index) => item === b[index]);
}

export function sameRow(a: Row | undefined, b: Row | undefined): boolean {
  if (a === b) return true;
  if (!a || !b) return false;
  for (const name in a) if (!sameValue(a[name], b[name])) return false;
  return true;
}

export function sameFields(a: Row, b: Row, names: readonly string[]): boolean {
  return names.every((name) => sameValue(a[name], b[name]));
}

/** The keys of the rows that differ. A table that both share costs nothing. */
export function changedKeys(a: Config, b: Config, tableId: string): string[] {
  const [left, right] = [rowsOf(a, tableId), rowsOf(b, tableId)];
  const keys: string[] = [];
  if (left === right) return keys;
  for (const [key, row] of left) if (!sameRow(row, right.get(key))) keys.push(key);
  for (const key of right.keys()) if (!left.has(key)) keys.push(key);
  return keys;
}

export function changedTables(a: Config, b: Config): string[] {
  const ids = new Set([...a.tables.keys(), ...b.tables.keys()]);
  return [...ids].filter((id) => changedKeys(a, b, id).length > 0);
}

export function sameConfig(a: Config, b: Config): boolean {
  return a.model === b.model && a.license === b.license && changedTables(a, b).length === 0;
}

/** `config`, with these tables as they are in `source`. */
export function withTablesOf(config: Config, source: Config, tableIds: readonly string[]): Config {
  const tables = new Map(config.tables);
  for (const id of tableIds) tables.set(id, rowsOf(source, id));
  return { model: config.model, license: config.license, tables };
}
