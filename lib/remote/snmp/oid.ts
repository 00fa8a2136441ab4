export type Oid = readonly number[];

export function parseOid(text: string): Oid {
  return text.split(".").map(Number);
}

/** The order of a walk. */
export function compareOids(a: Oid, b: Oid): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const difference = (a[at] ?? 0) - (b[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

export function isWithin(oid: Oid, subtree: Oid): boolean {
  return subtree.every((number, at) => oid[at] === number);
}

export const MIB_2 = "1.3.6.1.2.1";
export const EXTREME = "1.3.6.1.4.1.1916";

/** The entries of the standard tables that the agent serves and the poller reads. */
export const IF_ENTRY = `${MIB_2}.2.2.1`;
export const IFX_ENTRY = `${MIB_2}.31.1.1.1`;
export const DOT3_ENTRY = `${MIB_2}.10.7.2.1`;
export const ETHER_STATS_ENTRY = `${MIB_2}.16.1.1.1`;
