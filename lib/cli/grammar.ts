import type { Syntax, SyntaxItem } from "./syntax";
import type { ValueType } from "./value-type";

/** What the grammar needs to know of a command. */
export interface Phrase<Scope> {
  readonly syntax: Syntax;
  readonly args: Readonly<Record<string, ValueType<unknown, Scope>>>;
}

export interface KeywordEdge<P, Scope> {
  readonly to: Node<P, Scope>;
  /** Set where the keyword is one of a value's choices. */
  readonly capture?: { readonly name: string; readonly value: unknown };
}

export interface ValueEdge<P, Scope> {
  readonly to: Node<P, Scope>;
  readonly name: string;
  readonly type: ValueType<unknown, Scope>;
  /** The object's name stands without the keyword that introduces it. */
  readonly bare: boolean;
}

/** A point in a command. Commands share nodes, as in a trie, up to their first group. */
export class Node<P, Scope> {
  readonly keywords = new Map<string, KeywordEdge<P, Scope>[]>();
  readonly values: ValueEdge<P, Scope>[] = [];
  /** Nodes reached without reading a token: the branches of a group, and the way round an optional one. */
  readonly skips: Node<P, Scope>[] = [];
  phrase?: P;

  addKeyword(word: string, edge: KeywordEdge<P, Scope>): void {
    const key = canonicalKeyword(word.toLowerCase());
    this.keywords.set(key, [...(this.keywords.get(key) ?? []), edge]);
  }
}

/** `port` and `ports` are one keyword. */
export function canonicalKeyword(word: string): string {
  return word === "port" ? "ports" : word;
}

export function buildGrammar<P extends Phrase<Scope>, Scope>(phrases: readonly P[]): Node<P, Scope> {
  const root = new Node<P, Scope>();
  for (const phrase of phrases) {
    const end = addSequence(root, phrase.syntax, phrase);
    if (end.phrase) throw new Error(`Two commands have the syntax ${JSON.stringify(phrase.syntax)}`);
    end.phrase = phrase;
  }
  return root;
}

/** The keyword just before an item, and the node before that keyword. */
interface Lead<P, Scope> {
  readonly node: Node<P, Scope>;
  readonly word: string;
}

function addSequence<P extends Phrase<Scope>, Scope>(
  start: Node<P, Scope>,
  syntax: Syntax,
  phrase: P,
  lead?: Lead<P, Scope>,
): Node<P, Scope> {
  let node = start;
  for (const item of syntax) {
    const from = node;
    node = addItem(from, item, phrase, lead);
    lead = item.kind === "keyword" ? { node: from, word: item.word } : undefined;
  }
  return node;
}

function addItem<P extends Phrase<Scope>, Scope>(
  from: Node<P, Scope>,
  item: SyntaxItem,
  phrase: P,
  lead?: Lead<P, Scope>,
): Node<P, Scope> {
  const to = new Node<P, Scope>();
  if (item.kind === "keyword") {
    const shared = from.keywords.get(canonicalKeyword(item.word.toLowerCase()))?.find((edge) => !edge.capture);
    if (!shared) from.addKeyword(item.word, { to });
    return shared?.to ?? to;
  }
  if (item.kind === "value") {
    const { name } = item;
    const type = phrase.args[name];
    if (!type) throw new Error(`<${name}> has no type in ${JSON.stringify(phrase.syntax)}`);
    const shared = from.values.find((edge) => edge.name === name && edge.type === type && !edge.bare);
    if (shared) return shared.to;
    from.values.push({ to, name, type, bare: false });
    if (lead && lead.word === type.introducedBy) lead.node.values.push({ to, name, type, bare: true });
    for (const [word, value] of type.keywords ?? []) from.addKeyword(word, { to, capture: { name, value } });
    return to;
  }
  for (const branch of item.branches) {
    const entry = new Node<P, Scope>();
    from.skips.push(entry);
    addSequence(entry, branch, phrase, lead).skips.push(to);
  }
  if (item.optional) from.skips.push(to);
  return to;
}
