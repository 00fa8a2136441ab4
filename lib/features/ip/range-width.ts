import type { Token } from "@/lib/cli/tokens";

/** How many tokens `a - b` takes. The hyphen may stand alone, or touch either end. */
export function rangeWidth(tokens: readonly Token[], at: number): number {
  let end = at + 1;
  while (tokens[end] && (tokens[end - 1]?.text.endsWith("-") || tokens[end]?.text.startsWith("-"))) end++;
  return end - at;
}
