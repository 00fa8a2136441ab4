import type { Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import { count, series } from "@/lib/values/wording";
import { configure } from "../configure";
import { schema } from "../features";
import { verbOf } from "../grammar";
import { readStatement } from "../statement";
import { cellId, cellsWritten } from "./effects";
import type { Span } from "./load";
import type { NumberedLine, Reordered } from "./report";

/** Roughly how many second tries a file gets. Within it, a command moves no further than it must. */
const RETRY_BUDGET = 20_000;
const MAX_ROUNDS = 8;
/** A file with more errors than this has something worse wrong than its order. */
const MAX_ERRORS = 10_000;
const MAX_NAMED = 6;

/** Finds, for refused commands, a later command after which they are accepted. The rest stay where they are. */
function findMoves(base: Config, texts: readonly string[], spans: readonly Span[]): Map<Span, Span[]> {
  const tx = new Transaction(base, schema);
  const decidedAt = new Map<string, number>();

  function attempt({ index }: Span): boolean {
    const [mark, license] = [tx.journal.length, tx.license];
    if (configure(tx, readStatement(texts, index, tx)) !== undefined) return false;
    const cells = cellsWritten(tx, mark).map(cellId);
    // Moving a command must not overrule a later one, as `delete vlan` would after the `create vlan` that follows it.
    if (cells.some((cell) => (decidedAt.get(cell) ?? -1) > index)) {
      tx.rollBack(mark);
      tx.license = license;
      return false;
    }
    for (const cell of cells) decidedAt.set(cell, index);
    return true;
  }

  const refused = spans.filter(({ fate }) => fate === "refused").length;
  const stride = Math.ceil((refused * spans.length) / RETRY_BUDGET);
  const moves = new Map<Span, Span[]>();
  let waiting: Span[] = [];
  spans.forEach((span, position) => {
    if (!attempt(span) && verbOf(texts[span.index] ?? "")) waiting.push(span);
    if (position % stride !== 0 && position < spans.length - 1) return;
    let freed: Span[] = [];
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const accepted = new Set(waiting.filter(attempt));
      if (accepted.size === 0) break;
      freed = freed.concat([...accepted]);
      waiting = waiting.filter((each) => !accepted.has(each));
    }
    if (freed.length > 0) moves.set(span, freed);
  });
  return moves;
}

function named(items: readonly string[]): string {
  const rest = items.length - MAX_NAMED;
  return series(rest > 1 ? [...items.slice(0, MAX_NAMED), `${rest} more`] : items, "and");
}

function describe(lines: readonly NumberedLine[], moves: ReadonlyMap<Span, Span[]>, remaining: number): string {
  const lineOf = ({ index }: Span) => `${lines[index]?.line}`;
  const steps = [...moves].map(
    ([anchor, moved]) =>
      `${moved.length === 1 ? "line" : "lines"} ${named(moved.map(lineOf))} after line ${lineOf(anchor)}`,
  );
  return remaining === 0
    ? `These commands work in another order: put ${named(steps)}.`
    : `Some errors vanish in another order: put ${named(steps)}. That leaves ${count(remaining, "error")}.`;
}

/** The order in which refused commands would be accepted, if there is one. `errorsIn` counts an order's errors. */
export function reorder(
  base: Config,
  lines: readonly NumberedLine[],
  spans: readonly Span[],
  errorsIn: (lines: readonly NumberedLine[]) => number,
  errors: number,
): Reordered | undefined {
  if (errors > MAX_ERRORS) return undefined;
  const texts = lines.map(({ text }) => text);
  const moves = findMoves(base, texts, spans);
  if (moves.size === 0) return undefined;

  const linesOf = ({ index, length }: Span) => lines.slice(index, index + length);
  const moved = new Set([...moves.values()].flat().flatMap(linesOf));
  const arriving = new Map([...moves].map(([anchor, freed]) => [linesOf(anchor).at(-1), freed.flatMap(linesOf)]));
  const ordered = lines.flatMap((each) => (moved.has(each) ? [] : [each]).concat(arriving.get(each) ?? []));
  const remaining = errorsIn(ordered);
  if (remaining >= errors) return undefined;
  return { text: `${ordered.map(({ text }) => text).join("\n")}\n`, message: describe(lines, moves, remaining) };
}
