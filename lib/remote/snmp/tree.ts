import type { Binding } from "./message";
import { compareOids, isWithin, parseOid, type Oid } from "./oid";
import { END_OF_MIB, NO_SUCH_INSTANCE, NO_SUCH_OBJECT, type Value } from "./values";

/** A table's rows at one moment, in the order of their indexes. A cell is worked out when it is asked for. */
interface Rows {
  readonly indexes: readonly Oid[];
  cell(column: number, position: number): Value | undefined;
}

/** One column of a table, or one scalar. The columns of a table share `load`. */
export interface Column<Source> {
  readonly oid: Oid;
  readonly number: number;
  load(source: Source): Rows;
}

interface TableDefinition<Source, Row> {
  rows(source: Source): readonly Row[];
  index(row: Row): Oid;
  /** By column number. A row that has no such value gives undefined. */
  readonly columns: Readonly<Record<number, (row: Row, source: Source) => Value | undefined>>;
}

export function table<Source, Row>(entry: string, definition: TableDefinition<Source, Row>): Column<Source>[] {
  const { rows, index, columns } = definition;
  function load(source: Source): Rows {
    const sorted = rows(source)
      .map((row) => ({ row, index: index(row) }))
      .sort((a, b) => compareOids(a.index, b.index));
    return {
      indexes: sorted.map((each) => each.index),
      cell(column, position) {
        const found = sorted[position];
        return found && columns[column]?.(found.row, source);
      },
    };
  }
  return Object.keys(columns).map((number) => ({ oid: parseOid(`${entry}.${number}`), number: Number(number), load }));
}

export function scalars<Source>(
  group: string,
  values: Readonly<Record<number, (source: Source) => Value | undefined>>,
): Column<Source>[] {
  return table(group, { rows: (source: Source) => [source], index: () => [0], columns: values });
}

/** The first position at which a test holds, in a list where it holds from some point on. */
function firstWhere<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function inOrder<Source>(columns: readonly Column<Source>[]): Column<Source>[] {
  return columns.toSorted((a, b) => compareOids(a.oid, b.oid));
}

export interface Mib {
  get(oid: Oid): Value;
  /** The first instance after this OID whose value `fits`. */
  next(oid: Oid, fits?: (value: Value) => boolean): Binding;
}

/** The MIB at one moment, from columns `inOrder`. A table is loaded when it is first reached, and only once. */
export function mibOf<Source>(columns: readonly Column<Source>[], source: Source): Mib {
  const loaded = new Map<Column<Source>["load"], Rows>();

  function rowsOf({ load }: Column<Source>): Rows {
    const rows = loaded.get(load) ?? load(source);
    loaded.set(load, rows);
    return rows;
  }

  const columnFrom = (oid: Oid) =>
    firstWhere(columns, (column) => isWithin(oid, column.oid) || compareOids(column.oid, oid) > 0);

  function nextIn(column: Column<Source>, oid: Oid, fits: (value: Value) => boolean): Binding | undefined {
    const { indexes, cell } = rowsOf(column);
    const after = isWithin(oid, column.oid) ? oid.slice(column.oid.length) : [];
    for (let at = firstWhere(indexes, (index) => compareOids(index, after) > 0); at < indexes.length; at++) {
      const value = cell(column.number, at);
      // A column's values are all of one type, so one that does not fit rules out the rest.
      if (value) return fits(value) ? { oid: [...column.oid, ...(indexes[at] ?? [])], value } : undefined;
    }
    return undefined;
  }

  return {
    get(oid) {
      const column = columns[columnFrom(oid)];
      if (!column || !isWithin(oid, column.oid)) return NO_SUCH_OBJECT;
      const { indexes, cell } = rowsOf(column);
      const wanted = oid.slice(column.oid.length);
      const at = firstWhere(indexes, (index) => compareOids(index, wanted) >= 0);
      const found = indexes[at];
      return (found && compareOids(found, wanted) === 0 && cell(column.number, at)) || NO_SUCH_INSTANCE;
    },
    next(oid, fits = () => true) {
      for (const column of columns.slice(columnFrom(oid))) {
        const found = nextIn(column, oid, fits);
        if (found) return found;
      }
      return { oid, value: END_OF_MIB };
    },
  };
}
