import { MAX_NAME_LENGTH, parseName } from "@/lib/values/names";
import { Problem } from "@/lib/values/problem";
import { series } from "@/lib/values/wording";
import { quote } from "./tokens";
import type { Scalar, ValueType } from "./value-type";

export function integer(min: number, max: number, unit?: string): ValueType<number> {
  const range = `from ${min} to ${max}${unit ? ` ${unit}` : ""}`;
  const examples = [min, min + 1, min + 2, Math.floor((min + max) / 2), max]
    .filter((value) => value <= max)
    .map(String);
  return {
    spec: { kind: "integer", min, max, unit },
    parse(text) {
      if (!/^[-+]?\d+$/.test(text)) return new Problem(`"${text}" is not a whole number. Give one ${range}.`);
      // Adding 0 turns -0 into 0.
      const value = Number(text) + 0;
      return value >= min && value <= max ? value : new Problem(`${text} is out of range. Give a number ${range}.`);
    },
    format: String,
    examples: () => examples,
  };
}

/** Keywords that stand for values. Where two stand for the same value, the first is written. */
export function keywords<const T extends Scalar>(words: Record<string, T>): ValueType<T> {
  const entries = Object.entries(words);
  const options = entries
    .filter(([word, value]) => entries.find((entry) => entry[1] === value)?.[0] === word)
    .map(([word, value]) => ({ word, value }));
  const byWord = new Map(entries.map(([word, value]) => [word.toLowerCase(), value]));
  const allowed = series(
    options.map(({ word }) => word),
    "or",
  );
  return {
    spec: entries.every(([, value]) => typeof value === "boolean") ? { kind: "boolean" } : { kind: "choice", options },
    keywords: byWord,
    closed: true,
    domain: () => options.map((option) => option.value),
    parse(text) {
      const value = byWord.get(text.toLowerCase());
      return value === undefined ? new Problem(`"${text}" is not a choice here. Use ${allowed}.`) : value;
    },
    format: (value) => options.find((option) => option.value === value)?.word ?? "",
    examples: () => Object.keys(words),
  };
}

export function oneOf<const T extends string | number>(...values: readonly T[]): ValueType<T> {
  return keywords(Object.fromEntries(values.map((value) => [value, value])));
}

/** A word that is there or not. Put it in an optional group: `{<detail>}`. */
export function flag(word: string): ValueType<boolean> {
  return keywords<boolean>({ [word]: true });
}

export const onOff = keywords<boolean>({ on: true, off: false });
export const enableDisable = keywords<boolean>({ enable: true, disable: false });

/** Why text cannot be one quoted argument, if it cannot. */
function unquotable(value: string): Problem | undefined {
  if (value.includes('"')) return new Problem("The CLI cannot quote a double quote. Use a single quote instead.");
  if (/[\p{Cc}\p{Zl}\p{Zp}\p{Cs}]/u.test(value)) {
    return new Problem("The CLI cannot quote a line break or a control character. Remove it.");
  }
  return undefined;
}

/** Free text. Choose `maxLength` so that the whole command stays within the CLI's line limit. */
export function text(maxLength: number, minLength = 0): ValueType<string> {
  const examples = ["alpha", '"Rack #4; east"', '"none"', quote("x".repeat(maxLength)), '""'];
  return {
    spec: { kind: "text", maxLength },
    parse(value) {
      if (value.length > maxLength)
        return new Problem(`This takes ${maxLength} characters at most, not ${value.length}.`);
      if (value.length < minLength)
        return new Problem(`This takes at least ${minLength} characters, not ${value.length}.`);
      return unquotable(value) ?? value;
    },
    format: quote,
    examples: () => examples,
  };
}

/** Text of a fixed shape, such as an address. `parse` gives it in its one normal form, which needs no quotes. */
export function shaped<T extends string | number>(
  label: string,
  parse: (text: string) => T | Problem,
  examples: readonly string[],
  format: (value: T) => string = String,
): ValueType<T> {
  return { spec: { kind: "text", example: examples[0] }, label, parse, format, examples: () => examples };
}

/** The name of something new. */
export const newName: ValueType<string> = {
  ...shaped("name", parseName, ["red", "green", "Blue", "RED", '"a&b"', "n".repeat(32)], quote),
  spec: { kind: "text", maxLength: MAX_NAME_LENGTH },
  caseless: true,
};

/** Four hexadecimal digits, such as an EtherType. */
export const hex16 = shaped(
  "hex value",
  (value) => {
    const digits = /^(?:0x)?([0-9a-f]{1,4})$/i.exec(value)?.[1];
    return (
      digits?.toLowerCase().padStart(4, "0") ?? new Problem(`"${value}" is not a hexadecimal number of four digits.`)
    );
  },
  ["88a8", "0x8100", "FEFF"],
);

/** The same type, or a word such as `none` or `any` that stands for no value. */
export function orWord<T, Scope>(type: ValueType<T, Scope>, word = "none"): ValueType<T | null, Scope> {
  return {
    ...type,
    plural: undefined,
    spec: { ...type.spec, nullWord: word },
    keywords: new Map<string, T | null>([...(type.keywords ?? []), [word, null]]),
    parse: (value, scope) => (value.toLowerCase() === word ? null : type.parse(value, scope)),
    format: (value) => (value === null ? word : type.format(value)),
    examples: (scope) => [...type.examples(scope), word],
  };
}

/** Several values, for a field that commands add to and delete from one by one. A form separates them with commas. */
export function listOf<T, Scope>(item: ValueType<T, Scope>): ValueType<readonly T[], Scope> {
  return {
    spec: { kind: "list", item: item.spec },
    item,
    secret: item.secret,
    parse(value, scope) {
      const items = value.split(",").map((each) => item.parse(each.trim(), scope));
      return items.find((each) => each instanceof Problem) ?? (items as T[]);
    },
    format: (values) => values.map((value) => item.format(value)).join(","),
    examples: (scope) => item.examples(scope),
  };
}

/** The same type with a further condition, which returns what is wrong. */
export function refined<T, Scope>(
  type: ValueType<T, Scope>,
  fault: (value: T, scope: Scope) => string | false | undefined,
): ValueType<T, Scope> {
  return {
    ...type,
    parse(value, scope) {
      const parsed = type.parse(value, scope);
      const message = parsed instanceof Problem ? undefined : fault(parsed, scope);
      return message ? new Problem(message) : parsed;
    },
  };
}

export function secret<T, Scope>(type: ValueType<T, Scope>): ValueType<T, Scope> {
  return { ...type, secret: true };
}

/** The same type with examples that its command is likelier to accept. */
export function withExamples<T, Scope>(type: ValueType<T, Scope>, ...examples: string[]): ValueType<T, Scope> {
  return { ...type, examples: () => examples };
}
