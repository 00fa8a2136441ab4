import type { Problem } from "@/lib/values/problem";
import type { Token } from "./tokens";

export type Scalar = string | number | boolean | null;

/** What a form needs to know to offer a value. Plain data, so that it can be sent to the browser. */
export type ValueSpec = (
  | { readonly kind: "integer"; readonly min: number; readonly max: number; readonly unit?: string }
  | { readonly kind: "choice"; readonly options: readonly { readonly word: string; readonly value: Scalar }[] }
  | { readonly kind: "boolean" }
  | { readonly kind: "text"; readonly maxLength?: number; readonly example?: string; readonly multiline?: boolean }
  | { readonly kind: "port" }
  | { readonly kind: "ports" }
  | {
      readonly kind: "reference";
      readonly table: string;
      /** Only rows with these values will do. */
      readonly where?: Readonly<Record<string, Scalar>>;
    }
  | { readonly kind: "list"; readonly item: ValueSpec }
) & {
  /** The word that stands for no value, such as `none` or `any`. */
  readonly nullWord?: string;
};

/** A kind of value in a command. `Scope` is what it is looked up in: nothing for a number, the configuration for a VLAN. */
export interface ValueType<T, Scope = unknown> {
  readonly spec: ValueSpec;
  /** What help calls it, without the angle brackets. The placeholder's name is used when absent. */
  readonly label?: string;
  /** Words that stand for values. They abbreviate and complete like any keyword. */
  readonly keywords?: ReadonlyMap<string, T>;
  /** True when the keywords are its only values. */
  readonly closed?: boolean;
  /** The keyword that introduces such an object, which may be left out because names are unique. */
  readonly introducedBy?: string;
  /** Letter case does not tell two values apart. */
  readonly caseless?: boolean;
  /** The type that names several at once, as a port list does for a port. Commands take it in place of this one. */
  readonly plural?: ValueType<readonly T[], Scope>;
  /** The type of a list's members. */
  readonly item?: ValueType<unknown, Scope>;
  /** Every value there is, where they can be listed: what `all` means. */
  domain?(scope: Scope): readonly T[];
  /** Hidden from history, the log and redacted exports. */
  readonly secret?: boolean;
  /** How many tokens the value starting at `at` takes. One when absent. */
  width?(tokens: readonly Token[], at: number): number;
  parse(text: string, scope: Scope): T | Problem;
  /** Why this text, though valid, may be typed only between quotes. */
  needsQuotes?(text: string): string | undefined;
  format(value: T): string;
  /** Names that tab completion offers. */
  suggest?(scope: Scope): readonly string[];
  /** A few valid values as they are typed. The property tests draw from them, so keep them few enough to collide. */
  examples(scope: Scope): readonly string[];
}
