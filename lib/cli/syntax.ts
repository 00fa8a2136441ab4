/** A command's syntax in the guide's notation: `word`, `<value>`, `[one | other]` and `{optional | other}`. */
export type Syntax = readonly SyntaxItem[];

export type SyntaxItem =
  | { readonly kind: "keyword"; readonly word: string }
  | { readonly kind: "value"; readonly name: string }
  | { readonly kind: "group"; readonly optional: boolean; readonly branches: readonly Syntax[] };

const CLOSERS: Record<string, string> = { "[": "]", "{": "}" };

export function parseSyntax(text: string): Syntax {
  const pieces = (text.match(/[[\]{}|]|<[^>]+>|[^\s[\]{}|<]+/g) ?? []).reverse();

  function branchesUntil(closer: string | undefined): Syntax[] {
    const branches: SyntaxItem[][] = [[]];
    for (let piece = pieces.pop(); piece !== closer; piece = pieces.pop()) {
      if (piece === undefined || piece === "]" || piece === "}") throw new Error(`Unbalanced brackets in: ${text}`);
      if (piece === "|") branches.push([]);
      else branches.at(-1)?.push(item(piece));
    }
    return branches;
  }

  function item(piece: string): SyntaxItem {
    if (piece === "[" || piece === "{") {
      return { kind: "group", optional: piece === "{", branches: branchesUntil(CLOSERS[piece]) };
    }
    return piece.startsWith("<") ? { kind: "value", name: piece.slice(1, -1) } : { kind: "keyword", word: piece };
  }

  const [only = [], ...others] = branchesUntil(undefined);
  return only.concat(...others);
}

/** Each placeholder once, in their order. */
export function valueNames(syntax: Syntax, names: string[] = []): string[] {
  for (const item of syntax) {
    if (item.kind === "group") for (const branch of item.branches) valueNames(branch, names);
    else if (item.kind === "value" && !names.includes(item.name)) names.push(item.name);
  }
  return names;
}

/** How a value is written, and whether it says anything that leaving it out would not. */
export interface Written {
  readonly text: string;
  readonly needed: boolean;
}

/**
 * Writes a command. `write` gives nothing for a value that is absent. A group takes its first branch that holds a
 * needed value; failing that an optional group is left out, unless it is only keywords.
 */
export function writeSyntax(syntax: Syntax, write: (name: string) => Written | undefined): Written | undefined {
  let text = "";
  let needed = false;
  for (const item of syntax) {
    const written = writeItem(item, write);
    if (!written) return undefined;
    if (written.text) text = text ? `${text} ${written.text}` : written.text;
    needed ||= written.needed;
  }
  return { text, needed };
}

function holdsValue(item: SyntaxItem): boolean {
  return item.kind === "group" ? item.branches.some((branch) => branch.some(holdsValue)) : item.kind === "value";
}

function writeItem(item: SyntaxItem, write: (name: string) => Written | undefined): Written | undefined {
  if (item.kind === "keyword") return { text: item.word, needed: false };
  if (item.kind === "value") return write(item.name);
  let first: Written | undefined;
  for (const branch of item.branches) {
    const written = writeSyntax(branch, write);
    if (written?.needed) return written;
    first ??= written;
  }
  return item.optional && holdsValue(item) ? { text: "", needed: false } : first;
}

/** The syntax as help shows it. */
export function describeSyntax(
  syntax: Syntax,
  describe: (name: string, alone: boolean) => string,
  inGroup = false,
): string {
  const words = syntax.map((item) => {
    if (item.kind === "keyword") return item.word;
    if (item.kind === "value") return describe(item.name, inGroup && syntax.length === 1);
    const inner = item.branches.map((branch) => describeSyntax(branch, describe, true)).join(" | ");
    return item.optional ? `{${inner}}` : `[${inner}]`;
  });
  return words.join(" ");
}
