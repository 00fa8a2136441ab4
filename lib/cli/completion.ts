import { Problem } from "@/lib/values/problem";
import type { Node } from "./grammar";
import { wrapWords } from "./screen";
import { tokenize } from "./tokens";
import type { ValueType } from "./value-type";
import { keywordsStarting, Walk, type Reading } from "./walk";

/** How many characters of names the syntax helper lists before it writes an ellipsis. */
const NAME_LINE_LENGTH = 70;

export function placeholder<Scope>(name: string, type: ValueType<unknown, Scope>): string {
  return `<${type.label ?? name.replaceAll(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}>`;
}

function namesStarting<P, Scope>(readings: readonly Reading<P, Scope>[], scope: Scope, start: string): string[] {
  const types = new Set(readings.flatMap(({ node }) => node.edges.values.map((edge) => edge.type)));
  const names = new Set([...types].flatMap((type) => type.suggest?.(scope) ?? []));
  return [...names].filter((name) => name.toLowerCase().startsWith(start));
}

function oneLineOf(names: readonly string[]): string[] {
  let length = 0;
  const fitting = names.filter((name) => (length += name.length + 2) <= NAME_LINE_LENGTH);
  return fitting.length < names.length ? [...fitting, "..."] : fitting;
}

/** Everything that may come next: keywords, kinds of value, existing names, and `<cr>` if the command is whole. */
export function nextOptions<P, Scope>(readings: readonly Reading<P, Scope>[], scope: Scope): string[] {
  const values = readings
    .flatMap(({ node }) => node.edges.values)
    .filter((edge) => !edge.type.closed)
    .flatMap(({ to, type }) => to.paths.map(({ name = "" }) => placeholder(name, type)));
  const end = readings.some(({ node }) => node.edges.ending) ? ["<cr>"] : [];
  return [
    ...keywordsStarting(readings, ""),
    ...new Set(values),
    ...oneLineOf(namesStarting(readings, scope, "")),
    ...end,
  ];
}

export function listOptions(options: readonly string[], at: number): string {
  return `${at === 0 ? "Available commands:" : "Next possible completions:"}\n${wrapWords(options, "  ")}`;
}

export interface Completion {
  /** The line, made longer where only one way on is possible. */
  readonly line: string;
  /** What to print where there are several. */
  readonly help?: string;
}

/** The Tab key. */
export function complete<P, Scope>(root: Node<P, Scope>, line: string, scope: Scope): Completion {
  const tokens = tokenize(line);
  if (tokens instanceof Problem) return { line, help: tokens.message };
  const last = tokens.at(-1);
  const partial = last && last.end === line.length && !last.quoted ? last : undefined;
  const at = partial ? tokens.length - 1 : tokens.length;
  const { readings } = new Walk(root, tokens, scope, false);
  const here = readings[at];

  if (partial && here) {
    const words = keywordsStarting(here, partial.lower);
    const names = namesStarting(here, scope, partial.lower);
    const [first, ...others] = [...words, ...names];
    if (first !== undefined) {
      const head = line.slice(0, partial.start);
      if (others.length === 0) return { line: `${head}${first} ` };
      return { line: head + sharedStart(first, others), help: listOptions([...words, ...oneLineOf(names)], at) };
    }
  }
  const furthest = readings.length - 1;
  const help = listOptions(nextOptions(readings[furthest] ?? [], scope), furthest);
  const wrong = tokens[furthest];
  if (wrong) return { line, help: `Syntax error at token ${wrong.text}\n${help}` };
  return { line: line === "" || line.endsWith(" ") ? line : `${line} `, help };
}

function sharedStart(first: string, others: readonly string[]): string {
  let shared = first;
  while (others.some((word) => !word.toLowerCase().startsWith(shared.toLowerCase()))) shared = shared.slice(0, -1);
  return shared;
}
