import { enableDisable } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config, Value } from "./config";

interface FieldOptions {
  /** A sentence shown under the form field. */
  readonly hint?: string;
  /** The order of this list matters, as with name servers. Other lists are kept sorted. */
  readonly ordered?: boolean;
  /** Set by the switch itself, never by a form. */
  readonly readOnly?: boolean;
  /**
   * What happens when the object that this field refers to is deleted: the deletion is refused (the default), this row
   * goes with it, or the field becomes null. Settings keyed by their owner always go with it.
   */
  readonly onDelete?: "restrict" | "cascade" | "clear";
}

export interface Field<T extends Value = Value> extends FieldOptions {
  readonly type: ValueType<T, Config>;
  readonly label: string;
  /** Undefined where a value must be given. */
  readonly default: T | undefined;
}

export type Fields = Readonly<Record<string, Field>>;

export type ValuesOf<F extends Fields> = { readonly [Name in keyof F]: F[Name] extends Field<infer T> ? T : never };

export function field<T extends Value>(
  type: ValueType<T, Config>,
  label: string,
  value: NoInfer<T>,
  options?: FieldOptions,
): Field<T> {
  return { type, label, default: value, ...options };
}

/** A field with no default: a key, or part of the command that creates the row. */
export function required<T extends Value>(type: ValueType<T, Config>, label: string, options?: FieldOptions): Field<T> {
  return { type, label, default: undefined, ...options };
}

/** A field that is null until it is set. */
export function optional<T extends Value>(
  type: ValueType<T, Config>,
  label: string,
  options?: FieldOptions,
): Field<T | null> {
  return { type, label, default: null, ...options };
}

/** An on-or-off field, for `toggle`. */
export function onOffField(label: string, value: boolean, options?: FieldOptions): Field<boolean> {
  return field(enableDisable, label, value, options);
}
