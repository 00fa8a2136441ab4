import { Problem } from "@/lib/values/problem";
import { series } from "@/lib/values/wording";
import { listOptions, nextOptions } from "./completion";
import { canonicalKeyword, type Node, type Path, type Phrase } from "./grammar";
import { tokenize, type Token } from "./tokens";
import { mayBeName, Walk, type BadValue, type Reading } from "./walk";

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
  /** What the terminal prints. Read it before the scope changes. */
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

  const strict = new Walk(root, tokens, scope, false);
  const best = strict.best();
  if (best) return toMatch(best, line, tokens);

  const furthest = strict.readings.length - 1;
  const token = tokens[furthest];
  const tolerated = new Walk(root, tokens, scope, true).best();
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
      phrase: tolerated.node.edges.ending?.phrase,
      missing: missing ? text : undefined,
      message,
      output,
    };
  }
  return unknownSyntax(token, furthest, strict.readings[furthest] ?? [], scope);
}

/** In `enable x` or `disable x ports 3`, nothing says that x is a missing object rather than a later release's feature. */
function mayBeUnknownFeature({ at, bare }: BadValue, tokens: readonly Token[]): boolean {
  const [verb = "", next = "ports"] = [tokens[0]?.lower, tokens[at + 1]?.lower];
  const switchesFeatures = ["enable", "disable", "unconfigure"].some((word) => word.startsWith(verb));
  return bare && switchesFeatures && canonicalKeyword(next) === "ports";
}

/** A message names no more options than this. */
const MOST_EXPECTED = 8;

function unknownSyntax<P, Scope>(
  token: Token | undefined,
  at: number,
  readings: readonly Reading<P, Scope>[],
  scope: Scope,
): Mismatch<P> {
  const hasMany = readings.some(({ node }) => node.edges.keywords.size > MOST_EXPECTED);
  const options = hasMany ? undefined : nextOptions(readings, scope);
  const expected = options && options.length <= MOST_EXPECTED ? ` Expected ${series(options, "or")}.` : "";
  const heading = token ? `Syntax error at token ${token.text}` : "Incomplete command";
  return {
    ok: false,
    kind: token ? "syntax" : "incomplete",
    message: `${token ? heading : "The command is incomplete"}.${expected}`,
    // A file may hold thousands of lines that are only kept, and listing the options for each would be most of the work.
    get output() {
      return `${heading}\n${listOptions(options ?? nextOptions(readings, scope), at)}`;
    },
  };
}

function toMatch<P extends Phrase<Scope>, Scope>(
  last: Reading<P, Scope>,
  line: string,
  tokens: readonly Token[],
): Match<P> {
  let path = last.node.edges.ending as Path<P>;
  const { phrase } = path;
  const args: Record<string, unknown> = {};
  let redacted: string | undefined;
  // Step for step, the path says what each value is called. They run from the end of the line, so cutting out a secret
  // leaves the positions of the rest as they are.
  for (let reading = last; reading.previous && path.previous; reading = reading.previous, path = path.previous) {
    const { name, choice } = path;
    if (name === undefined) continue;
    const value = choice ? choice.value : reading.value;
    args[name] = value;
    if (!path.secret || !value) continue;
    const text = redacted ?? line;
    redacted = text.slice(0, tokens[reading.previous.at]?.start) + REMOVED + text.slice(tokens[reading.at - 1]?.end);
  }
  return { ok: true, phrase, args, redacted };
}
