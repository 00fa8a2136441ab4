import { integer } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { Problem } from "@/lib/values/problem";

const unitFollows =
  (unit: RegExp): ValueType<number>["width"] =>
  (tokens, at) =>
    unit.test(tokens[at + 1]?.text ?? "") ? 2 : 1;

/** `10`, `10%` or `10 %`. */
export function percent(least: number): ValueType<number> {
  const number = integer(least, 100, "per cent");
  return {
    ...number,
    label: "percent",
    width: unitFollows(/^%$/),
    parse: (text, scope) => number.parse(text.replace(/ ?%$/, ""), scope),
  };
}

/** `256`, `256K` or `2 M`. */
export function kilobytes(most: number): ValueType<number> {
  const number = integer(0, most, "KB");
  return {
    ...number,
    label: "size",
    width: unitFollows(/^[km]$/i),
    parse(text, scope) {
      const [, digits, unit = ""] = /^(\d+) ?([km])$/i.exec(text) ?? [];
      return number.parse(digits ? `${Number(digits) * (unit.toLowerCase() === "m" ? 1024 : 1)}` : text, scope);
    },
    format: (value) => `${value} K`,
  };
}

/** Two numbers with a slash between them, as in `10/20`. */
export function pairOf(
  number: ValueType<number>,
  label: string,
  examples: readonly string[],
): ValueType<readonly [number, number]> {
  return {
    spec: { kind: "text", example: examples[0] },
    label,
    parse(text, scope) {
      const [first, second, ...more] = text.split("/").map((part) => number.parse(part, scope));
      if (first === undefined || second === undefined || more.length > 0)
        return new Problem(`"${text}" is not two numbers with a slash between them, such as ${examples[0]}.`);
      if (first instanceof Problem) return first;
      return second instanceof Problem ? second : [first, second];
    },
    format: (pair) => pair.join("/"),
    examples: () => examples,
  };
}
