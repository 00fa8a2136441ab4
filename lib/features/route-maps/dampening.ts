import { integer, shaped } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { Problem } from "@/lib/values/problem";

export interface Dampening {
  /** In minutes, as is the longest suppression. */
  readonly halfLife: number;
  readonly reuse: number;
  readonly suppress: number;
  readonly maxSuppress: number;
}

export const dampeningMinutes = integer(1, 65535, "minutes");
export const penaltyLimit = integer(1, 65535);

export function dampeningFault({ reuse, suppress }: Dampening): string | false {
  return reuse >= suppress && `The reuse limit, ${reuse}, must be below the suppress limit, ${suppress}.`;
}

/** Reads the four numbers of a `set dampening` statement. */
export function dampeningOf(text: string): Dampening {
  const [halfLife = 0, reuse = 0, suppress = 0, maxSuppress = 0] = text.split(" ").map(Number);
  return { halfLife, reuse, suppress, maxSuppress };
}

const TYPES = [dampeningMinutes, penaltyLimit, penaltyLimit, dampeningMinutes];

function parseValues(text: string): string | Problem {
  const words = text.trim().split(/\s+/);
  if (words.length !== TYPES.length) {
    return new Problem(
      "Dampening takes a half-life, a reuse limit, a suppress limit and a time, such as 15 750 2000 60.",
    );
  }
  const values = TYPES.map((type, index) => type.parse(words[index] ?? "", undefined));
  const problem = values.find((value) => value instanceof Problem);
  if (problem) return problem;
  const fault = dampeningFault(dampeningOf(values.join(" ")));
  return fault ? new Problem(fault) : values.join(" ");
}

export const dampeningValues: ValueType<string> = {
  ...shaped("half-life reuse suppress max-suppress", parseValues, ["15 750 2000 60", "5 500 1500 20"]),
  width: (tokens, at) => Math.max(1, Math.min(TYPES.length, tokens.length - at)),
};
