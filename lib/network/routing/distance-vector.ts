/** More than any hop limit needs. */
const MAX_ROUNDS = 64;

export type Tables<Router, Entry> = (router: Router) => readonly Entry[];

interface Protocol<Router, Entry> {
  /** What a router knows by itself, which nothing learned displaces. */
  own(router: Router): readonly Entry[];
  /** What it takes in from its neighbours' tables, with the cost of the step added. */
  heard(router: Router, tableOf: Tables<Router, Entry>): readonly Entry[];
  keyOf(entry: Entry): string;
  /** Negative if the first is better. */
  compare(a: Entry, b: Entry): number;
}

/** Lets routers exchange their tables until none changes. */
export function exchangeTables<Router, Entry>(
  routers: readonly Router[],
  { own, heard, keyOf, compare }: Protocol<Router, Entry>,
): Tables<Router, Entry> {
  const local = new Map(routers.map((router) => [router, own(router)]));
  const tables = new Map(local);
  const tableOf = (router: Router) => tables.get(router) ?? [];
  for (let round = 0, changed = true; changed && round < MAX_ROUNDS; round++) {
    changed = false;
    for (const [router, entries] of local) {
      const best = new Map(entries.map((entry) => [keyOf(entry), entry]));
      for (const entry of heard(router, tableOf).toSorted(compare))
        if (!best.has(keyOf(entry))) best.set(keyOf(entry), entry);
      const table = [...best.values()];
      changed ||= JSON.stringify(table) !== JSON.stringify(tableOf(router));
      tables.set(router, table);
    }
  }
  return tableOf;
}
