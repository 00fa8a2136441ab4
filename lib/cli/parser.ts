import { Problem } from "@/lib/values/problem";
import { series } from "@/lib/values/wording";
import { listOptions, nextOptions } from "./completion";
import { canonicalKeyword, type Node, type Phrase } from "./grammar";
import { tokenize, type Token } from "./tokens";
import { mayBeName, walk, type BadValue, type Capture, type Reading, type Walk } from "./walk";

export interface Match<P> {
  readonly ok: true;
  readonly phrase: P;
  readonly args: Record<string, unknown>;
  /** The line with its secrets removed, if it has any. */
  readonly redacted?: string;
}

export interface Mismatch<P> {
  readonly ok: false;
  /** `value`: a known command with a bad value. `incomplete` and `syntax`: no command is written this way. */
  readonly kind: "value" | "incomplete" | "syntax";
  /** The command that was meant, where only a value is wrong. */
  readonly phrase?: P;
  /** The name that no object has, where that is what is wrong. */
  readonly missing?: string;
  /** The cause, as a sentence. */
  readonly message: string;
  /** What the terminal prints. */
  readonly output: string;
}

/** Stands where a secret was. Backup tools use the same mark. */
export const REMOVED = "<removed>";

export function parse<P extends Phrase<Scope>, Scope>(
  root: Node<P, Scope>,
  line: string,
  scope: Scope,
): Match<P> | Mismatch<P> {
  const tokens = tokenize(line);
  if (tokens instanceof Problem)
    return { ok: false, kind: "syntax", message: tokens.message, output: `Syntax error: ${tokens.message}` };

  const strict = walk(root, tokens, scope, false);
  const best = bestReading(strict, tokens);
  if (best?.node.phrase) return toMatch(best.node.phrase, best.captures, line, tokens);

  const furthest = strict.readings.length - 1;
  const token = tokens[furthest];
  const tolerated = bestReading(walk(root, tokens, scope, true), tokens);
  const bad = tolerated?.bad && !mayBeUnknownFeature(tolerated.bad, tokens) ? tolerated.bad : undefined;
  const isMissingName = bad?.bare && mayBeName(tokens, bad.at);
  if (token && strict.ambiguous?.at === furthest && !isMissingName) {
    const { choices } = strict.ambiguous;
    const message = `"${token.text}" is ambiguous: it could be ${series(choices, "or")}.`;
    return {
      ok: false,
      kind: "syntax",
      message,
      output: `Ambiguous token: ${token.text}\n${listOptions(choices, furthest)}`,
    };
  }

  if (tolerated && bad) {
    const { at, message, missing } = bad;
    const text = tokens[at]?.text;
    const output = `Syntax error at token ${text}\n${message}`;
    return {
      ok: false,
      kind: "value",
      phrase: tolerated.node.phrase,
      missing: missing ? text : undefined,
      message,
      output,
    };
  }
  return unknownSyntax(token, furthest, nextOptions(strict.readings[furthest] ?? [], scope));
}

/** In `enable x` or `disable x ports 3`, nothing says that x is a missing object rather than a later release's feature. */
function mayBeUnknownFeature({ at, bare }: BadValue, tokens: readonly Token[]): boolean {
  const [verb = "", next = "ports"] = [tokens[0]?.lower, tokens[at + 1]?.lower];
  const switchesFeatures = ["enable", "disable", "unconfigure"].some((word) => word.startsWith(verb));
  return bare && switchesFeatures && canonicalKeyword(next) === "ports";
}

function unknownSyntax<P>(token: Token | undefined, at: number, options: readonly string[]): Mismatch<P> {
  const expected = options.length > 8 ? "" : ` Expected ${series(options, "or")}.`;
  const list = listOptions(options, at);
  if (!token)
    return {
      ok: false,
      kind: "incomplete",
      message: `The command is incomplete.${expected}`,
      output: `Incomplete command\n${list}`,
    };
  const heading = `Syntax error at token ${token.text}`;
  return { ok: false, kind: "syntax", message: `${heading}.${expected}`, output: `${heading}\n${list}` };
}

function bestReading<P, Scope>({ readings }: Walk<P, Scope>, tokens: readonly Token[]): Reading<P, Scope> | undefined {
  let best: Reading<P, Scope> | undefined;
  for (const reading of readings[tokens.length] ?? []) {
    if (reading.node.phrase && (!best || reading.cost < best.cost)) best = reading;
  }
  return best;
}

function toMatch<P extends Phrase<Scope>, Scope>(
  phrase: P,
  last: Capture | undefined,
  line: string,
  tokens: readonly Token[],
): Match<P> {
  const args: Record<string, unknown> = {};
  let redacted: string | undefined;
  // Captures run from the end of the line, so cutting one leaves the positions of the rest as they are.
  for (let capture = last; capture; capture = capture.previous) {
    args[capture.name] = capture.value;
    if (!phrase.args[capture.name]?.secret || !capture.value) continue;
    const text = redacted ?? line;
    redacted =
      text.slice(0, tokens[capture.at]?.start) + REMOVED + text.slice(tokens[capture.at + capture.width - 1]?.end);
  }
  return { ok: true, phrase, args, redacted };
}
