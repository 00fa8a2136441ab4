import type { Command } from "./command";
import { rowsOf, type Config, type Row } from "./config";
import type { Planner } from "./planning";
import type { Schema } from "./schema";
import type { Table } from "./table";
import type { Transaction } from "./transaction";
import type { Reading } from "./view";

/** A check gives the sentence that says what is wrong and the way out, or nothing. */
type Verdict = string | false | null | undefined;

export interface Rule {
  readonly table: Table;
  readonly field?: string;
  check(row: Row, config: Config): Verdict;
}

export interface Invariant {
  readonly tables: readonly Table[];
  /** It is about one key, which all its tables share, and is checked for each key that is written. */
  readonly byKey?: boolean;
  check(config: Config, key: string): Verdict;
}

export interface Reaction {
  readonly table: Table;
  readonly draftOnly?: boolean;
  react(tx: Transaction, before: Row | undefined, after: Row | undefined): void;
}

export interface Notice {
  readonly table: Table;
  /** `changes` holds each row that one command wrote, as it was and as it is. */
  warn(changes: readonly RowChange<Row>[], config: Config): Verdict;
}

export interface RowChange<R> {
  readonly before: R | undefined;
  readonly after: R | undefined;
}

/** A risk in a configuration that the switch accepts. */
export interface Finding {
  readonly severity: "high" | "medium" | "low";
  /** What is so, naming the object. */
  readonly title: string;
  /** Why it matters, and what to do. */
  readonly reason: string;
  /** Commands that put it right, where that needs no choice. */
  readonly fix?: readonly string[];
  /** It tells of accounts or communities: user-level operators never see it. */
  readonly confidential?: boolean;
}

/** What one declaration contributes to the switch. */
export interface Part {
  readonly commands?: readonly Command[];
  readonly planners?: readonly Planner[];
  readonly rules?: readonly Rule[];
  readonly invariants?: readonly Invariant[];
  readonly reactions?: readonly Reaction[];
  readonly notices?: readonly Notice[];
  readonly checks?: readonly ((config: Config, schema: Schema) => readonly Finding[])[];
}

export interface Feature {
  readonly id: string;
  readonly title: string;
  /** Its share of the configuration. */
  readonly tables: readonly Table[];
  /** Its share of `View.device`: state that is stored, but is not configuration. */
  readonly state?: readonly Table[];
  /** A comment that an export puts above this feature's lines. */
  readonly exportNote?: string;
  /** What pages may ask of it. */
  readonly readings?: readonly Reading[];
  /** In the order that a configuration is built; it is taken down in reverse. */
  readonly parts: readonly Part[];
  /** Scripts that lead to states which random commands seldom reach. The property tests start from them. */
  readonly examples?: readonly { readonly model: Config["model"]; readonly script: string }[];
}

/** Keeps the exact types of a feature's tables and readings, from which the browser's types are derived. */
export function feature<const T extends readonly Table[], const R extends readonly Reading[] = []>(
  declared: Feature & { readonly tables: T; readonly readings?: R },
): Omit<Feature, "tables" | "readings"> & { readonly tables: T; readonly readings: R } {
  return { ...declared, readings: declared.readings ?? ([] as readonly Reading[] as R) };
}

/**
 * A condition on each stored row, checked whenever the row changes. State a rule as something that always holds, not as
 * a precondition of one command: then every configuration that can be reached can also be planned and exported.
 */
export function rule<R extends Row>(
  table: Table<string, Row, R>,
  check: (row: R, config: Config) => Verdict,
  field?: keyof R & string,
): Part {
  return { rules: [{ table, check, field }] };
}

/** A condition across tables, checked once after any command that changes one of them. Keep it cheap when unused. */
export function invariant(tables: readonly Table[], check: (config: Config) => Verdict): Part {
  return { invariants: [{ tables, check }] };
}

/** A rule on each row of a small table that must also be checked again when one of the `watched` tables changes. */
export function watchedRule<R extends Row>(
  table: Table<string, Row, R>,
  watched: readonly Table[],
  check: (row: R, config: Config) => Verdict,
): Part {
  return invariant([table, ...watched], (config) => {
    for (const row of table.rows(config)) {
      const verdict = check(row, config);
      if (verdict) return verdict;
    }
    return undefined;
  });
}

/** A `watchedRule` for a table of any size, where the `watched` tables have the same key and only that key's rows matter. */
export function ownerRule<R extends Row>(
  table: Table<string, Row, R>,
  watched: readonly Table[],
  check: (row: R, config: Config) => Verdict,
): Part {
  const checkKey = (config: Config, key: string) => {
    const row = rowsOf(config, table.id).get(key);
    return row && check(row as R, config);
  };
  return { invariants: [{ tables: [table, ...watched], byKey: true, check: checkKey }] };
}

type React<R> = (tx: Transaction, before: R | undefined, after: R | undefined) => void;

/** A side effect of changing a row, such as a new module's ports joining VLAN Default. */
export function reaction<R extends Row>(table: Table<string, Row, R>, react: React<R>): Part {
  return { reactions: [{ table, react }] };
}

/** A side effect of a form edit only: what the CLI would refuse until it is done by hand, `plan` then spells out. */
export function adjustment<R extends Row>(table: Table<string, Row, R>, react: React<R>): Part {
  return { reactions: [{ table, react, draftOnly: true }] };
}

/** A warning that a terminal prints after accepting a command that changed the table. Files and plans say nothing. */
export function notice<R extends Row>(
  table: Table<string, Row, R>,
  warn: (changes: readonly RowChange<R>[], config: Config) => Verdict,
): Part {
  return { notices: [{ table, warn }] };
}

/** Looks for risks, for the Checks page. */
export function check(find: (config: Config, schema: Schema) => readonly Finding[]): Part {
  return { checks: [find] };
}

/** Several declarations as one. */
export function group(...parts: readonly Part[]): Required<Part> {
  return {
    commands: gather(parts, "commands"),
    planners: gather(parts, "planners"),
    rules: gather(parts, "rules"),
    invariants: gather(parts, "invariants"),
    reactions: gather(parts, "reactions"),
    notices: gather(parts, "notices"),
    checks: gather(parts, "checks"),
  };
}

/** Everything of one kind that these declare, in their order. */
export function gather<Kind extends keyof Part>(parts: readonly Part[], kind: Kind): Required<Part>[Kind] {
  let all: readonly unknown[] = NOTHING;
  for (const { [kind]: some } of parts) if (some?.length) all = all === NOTHING ? some : all.concat(some);
  return all as Required<Part>[Kind];
}

const NOTHING: readonly never[] = [];
