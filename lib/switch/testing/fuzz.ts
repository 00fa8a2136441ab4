import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { Refusal } from "@/lib/values/problem";
import { picker, type Pick } from "./random-commands";

/** `npm run fuzz` sets this mode: many more cases, from a new seed. */
const isLong = process.env.MODE === "fuzz";
const LONG_FACTOR = 30;
const SEED = process.env.FUZZ_SEED ?? (isLong ? undefined : 1);

/** No case takes a thousandth of this, so it tells a hang from a slow machine. */
const HANG_MS = 60_000;
const [call, context] = [new Script("work()"), createContext()];

/** Fails on anything but a result or a refusal. A test's own time limit could not interrupt a loop; this does. */
export function orRefused<T>(work: () => T): T | undefined {
  try {
    return call.runInContext(Object.assign(context, { work }), { timeout: HANG_MS }) as T;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Checks `law` on `cases` inputs, or as many as FUZZ_RUNS says. */
export function fuzz<T>(cases: number, inputs: fc.Arbitrary<T>, law: (input: T) => void): void {
  const numRuns = Number(process.env.FUZZ_RUNS ?? cases * (isLong ? LONG_FACTOR : 1));
  const details = fc.check(
    fc.property(inputs, (input) => void law(input)),
    { numRuns, ...(SEED !== undefined && { seed: Number(SEED) }) },
  );
  if (!details.failed) return;
  const [repeat, cause] = [`FUZZ_SEED=${details.seed} FUZZ_RUNS=${numRuns} npm run fuzz`, details.errorInstance];
  const input = fc.stringify(details.counterexample).slice(0, 2000);
  throw new Error(`${String(cause)}\nRepeat with: ${repeat}\nInput: ${input}`, { cause });
}

export const picks: fc.Arbitrary<Pick> = fc.noShrink(fc.noBias(fc.integer())).map(picker);

export const AWKWARD_WORDS = [
  ..."__proto__ constructor toString prototype all none any default 0 -1 1e9 NaN 4096 65536 4294967296".split(" "),
  ..."99999999999999999999 1-999999999 0:0 1:* *-* 9-1 , - / : 0.0.0.0 255.255.255.255 0.0.0.0/0 1.2.3.4/33".split(" "),
  ...['""', '"', "“", "#", "\\", "$&", "(", "[", "*", "?", "<removed>", "<b>", "=1+1", "İ", "😀", "\ud800"],
  ...["", " ", "\t", "\n", "\r", "\0", "\b", "\x1b[2J", "\x1b[99999C", "\x7f", "\x9b", "\u2028", "\uFEFF"],
];

const indexIn = (length: number, pick: Pick) => pick([...Array(length + 1).keys()]) ?? 0;

function spliced(parts: readonly string[], pick: Pick, others: readonly string[]): string[] {
  const at = indexIn(parts.length, pick);
  const inserted = pick([[], [pick(others) ?? ""], [pick(others) ?? ""], [pick(parts) ?? ""]]) ?? [];
  return parts.toSpliced(at, pick([0, 1, 1, 2]) ?? 0, ...inserted);
}

/** Valid text with a few slips: characters, words or lines dropped, doubled or replaced, or the end cut off. */
export function mutateText(text: string, pick: Pick): string {
  const inParts = (separator: string) => (each: string) =>
    spliced(each.split(separator), pick, AWKWARD_WORDS).join(separator);
  const cut = (each: string) => each.slice(0, indexIn(each.length, pick));
  const slips = [inParts(""), inParts(" "), inParts(" "), inParts(" "), inParts(text.includes("\n") ? "\n" : " "), cut];
  let result = text;
  for (let left = pick([0, 1, 1, 1, 2, 5]) ?? 0; left > 0; left--) result = pick(slips)?.(result) ?? result;
  return result;
}

const AWKWARD_JSON: unknown[] = [
  null,
  true,
  0,
  -1,
  0.5,
  1e308,
  [],
  [[]],
  [null],
  {},
  { toString: 1 },
  ...AWKWARD_WORDS,
];

/** Valid JSON with one value or key dropped, doubled or replaced. */
export function mutateJson(value: unknown, pick: Pick): unknown {
  if (typeof value === "string" && pick([true, false])) return mutateText(value, pick);
  if (typeof value !== "object" || value === null) return pick(AWKWARD_JSON);
  const entries = Object.entries(value);
  const entry = pick(entries);
  if (!entry || indexIn(20, pick) === 0) return pick(AWKWARD_JSON);
  const [key, inner] = entry;
  const deeper = [[key, mutateJson(inner, pick)]];
  const change = indexIn(3, pick) > 0 ? deeper : pick([[], [entry, entry], [[pick(AWKWARD_WORDS), inner]]]);
  const changed = entries.flatMap((each) => (each === entry ? (change ?? []) : [each]));
  return Array.isArray(value) ? changed.map(([, item]) => item) : Object.fromEntries(changed);
}
