const WORST_FIRST = ["high", "medium", "low"] as const;

/** Sorts findings in place. Those of one severity keep their order. */
export function worstFirst<T extends { readonly severity: (typeof WORST_FIRST)[number] }>(items: T[]): T[] {
  return items.sort((a, b) => WORST_FIRST.indexOf(a.severity) - WORST_FIRST.indexOf(b.severity));
}
