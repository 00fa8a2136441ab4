import type { Scalar, ValueType } from "@/lib/cli/value-type";
import { LIMITS } from "@/lib/values/limits";
import { orRefuse, Problem, refuse } from "@/lib/values/problem";
import { withCommas } from "@/lib/values/wording";
import { isList, type Config, type Value } from "./config";
import type { Table } from "./table";

function readScalar(type: ValueType<unknown, Config>, input: Scalar, config: Config): unknown {
  if (type.closed && [...(type.keywords?.values() ?? [])].includes(input)) return input;
  if (type.spec.kind === "boolean" && typeof input === "boolean") return input;
  // Spaces round free text are the user's own; round a number or an address they are a slip.
  const isFreeText = type.spec.kind === "text" && type.spec.example === undefined && !type.caseless;
  return type.parse(isFreeText ? `${input}` : `${input}`.trim(), config);
}

/** Reads what a form or a JSON file gives for a field, with the same parser and messages as the CLI. */
export function readField(table: Table, name: string, input: Value, config: Config): Value {
  const { type, label, readOnly, default: fallback } = table.field(name);
  const isBlank = input === null || input === "" || (isList(input) && input.length === 0);
  if (isBlank) {
    if (fallback === null || (!isList(input) && type.spec.nullWord)) return null;
    if (isList(fallback)) return [];
    const isFreeText = input === "" && type.spec.kind === "text" && !(type.parse("", config) instanceof Problem);
    if (isFreeText) return "";
    return fallback === undefined ? refuse(`${label} is needed.`, name) : fallback;
  }
  const { item } = type;
  // Free text has a limit of its own, and so has a kept line's block.
  const isUnbounded = !readOnly && !(type.spec.kind === "text" && type.spec.maxLength);
  if (isUnbounded && (item ? [input].flat() : [input]).some((each) => `${each}`.length > LIMITS.lineLength))
    refuse(`${label} is longer than the limit of ${withCommas(LIMITS.lineLength)} characters.`, name);
  if (isList(input) && item) return input.map((each) => orRefuse(readScalar(item, each, config), name) as Scalar);
  return orRefuse(readScalar(type, isList(input) ? input.join(",") : input, config), name) as Value;
}
