import type { Scalar } from "@/lib/cli/value-type";
import type { ModelId } from "@/lib/hardware/models";
import { Rows } from "./rows";

export type Value = Scalar | readonly Scalar[];

/** One object, or one object's settings. Every value is JSON. */
export type Row = Readonly<Record<string, Value>>;

export const LICENSES = ["basic", "fullL3"] as const;
export type License = (typeof LICENSES)[number];

/** A switch's configuration: immutable tables, each typed by the `Table` that declares it. */
export interface Config {
  readonly model: ModelId;
  readonly license: License;
  readonly tables: ReadonlyMap<string, Rows>;
}

export const NO_ROWS = new Rows();

export function rowsOf(config: Config, tableId: string): Rows {
  return config.tables.get(tableId) ?? NO_ROWS;
}

export function isList(value: unknown): value is readonly Scalar[] {
  return Array.isArray(value);
}

export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (!isList(a) || !isList(b) || a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export function sameRow(a: Row | undefined, b: Row | undefined): boolean {
  if (a === b) return true;
  if (!a || !b) return false;
  for (const name in a) if (!sameValue(a[name], b[name])) return false;
  return true;
}

export function sameFields(a: Row, b: Row, names: readonly string[]): boolean {
  for (const name of names) if (!sameValue(a[name], b[name])) return false;
  return true;
}

/** The keys of the rows that differ, in no order. What the two share costs nothing. */
export function changedKeys(a: Config, b: Config, tableId: string): string[] {
  const [left, right] = [rowsOf(a, tableId), rowsOf(b, tableId)];
  return left.keysApartFrom(right).filter((key) => !sameRow(left.get(key), right.get(key)));
}

/** The tables that are not the very same object on both sides. Only these can differ. */
export function tablesApart(a: Config, b: Config): string[] {
  const ids: string[] = [];
  if (a.tables === b.tables) return ids;
  a.tables.forEach((rows, id) => rows !== rowsOf(b, id) && ids.push(id));
  b.tables.forEach((rows, id) => rows.size > 0 && !a.tables.has(id) && ids.push(id));
  return ids;
}

export function sameTable(a: Config, b: Config, tableId: string): boolean {
  const [left, right] = [rowsOf(a, tableId), rowsOf(b, tableId)];
  return left.size === right.size && !left.someKey(right, (key) => !sameRow(left.get(key), right.get(key)));
}

export function changedTables(a: Config, b: Config): string[] {
  return tablesApart(a, b).filter((id) => !sameTable(a, b, id));
}

export function sameConfig(a: Config, b: Config): boolean {
  return a.model === b.model && a.license === b.license && tablesApart(a, b).every((id) => sameTable(a, b, id));
}

/** `config`, with these tables as they are in `source`. */
export function withTablesOf(config: Config, source: Config, tableIds: readonly string[]): Config {
  const tables = new Map(config.tables);
  for (const id of tableIds) tables.set(id, rowsOf(source, id));
  return { model: config.model, license: config.license, tables };
}
