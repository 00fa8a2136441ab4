import type { Row } from "./config";

/** Something kept beside a table's rows that follows each write, as an index does. */
export interface Follower {
  /** The version of the rows that it now describes. */
  readonly rows: Rows;
  move(key: string, before: Row | undefined, after: Row | undefined): void;
}

/** Quicker than `new Map(map)`, which makes an array of each entry. */
export function copyOf<T>(map: ReadonlyMap<string, T>): Map<string, T> {
  const copy = new Map<string, T>();
  map.forEach((value, key) => copy.set(key, value));
  return copy;
}

const NO_ENTRIES = new Map<string, Row>();

/**
 * One version of a table: its rows by key. Versions share a base and each holds only its own edits to it, so copying a
 * large table, or comparing it with a near relation, costs about as much as the edits do.
 */
export class Rows {
  #base: Map<string, Row>;
  /** The rows that differ from the base. Null marks one that is deleted. */
  #edits: Map<string, Row | null> | undefined;
  #isBaseShared: boolean;
  #size: number;
  #derived: Map<object, unknown> | undefined;
  #followers: readonly (Follower | undefined)[] = [];

  constructor(entries?: Iterable<readonly [string, Row]>) {
    // Every copy comes through here, and has no use for a map of its own.
    this.#base = entries ? new Map(entries) : NO_ENTRIES;
    this.#isBaseShared = !entries;
    this.#size = this.#base.size;
  }

  get size(): number {
    return this.#size;
  }

  get(key: string): Row | undefined {
    const edited = this.#edits?.get(key);
    return edited === undefined ? this.#base.get(key) : (edited ?? undefined);
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  keys(): Iterable<string> {
    return this.#whole().keys();
  }

  values(): Iterable<Row> {
    return this.#whole().values();
  }

  [Symbol.iterator](): Iterator<[string, Row]> {
    return this.#whole().entries();
  }

  /** The keys under which the two do not hold the very same row. */
  keysApartFrom(other: Rows): string[] {
    const keys: string[] = [];
    if (other === this) return keys;
    const [mine, theirs] = [this.#edits, other.#edits];
    mine?.forEach((row, key) => (row ?? undefined) !== other.get(key) && keys.push(key));
    theirs?.forEach((row, key) => !mine?.has(key) && (row ?? undefined) !== this.#base.get(key) && keys.push(key));
    if (this.isNear(other)) return keys;

    const isEdited = (key: string) => mine?.has(key) || theirs?.has(key);
    let common = 0;
    this.#base.forEach((row, key) => {
      const counterpart = other.#base.get(key);
      if (counterpart) common++;
      if (counterpart !== row && !isEdited(key)) keys.push(key);
    });
    if (common < other.#base.size)
      for (const key of other.#base.keys()) if (!this.#base.has(key) && !isEdited(key)) keys.push(key);
    return keys;
  }

  /** True if comparing the two takes no scan. */
  isNear(other: Rows): boolean {
    return this.#base === other.#base;
  }

  /** Whether `test` holds for any key that either has. The latest edits, which are likeliest to differ, come first. */
  someKey(other: Rows, test: (key: string) => boolean): boolean {
    const sources = [this.#edits, other.#edits, ...(this.isNear(other) ? [] : [this.#base, other.#base])];
    for (const source of sources) if (source) for (const key of source.keys()) if (test(key)) return true;
    return false;
  }

  /** A version that can be written to. */
  copy(): Rows {
    if (this.#hasEdits(1)) this.#absorbEdits();
    const copy = new Rows();
    copy.#base = this.#base;
    copy.#edits = this.#edits && copyOf(this.#edits);
    copy.#size = this.#size;
    copy.#followers = this.#followers;
    copy.#isBaseShared = this.#isBaseShared = true;
    return copy;
  }

  /** Only for whoever made this copy, and only until anyone else is given it. Without a row, it deletes. */
  write(key: string, row: Row | undefined): void {
    const before = this.get(key);
    this.#size += (row ? 1 : 0) - (before ? 1 : 0);
    this.#derived = undefined;
    for (const follower of this.#followers) if (follower?.rows === this) follower.move(key, before, row);
    if (this.#isBaseShared) {
      (this.#edits ??= new Map()).set(key, row ?? null);
      if (this.#hasEdits(2)) this.#absorbEdits();
    } else if (row) this.#base.set(key, row);
    else this.#base.delete(key);
  }

  /** `compute()`, remembered until the rows change. */
  derive<T>(token: object, compute: () => T): T {
    const derived = (this.#derived ??= new Map());
    let value = derived.get(token) as T | undefined;
    if (value === undefined) derived.set(token, (value = compute()));
    return value;
  }

  /** A copy starts with the followers of its original, which may be describing any version by now. */
  follower(place: number): Follower | undefined {
    return this.#followers[place];
  }

  setFollower(place: number, follower: Follower): void {
    const followers = [...this.#followers];
    followers[place] = follower;
    this.#followers = followers;
  }

  /** At the square root of the size, copying the edits for each change costs what an occasional new base does. */
  #hasEdits(timesTheRoot: number): boolean {
    return this.#edits !== undefined && this.#edits.size > timesTheRoot * Math.sqrt(this.#base.size);
  }

  #absorbEdits(): void {
    this.#base = this.#whole();
    this.#edits = undefined;
    this.#isBaseShared = false;
  }

  #whole(): Map<string, Row> {
    if (!this.#edits) return this.#base;
    const whole = copyOf(this.#base);
    this.#edits.forEach((row, key) => (row ? whole.set(key, row) : whole.delete(key)));
    return whole;
  }
}
