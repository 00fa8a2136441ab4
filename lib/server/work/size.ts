import type { Config } from "@/lib/config/config";

// The size of work is counted in commands read or planned.

/** Work above this size goes to another thread. It is a few tens of milliseconds, more than the journey takes. */
export const LONG_WORK = 5000;

/** Errs on the long side: few commands are shorter than this. */
const SHORT_LINE = 24;

export function linesIn(text: { readonly length: number } | undefined): number {
  return (text?.length ?? 0) / SHORT_LINE;
}

export function rowsIn(config: Config | undefined): number {
  let rows = 0;
  for (const table of config?.tables.values() ?? []) rows += table.size;
  return rows;
}

/** The commands that build a configuration: about three for each row. */
export function linesOf(config: Config | undefined): number {
  return rowsIn(config) * 3;
}

export function sum<T>(items: Iterable<T>, size: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += size(item);
  return total;
}
