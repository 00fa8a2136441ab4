import { rowsOf, sameValue, type Config, type Row } from "./config";
import type { Follower, Rows } from "./rows";

interface Indexer<R> {
  termsOf(row: R): readonly string[];
  /** The one field that the terms come from, if there is one: writes that leave it alone cost nothing. */
  readonly field: string | undefined;
}

const NONE: readonly never[] = [];

/** After this many passes' worth of catching up, two versions are fighting over the buckets, and one gets its own. */
const PATIENCE = 4;

/** A list of more terms than this is compared with its old self, rather than filed again whole. */
const LONG = 16;

/** The terms that `others` lacks. It is quick where the two differ in one place, as they do after most commands. */
function without(terms: readonly string[], others: readonly string[]): readonly string[] {
  let [start, end] = [0, terms.length];
  while (start < end && terms[start] === others[start]) start++;
  while (end > start && terms[end - 1] === others[end - 1 + others.length - terms.length]) end--;
  const middle = terms.slice(start, end);
  const set = middle.length > LONG ? new Set(others) : undefined;
  return middle.filter((term) => !(set?.has(term) ?? others.includes(term)));
}

/** The keys of one version's rows, by term. Versions that are used in turn hand it to each other. */
class Buckets implements Follower {
  /** Most terms have one row, which needs no set. */
  readonly keys = new Map<string, string | Set<string>>();
  /** How many rows have been looked at in catching up with each version. */
  private readonly spent = new WeakMap<Rows, number>();

  constructor(
    public rows: Rows,
    private readonly indexer: Indexer<Row>,
  ) {
    for (const [key, row] of rows) this.move(key, undefined, row);
  }

  move(key: string, before: Row | undefined, after: Row | undefined): void {
    const { termsOf, field } = this.indexer;
    if (field !== undefined && before && after && before[field] === after[field]) return;
    const old = before ? termsOf(before) : NONE;
    const terms = after ? termsOf(after) : NONE;
    if (sameValue(old, terms)) return;
    const isLong = old.length > LONG && terms.length > LONG;
    for (const term of isLong ? without(old, terms) : old) {
      const bucket = this.keys.get(term);
      if (bucket === key) this.keys.delete(term);
      else if (typeof bucket === "object") bucket.delete(key);
    }
    for (const term of isLong ? without(terms, old) : terms) {
      const bucket = this.keys.get(term);
      if (typeof bucket === "object") bucket.add(key);
      else this.keys.set(term, bucket === undefined ? key : new Set([bucket, key]));
    }
  }

  /** Describes another version from now on. False if that version had better have buckets of its own. */
  turnTo(rows: Rows): boolean {
    const spent = this.spent.get(rows) ?? 0;
    if (spent > PATIENCE * rows.size) return false;
    const keys = this.rows.keysApartFrom(rows);
    if (keys.length > rows.size) return false;
    this.spent.set(rows, spent + keys.length + (this.rows.isNear(rows) ? Math.sqrt(rows.size) : rows.size));
    for (const key of keys) this.move(key, this.rows.get(key), rows.get(key));
    this.rows = rows;
    return true;
  }
}

/** Finds a table's rows by something other than their key, without a scan. It is built on first use. */
export class RowIndex<R extends Row> {
  constructor(
    private readonly tableId: string,
    /** Its number among the table's indexes. */
    private readonly place: number,
    private readonly indexer: Indexer<R>,
  ) {}

  find(config: Config, term: string): R[] {
    const rows = rowsOf(config, this.tableId);
    const bucket = this.bucket(rows, term);
    if (typeof bucket === "string") return [rows.get(bucket) as R];
    const found: R[] = [];
    if (bucket) for (const key of bucket) found.push(rows.get(key) as R);
    return found;
  }

  /** The same one by one, for a search that may end early. The table must not be written to meanwhile. */
  *each(config: Config, term: string): Generator<R> {
    const rows = rowsOf(config, this.tableId);
    const bucket = this.bucket(rows, term);
    for (const key of typeof bucket === "string" ? [bucket] : (bucket ?? NONE)) yield rows.get(key) as R;
  }

  count(config: Config, term: string): number {
    const bucket = this.bucket(rowsOf(config, this.tableId), term);
    return typeof bucket === "string" ? 1 : (bucket?.size ?? 0);
  }

  private bucket(rows: Rows, term: string): string | Set<string> | undefined {
    // Empty tables share one `Rows`, which must not hand this index on to another table.
    if (rows.size === 0) return undefined;
    let buckets = rows.follower(this.place) as Buckets | undefined;
    if (!buckets || (buckets.rows !== rows && !buckets.turnTo(rows)))
      rows.setFollower(this.place, (buckets = new Buckets(rows, this.indexer)));
    return buckets.keys.get(term);
  }
}
