import { newName } from "@/lib/cli/basic-types";
import type { Scalar, ValueType } from "@/lib/cli/value-type";
import type { ModelId } from "@/lib/hardware/models";
import { compareNatural } from "@/lib/values/names";
import { Problem, refuse } from "@/lib/values/problem";
import { rowsOf, sameFields, type Config, type Row, type Value } from "./config";
import { required, type Field, type Fields, type ValuesOf } from "./field";
import { RowIndex } from "./row-index";

export interface TableOptions<R> {
  /** What messages call a row: "VLAN", "static route". */
  readonly noun: string;
  /** The most rows there can be. */
  readonly max?: number;
  /** User-level operators never see this table. */
  readonly confidential?: boolean;
  /** Held outside the saved areas: it survives a reboot, and changing it leaves nothing to save. */
  readonly nonvolatile?: boolean;
  /** Never saved: it ends at a reboot, and changing it leaves nothing to save. */
  readonly volatile?: boolean;
  /** The rows of a switch as it leaves the factory. */
  factory?(model: ModelId): readonly Partial<R>[];
  /** True for a row that no command can delete. */
  permanent?(row: R): boolean;
}

interface Shape<Id> {
  readonly id: Id;
  /**
   * `settings` rows always exist and are stored only where they differ from the defaults. `entries` and `objects` are
   * created and deleted; objects have a name in the switch's one namespace.
   */
  readonly kind: "settings" | "entries" | "objects";
  readonly key: Fields;
  readonly fields: Fields;
  readonly keyword?: string;
}

/** A row's key fields; where there is only one, its value will do. */
export type Key<K> = K | Scalar;

const SORTED = {};
const NONE: readonly never[] = [];

/** The typed way into one table of a configuration. `K` is the key fields, `R` the whole row. */
export class Table<Id extends string = string, K extends Row = Row, R extends Row = Row> {
  readonly id: Id;
  readonly kind: Shape<Id>["kind"];
  readonly keyNames: readonly string[];
  /** Key fields first. */
  readonly fields: Fields;
  /** The type of a value that names one of these rows. */
  readonly ref: ValueType<K[keyof K], Config>;
  /** The other fields' names. */
  readonly valueNames: readonly string[];
  /** A row with nothing given: null stands for a key, or any value without a default. */
  readonly defaults: Row;
  private readonly keyParts: readonly { readonly name: string; readonly caseless: boolean }[];
  private indexes = 0;

  constructor(
    shape: Shape<Id>,
    readonly options: TableOptions<R>,
  ) {
    this.id = shape.id;
    this.kind = shape.kind;
    this.keyNames = Object.keys(shape.key);
    this.valueNames = Object.keys(shape.fields);
    this.keyParts = Object.entries(shape.key).map(([name, { type }]) => ({ name, caseless: type.caseless ?? false }));
    this.fields = { ...shape.key, ...shape.fields };
    this.defaults = Object.fromEntries(Object.entries(this.fields).map(([name, each]) => [name, each.default ?? null]));
    this.ref = referenceTo(this, shape.keyword) as ValueType<K[keyof K], Config>;
  }

  field(name: string): Field {
    const found = Object.hasOwn(this.fields, name) ? this.fields[name] : undefined;
    return found ?? refuse(`A ${this.options.noun} has no field "${name}".`);
  }

  /** The text that a row is stored under. */
  keyOf(key?: Key<K> | Row): string {
    let text: string | undefined;
    for (const { name, caseless } of this.keyParts) {
      const given = `${typeof key === "object" && key !== null ? key[name] : key}`;
      const part = caseless ? given.toLowerCase() : given;
      text = text === undefined ? part : `${text}|${part}`;
    }
    return text ?? "";
  }

  keyValues(key?: Key<K> | Row): Row {
    return this.withKey({}, key);
  }

  /** The row that has this key, and the defaults for the rest. */
  blank(key?: Key<K> | Row): R {
    return (this.keyNames.length === 0 ? this.defaults : this.withKey(Object.assign({}, this.defaults), key)) as R;
  }

  isBlank(row: Row): boolean {
    return sameFields(row, this.defaults, this.valueNames);
  }

  /** A whole row: these values, and the defaults for the rest. */
  make(values: Partial<R> | Row): R {
    return Object.assign({}, this.defaults, values) as R;
  }

