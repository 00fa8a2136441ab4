import { isReserved } from "@/lib/values/names";
import { Problem } from "@/lib/values/problem";
import { canonicalKeyword, type Node, type ValueEdge } from "./grammar";
import type { Token } from "./tokens";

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
  /** How many tokens it has read. */
  readonly at: number;
  /** The value that its last step read, unless that was a keyword. */
  readonly value: unknown;
  readonly previous: Reading<P, Scope> | undefined;
  /** Lower is likelier: a whole keyword beats a value, which beats an abbreviation, which beats a bad value. */
  readonly cost: number;
  readonly bad: BadValue | undefined;
}

const COST = { keyword: 0, value: 1, abbreviation: 2, badValue: 100 };

/** How a token fits the keywords that may stand in its place. */
type Fit = "whole" | "abbreviation" | "none";

/** A word that starts a keyword may still be meant as a name, if enough of a command follows to tell. */
export function mayBeName(tokens: readonly Token[], at: number): boolean {
  return tokens.length - at > 2;
}

/** Follows every reading of the tokens at once. With `tolerant`, a reading goes on past a bad value and remembers it. */
export class Walk<P, Scope> {
  /** The readings that stand before each token, and after the last. */
  readonly readings: (Reading<P, Scope>[] | undefined)[];
  /** The first abbreviation that fits several keywords. */
  ambiguous: { readonly at: number; readonly choices: readonly string[] } | undefined;

  constructor(
    root: Node<P, Scope>,
    private readonly tokens: readonly Token[],
    private readonly scope: Scope,
    private readonly tolerant: boolean,
  ) {
    this.readings = [[{ node: root, at: 0, value: undefined, previous: undefined, cost: 0, bad: undefined }]];
    for (let at = 0; at < tokens.length; at++) {
      const here = this.readings[at];
      if (here) this.take(tokens[at] as Token, here);
    }
  }

  /** The likeliest reading that is a whole command. */
  best(): Reading<P, Scope> | undefined {
    let best: Reading<P, Scope> | undefined;
    for (const reading of this.readings[this.tokens.length] ?? []) {
      if (reading.node.edges.ending && (!best || reading.cost < best.cost)) best = reading;
    }
    return best;
  }

  private arrive(reading: Reading<P, Scope>): void {
    const others = this.readings[reading.at];
    if (others) others.push(reading);
    else this.readings[reading.at] = [reading];
  }

  // Here and in `takeKeyword` the loops are counted: they run for every token, and iterators are slow in a short run.
  private take(token: Token, here: readonly Reading<P, Scope>[]): void {
    const fit = this.takeWord(token, here);
    for (let index = 0; index < here.length; index++) {
      const reading = here[index] as Reading<P, Scope>;
      const { values, introduced } = reading.node.edges;
      const hasBareNames = values.length > introduced.length;
      const edges = hasBareNames && fit !== "none" && isReserved(token.lower) ? introduced : values;
      for (let edge = 0; edge < edges.length; edge++)
        this.takeValue(token, reading, edges[edge] as ValueEdge<P, Scope>, fit);
    }
  }

  private takeWord(token: Token, here: readonly Reading<P, Scope>[]): Fit {
    const word = canonicalKeyword(token.lower);
    if (this.takeKeyword(token, here, word, COST.keyword)) return "whole";
    const initial = word.charAt(0);
    if (token.quoted || initial < "a" || initial > "z") return "none";
    const starting = keywordsStarting(here, token.lower);
    if (starting.length === 0) return "none";
    const choices = starting.filter((each) => each !== word);
    if (choices.length > 1) this.ambiguous ??= { at: here[0]?.at ?? 0, choices };
    else if (choices[0] && this.takeKeyword(token, here, choices[0], COST.abbreviation)) return "abbreviation";
    return "none";
  }

  private takeKeyword(token: Token, here: readonly Reading<P, Scope>[], word: string, cost: number): boolean {
    let taken = false;
    for (let index = 0; index < here.length; index++) {
      const from = here[index] as Reading<P, Scope>;
      const { keywords, choices } = from.node.edges;
      const nodes = token.quoted ? choices : keywords;
      const node = nodes.size > 0 && nodes.get(word);
      if (!node) continue;
      this.arrive({ node, at: from.at + 1, value: undefined, previous: from, cost: from.cost + cost, bad: from.bad });
      taken ||= !from.bad;
    }
    return taken;
  }

  private takeValue(token: Token, from: Reading<P, Scope>, { type, to, bare }: ValueEdge<P, Scope>, fit: Fit): void {
    const { tokens, tolerant } = this;
    const { at } = from;
    // A wrong word among several choices is a bad value; in place of a lone flag it is unknown syntax.
    if (type.closed && (!tolerant || type.keywords?.size === 1)) return;
    if (bare && from.bad?.bare) return;
    const end = at + (type.width?.(tokens, at) ?? 1);
    let { text } = token;
    for (let next = at + 1; next < end; next++) text += ` ${tokens[next]?.text}`;
    const unquoted = token.quoted ? undefined : type.needsQuotes?.(text);
    const value = unquoted ? new Problem(unquoted) : type.parse(text, this.scope);
    if (!(value instanceof Problem)) {
      if (!type.closed)
        this.arrive({ node: to, at: end, value, previous: from, cost: from.cost + COST.value, bad: from.bad });
    } else if (
      tolerant &&
      at > 0 &&
      (fit === "none" || (bare && fit === "abbreviation" && mayBeName(tokens, at))) &&
      !from.bad?.bare &&
      (!bare || at === 1)
    ) {
      const bad = from.bad ?? { at, message: value.message, missing: type.spec.kind === "reference", bare };
      this.arrive({ node: to, at: end, value, previous: from, cost: from.cost + COST.badValue, bad });
    }
  }
}

export function keywordsStarting<P, Scope>(readings: readonly Reading<P, Scope>[], start: string): string[] {
  const words: string[] = [];
  for (const { node } of readings) {
    const { keywords } = node.edges;
    if (keywords.size === 0) continue;
    for (const word of keywords.keys()) if (word.startsWith(start) && !words.includes(word)) words.push(word);
  }
  return words.length > 1 ? words.sort() : words;
}
