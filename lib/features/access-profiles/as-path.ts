import { refined, text, withExamples } from "@/lib/cli/basic-types";
import { Problem } from "@/lib/values/problem";

/** AS numbers, the nearest first, with the brackets round any set or confederation segment. */
export type AsPath = readonly (number | "{" | "}" | "(" | ")")[];

interface Term {
  accepts(hop: AsPath[number]): boolean;
  readonly repeat: string;
}

const MAX_AS = 65535;
const TERM = /(\d+(?:\s*-\s*\d+)?|\[\^?[\d\s-]+\]|[.{}()])([*+?]?)|[\s_]+/y;

function parseAtom(atom: string): Term["accepts"] | Problem {
  if (atom === ".") return (hop) => typeof hop === "number";
  if (atom.length === 1 && "{}()".includes(atom)) return (hop) => hop === atom;
  const ranges = [...atom.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)].map(([, low, high]) => ({
    low: Number(low),
    high: Number(high ?? low),
  }));
  if (ranges.length === 0 || ranges.some(({ low, high }) => low > high || high > MAX_AS))
    return new Problem(`"${atom}" needs AS numbers up to ${MAX_AS}, with the lower end of a range first.`);
  const negated = atom.startsWith("[^");
  return (hop) => typeof hop === "number" && negated !== ranges.some(({ low, high }) => hop >= low && hop <= high);
}

function parseTerms(expression: string): Term[] | Problem {
  const body = expression.trim().replace(/^\^/, "").replace(/\$$/, "");
  const terms: Term[] = [];
  for (let at = 0; at < body.length; at = TERM.lastIndex) {
    TERM.lastIndex = at;
    const match = TERM.exec(body);
    if (!match)
      return new Problem(
        `"${body.slice(at)}" does not fit an AS path expression. Write one such as "^65000 [1-9] .*$".`,
      );
    const [, atom, repeat = ""] = match;
    const accepts = atom === undefined ? undefined : parseAtom(atom);
    if (accepts instanceof Problem) return accepts;
    if (accepts) terms.push({ accepts, repeat });
  }
  return terms;
}

export const asPathExpression = withExamples(
  refined(text(100, 1), (expression) => {
    const terms = parseTerms(expression);
    return terms instanceof Problem && terms.message;
  }),
  '"^65000$"',
  '"^1 2-8 [11 13]$"',
  '"111 .?"',
);

/** Where in the path one more term can end, given where it can start. */
function advance(starts: ReadonlySet<number>, { accepts, repeat }: Term, path: AsPath): Set<number> {
  const ends = new Set(repeat === "*" || repeat === "?" ? starts : []);
  const repeats = repeat === "*" || repeat === "+";
  path.forEach((hop, at) => {
    if ((starts.has(at) || (repeats && ends.has(at))) && accepts(hop)) ends.add(at + 1);
  });
  return ends;
}

/** Without `^` or `$`, an expression may match anywhere in the path. */
export function matchesAsPath(expression: string, path: AsPath): boolean {
  const terms = parseTerms(expression);
  if (terms instanceof Problem) return false;
  let reached = new Set(expression.trim().startsWith("^") ? [0] : [...path.keys(), path.length]);
  for (const term of terms) reached = advance(reached, term, path);
  return expression.trim().endsWith("$") ? reached.has(path.length) : reached.size > 0;
}
