import type { ValueSpec } from "@/lib/cli/value-type";
import type { Value } from "@/lib/config/config";
import type { FieldSpec } from "@/lib/switch/reference";
import { formatPorts, type PortList } from "@/lib/values/ports";
import { onOff } from "@/lib/values/wording";

function scalarText(type: ValueSpec, value: Value): string {
  if (value === null) return "";
  if (type.kind === "choice") return type.options.find((option) => option.value === value)?.word ?? `${value}`;
  return typeof value === "boolean" ? onOff(value) : `${value}`;
}

/** A value as it is typed. What is already text, such as a half-typed list, stays as it is. */
export function valueText({ type }: FieldSpec, value: Value | undefined): string {
  if (!Array.isArray(value)) return scalarText(type, value ?? null);
  if (type.kind === "ports") return formatPorts(value as PortList);
  return value.map((item: Value) => scalarText(type.kind === "list" ? type.item : type, item)).join(", ");
}

/** A value for a table cell or an edit's label. Secrets are masked. */
export function shownText(field: FieldSpec, value: Value | undefined): string {
  const text = valueText(field, value);
  if (text === "") return value === null ? (field.type.nullWord ?? "") : "";
  return field.secret ? "••••••" : text;
}

/** The field's own hint, then its range, unit and default. */
export function hintFor(field: FieldSpec): string {
  const { type } = field;
  const range = type.kind === "integer" && `${type.min} to ${type.max}${type.unit ? ` ${type.unit}` : ""}.`;
  const fallback = type.kind !== "boolean" && !field.secret && valueText(field, field.default);
  const blank = type.nullWord && !["choice", "reference"].includes(type.kind) && `Empty means ${type.nullWord}.`;
  return [field.hint, range, fallback && `Default: ${fallback}.`, blank].filter(Boolean).join(" ");
}

/** False for nothing, off and the empty list. Text that has just been cleared still counts. */
export function isGiven(value: Value | undefined): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== null && value !== undefined && value !== false;
}

/** The type that makes a field a picker of these values. */
export function choiceOf<T extends string>(values: readonly T[], wordFor: (value: T) => string = String): ValueSpec {
  return { kind: "choice", options: values.map((value) => ({ value, word: wordFor(value) })) };
}
