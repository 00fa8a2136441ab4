import type { Planning } from "@/lib/config/planning";
import { sortPorts, type Port } from "@/lib/values/ports";

/** Gathers the items that read the same, so that one line can serve a whole port list. */
export function alike<T>(items: readonly T[], textOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const text = textOf(item);
    if (groups.has(text)) groups.get(text)?.push(item);
    else groups.set(text, [item]);
  }
  return [...groups];
}

/** Plans a command for each row, with one line for the rows that differ only in their port. */
export function runAlike<T extends { readonly port: Port }>(
  plan: Planning,
  rows: readonly T[],
  write: (row: T, ports: string) => string,
): void {
  for (const [, same] of alike(rows, (row) => write(row, ""))) {
    const [first] = same;
    if (first) plan.runForPorts(sortPorts(same.map(({ port }) => port)), (list) => write(first, list));
  }
}
