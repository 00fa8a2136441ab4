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

  return branchesUntil(undefined).flat();
}

export function valueNames(syntax: Syntax): string[] {
  return syntax.flatMap((item) => {
    if (item.kind === "group") return item.branches.flatMap(valueNames);
    return item.kind === "value" ? [item.name] : [];
  });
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
  const words: string[] = [];
  let needed = false;
  for (const item of syntax) {
    const written = writeItem(item, write);
    if (!written) return undefined;
    if (written.text) words.push(written.text);
    needed ||= written.needed;
  }
  return { text: words.join(" "), needed };
}

function writeItem(item: SyntaxItem, write: (name: string) => Written | undefined): Written | undefined {
  if (item.kind === "keyword") return { text: item.word, needed: false };
  if (item.kind === "value") return write(item.name);
  const branches = item.branches.map((branch) => writeSyntax(branch, write));
  const chosen = branches.find((branch) => branch?.needed);
  if (chosen) return chosen;
  if (item.optional && valueNames([item]).length > 0) return { text: "", needed: false };
  return branches.find((branch) => branch !== undefined);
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
