import { isReserved } from "@/lib/values/names";
import { Problem } from "@/lib/values/problem";
import { canonicalKeyword, type KeywordEdge, type Node, type ValueEdge } from "./grammar";
import type { Token } from "./tokens";

export interface Capture {
  readonly name: string;
  readonly value: unknown;
  /** The tokens that the value was read from. */
  readonly at: number;
  readonly width: number;
  readonly previous?: Capture;
}

export interface BadValue {
  readonly at: number;
  readonly message: string;
  /** The value names an object that does not exist. */
  readonly missing: boolean;
  /** It stood without its keyword, so it may as well be an unknown keyword: the rest must then fit exactly. */
  readonly bare: boolean;
}

/** One way of reading the tokens so far. */
export interface Reading<P, Scope> {
  readonly node: Node<P, Scope>;
  readonly captures?: Capture;
  /** Lower is likelier: a whole keyword beats a value, which beats an abbreviation, which beats a bad value. */
  readonly cost: number;
  readonly bad?: BadValue;
}

export interface Walk<P, Scope> {
  /** The readings that stand before each token, and after the last. */
  readonly readings: readonly (readonly Reading<P, Scope>[] | undefined)[];
  /** The first abbreviation that fits several keywords. */
  readonly ambiguous?: { readonly at: number; readonly choices: readonly string[] };
}

const COST = { keyword: 0, value: 1, abbreviation: 2, badValue: 100 };

/** A word that starts a keyword may still be meant as a name, if enough of a command follows to tell. */
export function mayBeName(tokens: readonly Token[], at: number): boolean {
  return tokens.length - at > 2;
}

/** Follows every reading of the tokens at once. With `tolerant`, a reading goes on past a bad value and remembers it. */
export function walk<P, Scope>(
  root: Node<P, Scope>,
  tokens: readonly Token[],
  scope: Scope,
  tolerant: boolean,
): Walk<P, Scope> {
  const readings: Reading<P, Scope>[][] = [];
  let ambiguous: Walk<P, Scope>["ambiguous"];

  function arrive(at: number, reading: Reading<P, Scope>): void {
    (readings[at] ??= []).push(reading);
    for (const node of reading.node.skips)
      arrive(at, { node, captures: reading.captures, cost: reading.cost, bad: reading.bad });
  }

  function takeKeyword(at: number, here: readonly Reading<P, Scope>[], word: string, cost: number): boolean {
    let taken = false;
    for (const { node, captures, cost: sofar, bad } of here) {
      for (const { to, capture } of node.keywords.get(word) ?? NO_EDGES) {
        // Quoted text is a value, never part of the command's wording.
        if (tokens[at]?.quoted && !capture) continue;
        const next = capture
          ? { name: capture.name, value: capture.value, at, width: 1, previous: captures }
          : captures;
        arrive(at + 1, { node: to, captures: next, cost: sofar + cost, bad });
        taken ||= !bad;
      }
    }
    return taken;
  }

  function takeValue(
    at: number,
    token: Token,
    from: Reading<P, Scope>,
    edge: ValueEdge<P, Scope>,
    { isKeyword, isWhole }: { isKeyword: boolean; isWhole: boolean },
  ): void {
    const { type, name, to, bare } = edge;
    // A wrong word among several choices is a bad value; in place of a lone flag it is unknown syntax.
    if (type.closed && (!tolerant || type.keywords?.size === 1)) return;
    if (bare && (from.bad?.bare || (isKeyword && isReserved(token.lower)))) return;
    const width = type.width?.(tokens, at) ?? 1;
    const text =
      width === 1
        ? token.text
        : tokens
            .slice(at, at + width)
            .map((each) => each.text)
            .join(" ");
    const unquoted = token.quoted ? undefined : type.needsQuotes?.(text);
    const value = unquoted ? new Problem(unquoted) : type.parse(text, scope);
    const captures = { name, value, at, width, previous: from.captures };
    if (!(value instanceof Problem)) {
      if (!type.closed) arrive(at + width, { node: to, captures, cost: from.cost + COST.value, bad: from.bad });
    } else if (
      tolerant &&
      at > 0 &&
      (!isKeyword || (bare && !isWhole && mayBeName(tokens, at))) &&
      !from.bad?.bare &&
      (!bare || at === 1)
    ) {
      const bad = from.bad ?? { at, message: value.message, missing: type.spec.kind === "reference", bare };
      arrive(at + width, { node: to, captures, cost: from.cost + COST.badValue, bad });
    }
  }

  arrive(0, { node: root, cost: 0 });
  tokens.forEach((token, at) => {
    const here = readings[at];
    if (!here) return;
    const isWhole = takeKeyword(at, here, canonicalKeyword(token.lower), COST.keyword);
    let isKeyword = isWhole;
    if (!isKeyword && !token.quoted && /^[a-z]/.test(token.lower)) {
      const choices = keywordsStarting(here, token.lower).filter((word) => word !== canonicalKeyword(token.lower));
      if (choices.length > 1) ambiguous ??= { at, choices };
      else if (choices[0]) isKeyword = takeKeyword(at, here, choices[0], COST.abbreviation);
    }
    for (const reading of here)
      for (const edge of reading.node.values) takeValue(at, token, reading, edge, { isKeyword, isWhole });
  });
  return { readings, ambiguous };
}

const NO_EDGES: readonly KeywordEdge<never, never>[] = [];

export function keywordsStarting<P, Scope>(readings: readonly Reading<P, Scope>[], start: string): string[] {
  const words = new Set<string>();
  for (const { node } of readings) for (const word of node.keywords.keys()) if (word.startsWith(start)) words.add(word);
  return [...words].sort();
}
