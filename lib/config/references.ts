import type { Scalar } from "@/lib/cli/value-type";
import { compareNatural } from "@/lib/values/names";
import type { PortList } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { isList, rowsOf, type Config, type Row } from "./config";
import type { RowIndex } from "./row-index";
import type { Schema } from "./schema";
import type { Table } from "./table";
import type { Transaction } from "./transaction";

/** A field whose values name rows of another table, or ports. */
export interface Reference {
  readonly table: Table;
  readonly field: string;
}

/** The target of every field that holds ports. */
export const PORTS = "<ports>";

function valuesIn(row: Row, field: string): readonly Scalar[] {
  const value = row[field] ?? null;
  return isList(value) ? value : [value];
}

function termsIn(row: Row, field: string): readonly string[] {
  const values = valuesIn(row, field);
  return values.every((each) => typeof each === "string") ? values : values.filter((each) => each !== null).map(String);
}

const indexes = new Map<Reference, RowIndex<Row>>();

function rowsNaming(config: Config, reference: Reference, name: Scalar): Row[] {
  const { table, field } = reference;
  if (table.keyNames.length === 1 && table.keyNames[0] === field) {
    const row = table.find(config, name);
    return row ? [row] : [];
  }
  const index = indexes.get(reference) ?? table.index((row) => termsIn(row, field), field);
  indexes.set(reference, index);
  return index.find(config, `${name}`);
}

function nameOf(table: Table, row: Row): Scalar {
  return row[table.keyNames[0] ?? ""] as Scalar;
}

/** Everything that refers to a row. */
export function usesOf(schema: Schema, config: Config, table: Table, row: Row): { reference: Reference; row: Row }[] {
  const uses: { reference: Reference; row: Row }[] = [];
  for (const reference of schema.referencesTo(table.id)) {
    if (reference.table.size(config) === 0) continue;
    for (const user of rowsNaming(config, reference, nameOf(table, row))) uses.push({ reference, row: user });
  }
  return uses;
}

/** What puts a row to use: everything that refers to it, but for its own parts, which would be deleted with it. */
export function usersOf(schema: Schema, config: Config, table: Table, row: Row): ReturnType<typeof usesOf> {
  return usesOf(schema, config, table, row).filter(
    ({ reference }) => restricts(reference) || !reference.table.keyNames.includes(reference.field),
  );
}

/** Takes `values` out of one row that names them, by whatever means its field allows. */
function letGo(
  tx: Transaction,
  { table, field }: Reference,
  stale: Row,
  values: readonly Scalar[],
  force: boolean,
): void {
  const row = table.find(tx, stale);
  if (!row) return;
  const { onDelete, default: fallback } = table.field(field);
  const value = row[field];
  if (isList(value) && !table.keyNames.includes(field)) {
    const rest = value.filter((item) => !values.includes(item));
    if (rest.length === 0 && fallback === undefined) tx.remove(table, row, force);
    else tx.update(table, row, { [field]: rest });
  } else if (onDelete === "clear") {
    tx.update(table, row, { [field]: null });
  } else if (onDelete === "cascade" || table.keyNames.includes(field) || fallback === undefined) {
    tx.remove(table, row, force);
  } else {
    tx.update(table, row, { [field]: values.includes(fallback as Scalar) ? null : fallback });
  }
}

function restricts({ table, field }: Reference): boolean {
  const isOwner = table.kind === "settings" && table.keyNames.includes(field);
  return (table.field(field).onDelete ?? (isOwner ? "cascade" : "restrict")) === "restrict";
}

/** Clears the way for deleting a row: refuses if something still needs it, and removes what belongs to it. */
export function releaseReferences(tx: Transaction, table: Table, row: Row, force: boolean): void {
  const uses = usesOf(tx.schema, tx, table, row);
  for (const use of uses)
    if (force || !restricts(use.reference)) letGo(tx, use.reference, use.row, [nameOf(table, row)], force);
  const [blocker] = uses.length > 0 ? usesOf(tx.schema, tx, table, row) : [];
  if (blocker)
    refuse(
      `The ${table.describe(row)} is still used by ${blocker.reference.table.describe(blocker.row)}. Change that first.`,
    );
}

/** Erases everything said about ports that no longer exist. */
export function releasePorts(tx: Transaction, ports: PortList): void {
  const gone = new Set<Scalar>(ports);
  for (const reference of tx.schema.referencesTo(PORTS)) {
    for (const row of [...rowsOf(tx, reference.table.id).values()]) {
      if (valuesIn(row, reference.field).some((port) => gone.has(port))) letGo(tx, reference, row, ports, true);
    }
  }
}

/** Gives an object a new name, here and in everything that refers to it. */
export function renameObject(tx: Transaction, table: Table, oldName: string, newName: string): void {
  const row = table.get(tx, oldName);
  if (table.keyOf(newName) !== table.keyOf(oldName)) tx.schema.claimName(tx, newName);
  const uses = usesOf(tx.schema, tx, table, row);
  rewrite(tx, table, row, { name: newName });
  for (const { reference, row: stale } of uses) {
    const rename = (value: Scalar) => (value === row.name ? newName : value);
    // Two fields of one row may name the object, so look the row up again, under either key.
    const user =
      reference.table.find(tx, stale) ?? reference.table.find(tx, renamedKey(reference.table, stale, rename));
    const value = user?.[reference.field] ?? null;
    const renamed = isList(value) ? renamedIn(value, row.name as Scalar, newName) : rename(value);
    if (user) rewrite(tx, reference.table, user, { [reference.field]: renamed });
  }
}

function renamedIn(list: readonly Scalar[], oldName: Scalar, newName: string): readonly Scalar[] {
  const others = list.filter((each) => each !== oldName);
  return others.length === list.length ? list : withScalar(others, newName);
}

function renamedKey(table: Table, row: Row, rename: (value: Scalar) => Scalar): Row {
  return Object.fromEntries(table.keyNames.map((name) => [name, rename(row[name] as Scalar)]));
}

function rewrite(tx: Transaction, table: Table, row: Row, changes: Row): void {
  const changed = { ...row, ...changes };
  tx.write(table, table.keyOf(row), undefined);
  tx.write(table, table.keyOf(changed), changed);
}

function compareScalars(a: Scalar, b: Scalar): number {
  return compareNatural(`${a}`.toLowerCase(), `${b}`.toLowerCase()) || compareNatural(`${a}`, `${b}`);
}

/** The one order of a list whose order means nothing. */
export function sortScalars<T extends Scalar>(values: readonly T[]): T[] {
  return [...new Set(values)].sort(compareScalars);
}

/** A list in that order, with one more value in its place. */
export function withScalar(sorted: readonly Scalar[], value: Scalar): readonly Scalar[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareScalars(sorted[middle] ?? null, value) < 0) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value ? sorted : sorted.toSpliced(low, 0, value);
}
