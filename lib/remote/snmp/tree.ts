import type { Binding } from "./message";
import { compareOids, isWithin, parseOid, type Oid } from "./oid";
import { END_OF_MIB, NO_SUCH_INSTANCE, NO_SUCH_OBJECT, type Value } from "./values";

/** A table's rows at one moment, in the order of their indexes. A cell is worked out when it is asked for. */
interface Rows {
  readonly length: number;
  indexAt(position: number): Oid;
  cell(column: number, position: number): Value | undefined;
}

/** One column of a table, or one scalar. The columns of a table share `load`. */
export interface Column<Source> {
  readonly oid: Oid;
  readonly number: number;
  load(source: Source): Rows;
}

/** An array will do, but a long table may make each row when it is asked for. */
interface Listing<Row> {
  readonly length: number;
  at(position: number): Row | undefined;
}

interface TableDefinition<Source, Row, List> {
  rows(source: Source): List;
  index(row: Row): Oid;
  /** By column number. A row that has no such value gives undefined. */
  readonly columns: Readonly<Record<number, (row: Row, source: Source) => Value | undefined>>;
}

/** A table whose rows already come in the order of their indexes. */
export function orderedTable<Source, Row>(
  entry: string,
  { rows, index, columns }: TableDefinition<Source, Row, Listing<Row>>,
): Column<Source>[] {
  function load(source: Source): Rows {
    const listing = rows(source);
    const rowAt = (position: number) => listing.at(position) as Row;
    return {
      length: listing.length,
      indexAt: (position) => index(rowAt(position)),
      cell: (column, position) => columns[column]?.(rowAt(position), source),
    };
  }
  return Object.keys(columns).map((number) => ({ oid: parseOid(`${entry}.${number}`), number: Number(number), load }));
}

export function table<Source, Row>(
  entry: string,
  definition: TableDefinition<Source, Row, readonly Row[]>,
): Column<Source>[] {
  const rows = (source: Source) =>
    definition
      .rows(source)
      .map((row) => ({ row, index: definition.index(row) }))
      .sort((a, b) => compareOids(a.index, b.index))
      .map(({ row }) => row);
  return orderedTable(entry, { ...definition, rows });
}

export function scalars<Source>(
  group: string,
  values: Readonly<Record<number, (source: Source) => Value | undefined>>,
): Column<Source>[] {
  return table(group, { rows: (source: Source) => [source], index: () => [0], columns: values });
}

/** The first position at which a test holds, in a list where it holds from some point on. */
function firstWhere(length: number, holds: (position: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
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
    firstWhere(columns.length, (at) => {
      const start = columns[at]?.oid ?? [];
      return isWithin(oid, start) || compareOids(start, oid) > 0;
    });

  function nextIn(column: Column<Source>, oid: Oid, fits: (value: Value) => boolean): Binding | undefined {
    const { length, indexAt, cell } = rowsOf(column);
    const after = isWithin(oid, column.oid) ? oid.slice(column.oid.length) : [];
    for (let at = firstWhere(length, (each) => compareOids(indexAt(each), after) > 0); at < length; at++) {
      const value = cell(column.number, at);
      // A column's values are all of one type, so one that does not fit rules out the rest.
      if (value) return fits(value) ? { oid: [...column.oid, ...indexAt(at)], value } : undefined;
    }
    return undefined;
  }

  return {
    get(oid) {
      const column = columns[columnFrom(oid)];
      if (!column || !isWithin(oid, column.oid)) return NO_SUCH_OBJECT;
      const { length, indexAt, cell } = rowsOf(column);
      const wanted = oid.slice(column.oid.length);
      const at = firstWhere(length, (each) => compareOids(indexAt(each), wanted) >= 0);
      return (at < length && compareOids(indexAt(at), wanted) === 0 && cell(column.number, at)) || NO_SUCH_INSTANCE;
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
