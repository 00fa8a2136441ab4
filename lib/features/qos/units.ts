import { integer } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";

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
