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