  /** The stored row, if there is one. */
  find(config: Config, key?: Key<K>): R | undefined {
    const rows = rowsOf(config, this.id);
    return rows.size === 0 ? undefined : (rows.get(this.keyOf(key)) as R | undefined);
  }

  /** The row. Settings that were never changed give their defaults; a missing object is refused. */
  get(config: Config, key?: Key<K>): R {
    return this.find(config, key) ?? this.absent(key);
  }

  /** What stands for a row that is not stored. */
  absent(key?: Key<K>): R {
    const missing = this.blank(key);
    return this.kind === "settings" ? missing : refuse(`There is no ${this.describe(missing)}.`);
  }

  /** The stored rows, in the order of their keys. */
  rows(config: Config): readonly R[] {
    const rows = rowsOf(config, this.id);
    if (rows.size === 0) return NONE;
    return rows.derive(SORTED, () => [...rows.keys()].sort(compareNatural).map((key) => rows.get(key) as R));
  }

  size(config: Config): number {
    return rowsOf(config, this.id).size;
  }

  /** Name the `field` if the terms depend on no other. */
  index(termsOf: (row: R) => readonly string[], field?: keyof R & string): RowIndex<R> {
    return new RowIndex(this.id, this.indexes++, { termsOf, field });
  }

  /** `VLAN staff`, for messages. */
  describe(row: Row): string {
    const shown = this.keyNames.filter((name) => row[name] !== null && !this.fields[name]?.type.secret);
    return [this.options.noun, ...shown.map((name) => row[name])].join(" ");
  }

  private withKey(row: Record<string, Value>, key: Key<K> | Row | undefined): Row {
    for (const name of this.keyNames) row[name] = (typeof key === "object" && key !== null ? key[name] : key) ?? null;
    return row;
  }
}

function referenceTo(table: Table, keyword: string | undefined): ValueType<Value, Config> {
  const [keyName = ""] = table.keyNames;
  const keyType = table.fields[keyName]?.type ?? newName;
  const { noun } = table.options;
  const domain = (config: Config) => table.rows(config).map((row) => row[keyName] ?? null);
  return {
    spec: { kind: "reference", table: table.id },
    label: keyword ? `${keyword} name` : noun,
    introducedBy: keyword,
    caseless: keyType.caseless,
    domain,
    parse(text, config) {
      const key = keyType.caseless ? text : keyType.parse(text, config);
      if (key instanceof Problem) return key;
      return (
        table.find(config, key as Scalar)?.[keyName] ??
        new Problem(`There is no ${noun} "${text}". Create it first, or check the spelling.`)
      );
    },
    format: (value) => (keyType as ValueType<Value, Config>).format(value),
    suggest: (config) => domain(config).map(String),
    examples: (config) => domain(config).map((value) => (keyType as ValueType<Value, Config>).format(value)),
  };
}

type NoKey = Record<never, never>;
type Declared<K extends Fields, F extends Fields> = TableOptions<NoInfer<ValuesOf<K & F>>> & { readonly fields: F };
type TableOf<Id extends string, K extends Fields, F extends Fields> = Table<Id, ValuesOf<K>, ValuesOf<K & F>>;

/** Settings of the whole switch or, with a `key`, of each port, VLAN or other owner. */
export function settings<Id extends string, F extends Fields, K extends Fields = NoKey>(
  id: Id,
  { key, fields, ...options }: Declared<K, F> & { readonly key?: K },
): TableOf<Id, K, F> {
  return new Table({ id, kind: "settings", key: key ?? {}, fields }, options);
}

/** Rows that are added and deleted, such as static routes. */
export function entries<Id extends string, K extends Fields, F extends Fields>(
  id: Id,
  { key, fields, ...options }: Declared<K, F> & { readonly key: K },
): TableOf<Id, K, F> {
  return new Table({ id, kind: "entries", key, fields }, options);
}

/** Named components. `keyword` is the word that introduces one in a command, and may be left out. */
export function objects<Id extends string, F extends Fields>(
  id: Id,
  { keyword, fields, ...options }: Declared<{ name: Field<string> }, F> & { readonly keyword: string },
): TableOf<Id, { name: Field<string> }, F> {
  return new Table({ id, kind: "objects", key: { name: required(newName, "Name") }, fields, keyword }, options);
}

/** The type of a table's rows. */
export type RowOf<T> = T extends { make(values: never): infer R } ? R : never;
