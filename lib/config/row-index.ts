import { rowsOf, type Config, type Row, type Rows } from "./config";

type Buckets = Map<string, Set<string>>;

interface Cache {
  readonly indexes: Map<RowIndex<Row>, Buckets>;
  readonly derived: Map<object, unknown>;
}

/** Worked out on first use and kept beside the rows, so that a configuration stays plain data. */
const caches = new WeakMap<Rows, Cache>();

function cacheOf(rows: Rows): Cache {
  let cache = caches.get(rows);
  if (!cache) caches.set(rows, (cache = { indexes: new Map(), derived: new Map() }));
  return cache;
}

interface Indexer<R> {
  termsOf(row: R): readonly string[];
}

/** Finds a table's rows by something other than their key, without a scan. */
export class RowIndex<R extends Row> {
  constructor(
    private readonly tableId: string,
    private readonly indexer: Indexer<R>,
  ) {}

  find(config: Config, term: string): R[] {
    const rows = rowsOf(config, this.tableId);
    // Empty tables share one map, which must not hand this index on to another table.
    if (rows.size === 0) return [];
    const { indexes } = cacheOf(rows);
    let buckets = indexes.get(this);
    if (!buckets) {
      indexes.set(this, (buckets = new Map()));
      for (const [key, row] of rows) this.move(buckets, key, undefined, row);
    }
    const keys = buckets.get(term);
    return keys ? Array.from(keys, (key) => rows.get(key) as R) : [];
  }

  move(buckets: Buckets, key: string, before: Row | undefined, after: Row | undefined): void {
    if (before) for (const term of this.indexer.termsOf(before as R)) buckets.get(term)?.delete(key);
    if (after)
      for (const term of this.indexer.termsOf(after as R))
        buckets.set(term, (buckets.get(term) ?? new Set<string>()).add(key));
  }
}

/** `compute()`, remembered until the rows change. */
export function derive<T>(rows: Rows, token: object, compute: () => T): T {
  const { derived } = cacheOf(rows);
  if (!derived.has(token)) derived.set(token, compute());
  return derived.get(token) as T;
}

/** Gives a copy the original's indexes. History is nearly always a line, so the original seldom needs them again. */
export function handOverIndexes(original: Rows, copy: Rows): void {
  const cache = caches.get(original);
  if (!cache) return;
  caches.set(copy, { indexes: new Map(cache.indexes), derived: new Map() });
  cache.indexes.clear();
}

export function noteWrite(rows: Rows, key: string, before: Row | undefined, after: Row | undefined): void {
  const cache = caches.get(rows);
  if (!cache) return;
  if (cache.derived.size > 0) cache.derived.clear();
  for (const [index, buckets] of cache.indexes) index.move(buckets, key, before, after);
}
