export const SCREEN_WIDTH = 79;

type Cell = string | number | bigint;

/** Lays words out in lines that fit the screen. */
export function wrapWords(words: readonly string[], indent: string, gap = "  "): string {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + gap.length + word.length <= SCREEN_WIDTH)
      lines[lines.length - 1] = last + gap + word;
    else lines.push(indent + word);
  }
  return lines.join("\n");
}

/** A table under a ruled heading. Columns are as wide as their widest cell, and numbers stand to the right. */
export function textTable(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const widths = headings.map((heading, column) =>
    rows.reduce((widest, row) => Math.max(widest, `${row[column] ?? ""}`.length), heading.length),
  );
  const numeric = headings.map((_, column) => rows.length > 0 && rows.every((row) => typeof row[column] !== "string"));
  const line = (cells: readonly Cell[]) =>
    cells
      .map((cell, column) =>
        numeric[column] ? `${cell}`.padStart(widths[column] ?? 0) : `${cell}`.padEnd(widths[column] ?? 0),
      )
      .join("  ")
      .trimEnd();
  const rule = "=".repeat(widths.reduce((sum, width) => sum + width + 2, -2));
  return [line(headings), rule, ...rows.map(line)].join("\n");
}

/** `Label:   value` lines, with the values in one column. */
export function labelled(pairs: readonly (readonly [string, Cell])[], width?: number): string {
  const column = width ?? Math.max(...pairs.map(([label]) => label.length)) + 2;
  return pairs.map(([label, value]) => `${(label ? `${label}:` : "").padEnd(column)}${value}`.trimEnd()).join("\n");
}

export function enabledText(enabled: boolean): string {
  return enabled ? "Enabled" : "Disabled";
}
