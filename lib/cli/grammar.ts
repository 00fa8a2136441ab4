import type { Syntax } from "./syntax";
import type { ValueType } from "./value-type";

/** What the grammar needs to know of a command. */
export interface Phrase<Scope> {
  readonly syntax: Syntax;
  readonly args: Readonly<Record<string, ValueType<unknown, Scope>>>;
}

/** A place in a syntax, and where to go on from at the end of its group. */
interface Place {
  readonly syntax: Syntax;
  readonly index: number;
  readonly outer: Place | undefined;
}

/** One way through one command, as far as a node. */
export interface Path<P> {
  readonly phrase: P;
  readonly place: Place;
  /** The argument that its last step gave, if any. */
  readonly name: string | undefined;
  /** That argument's value, where the step was one of its type's keywords. */
  readonly choice: { readonly value: unknown } | undefined;
  readonly secret: boolean;
  /** It has passed no choice or option. */
  readonly direct: boolean;
  readonly previous: Path<P> | undefined;
}

export interface ValueEdge<P, Scope> {
  readonly to: Node<P, Scope>;
  readonly type: ValueType<unknown, Scope>;
  /** The object's name stands without the keyword that introduces it. */
  readonly bare: boolean;
}

/** The ways on from a node. */
interface Edges<P, Scope> {
  readonly keywords: Map<string, Node<P, Scope>>;
  /** Only the keywords that stand for values. Quoted text can be one of these, but is never a command's wording. */
  readonly choices: Map<string, Node<P, Scope>>;
  readonly values: ValueEdge<P, Scope>[];
  /** Those of them that a reserved word can take: not a name without its keyword. */
  readonly introduced: ValueEdge<P, Scope>[];
  /** The command that ends here. */
  ending: Path<P> | undefined;
}

/**
 * A point in a trie of every command: all the paths that the same keywords and types of value lead along. Its edges are
 * worked out when a line first reaches it, so a run pays only for the commands that it uses.
 */
export class Node<P, Scope> {
  readonly paths: Path<P>[] = [];
  private known: Edges<P, Scope> | undefined;

  get edges(): Edges<P, Scope> {
    return (this.known ??= edgesOf(this.paths as Path<P & Phrase<Scope>>[]));
  }
}

/** `port` and `ports` are one keyword. */
export function canonicalKeyword(word: string): string {
  return word === "port" ? "ports" : word;
}

export function buildGrammar<P extends Phrase<Scope>, Scope>(phrases: readonly P[]): Node<P, Scope> {
  const root = new Node<P, Scope>();
  for (const phrase of phrases) {
    const place = { syntax: phrase.syntax, index: 0, outer: undefined };
    root.paths.push({
      phrase,
      place,
      name: undefined,
      choice: undefined,
      secret: false,
      direct: true,
      previous: undefined,
    });
  }
  return root;
}

const after = ({ syntax, index, outer }: Place): Place => ({ syntax, index: index + 1, outer });

function step<P extends Phrase<never>>(
  previous: Path<P>,
  from: Place,
  name?: string,
  choice?: Path<P>["choice"],
): Path<P> {
  const { phrase } = previous;
  const secret = name !== undefined && phrase.args[name]?.secret === true;
  return { phrase, place: after(from), name, choice, secret, direct: !from.outer && isSpelledOut(previous), previous };
}

function addKeyword<P, Scope>(nodes: Map<string, Node<P, Scope>>, word: string, path: Path<P>): void {
  const key = canonicalKeyword(word.toLowerCase());
  let node = nodes.get(key);
  if (!node) nodes.set(key, (node = new Node()));
  node.paths.push(path);
}

function typeOf<Scope>({ args, syntax }: Phrase<Scope>, name: string): ValueType<unknown, Scope> {
  const type = args[name];
  if (!type) throw new Error(`<${name}> has no type in ${JSON.stringify(syntax)}`);
  return type;
}

/** True if there has been no choice or option on the way to the next word. */
function isSpelledOut<P>({ direct, place }: Path<P>): boolean {
  return direct && place.syntax[place.index]?.kind !== "group";
}

function edgesOf<P extends Phrase<Scope>, Scope>(paths: readonly Path<P>[]): Edges<P, Scope> {
  const edges: Edges<P, Scope> = {
    keywords: new Map(),
    choices: new Map(),
    values: [],
    introduced: [],
    ending: undefined,
  };

  function addValue(type: ValueType<unknown, Scope>, bare: boolean, path: Path<P>): void {
    let edge = edges.values.find((each) => each.type === type && each.bare === bare);
    if (!edge) {
      edges.values.push((edge = { to: new Node(), type, bare }));
      if (!bare) edges.introduced.push(edge);
    }
    edge.to.paths.push(path);
  }

  /** Lets the names that stand at this place, just after `word`, do without it. */
  function addBareNames(path: Path<P>, place: Place, word: string): void {
    const item = place.syntax[place.index];
    if (item?.kind === "group") {
      for (const syntax of item.branches) addBareNames(path, { syntax, index: 0, outer: after(place) }, word);
    } else if (item?.kind === "value") {
      const type = typeOf(path.phrase, item.name);
      if (type.introducedBy === word) addValue(type, true, step(path, place, item.name));
    }
  }

  function follow(path: Path<P>, place: Place): void {
    const item = place.syntax[place.index];
    if (!item) {
      if (place.outer) follow(path, place.outer);
      else edges.ending ??= path;
    } else if (item.kind === "keyword") {
      const next = step(path, place);
      addKeyword(edges.keywords, item.word, next);
      addBareNames(path, next.place, item.word);
    } else if (item.kind === "value") {
      const type = typeOf(path.phrase, item.name);
      addValue(type, false, step(path, place, item.name));
      for (const [word, value] of type.keywords ?? []) {
        const next = step(path, place, item.name, { value });
        addKeyword(edges.keywords, word, next);
        addKeyword(edges.choices, word, next);
      }
    } else {
      for (const syntax of item.branches) follow(path, { syntax, index: 0, outer: after(place) });
      if (item.optional) follow(path, after(place));
    }
  }

  // Where two commands fit a line equally, the one that is spelled out beats the one that gets there by its options.
  const withOptions: Path<P>[] = [];
  for (const path of paths) {
    if (isSpelledOut(path)) follow(path, path.place);
    else withOptions.push(path);
  }
  for (const path of withOptions) follow(path, path.place);
  return edges;
}
