import { MODELS, type ModelId } from "@/lib/hardware/models";
import { refuse } from "@/lib/values/problem";
import { rowsOf, type Config, type License, type Row } from "./config";
import { gather, type Feature, type Invariant, type Notice, type Reaction, type RowChange, type Rule } from "./feature";
import { PORTS, type Reference } from "./references";
import { Rows } from "./rows";
import type { Table } from "./table";
import type { Transaction, Write } from "./transaction";

/** A rule that a change breaks. */
export interface Violation {
  readonly message: string;
  readonly field?: string;
  /** Where in the journal the write that broke it stands. */
  readonly write: number;
}

function groupBy<T>(items: readonly T[], keysOf: (item: T) => readonly string[]): (key: string) => readonly T[] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  const none: readonly T[] = [];
  return (key) => groups.get(key) ?? none;
}

function targetOf({ table, field }: Reference): string[] {
  const { spec } = table.field(field).type;
  const item = spec.kind === "list" ? spec.item : spec;
  if (item.kind === "port" || item.kind === "ports") return [PORTS];
  return item.kind === "reference" ? [item.table] : [];
}

/** What a list of features declares, arranged for look-up. */
export class Schema {
  readonly tables: readonly Table[];
  readonly referencesTo: (tableId: string) => readonly Reference[];
  private readonly byId = new Map<string, Table>();
  private readonly namespace: readonly Table[];
  private readonly rules: (tableId: string) => readonly Rule[];
  private readonly invariants: (tableId: string) => readonly Invariant[];
  private readonly reactions: (tableId: string) => readonly Reaction[];
  private readonly notices: readonly Notice[];

  constructor(readonly features: readonly Feature[]) {
    this.tables = features.flatMap((feature) => feature.tables);
    for (const table of this.tables) {
      if (this.byId.has(table.id)) throw new Error(`Two tables are called ${table.id}`);
      this.byId.set(table.id, table);
    }
    this.namespace = this.tables.filter((table) => table.kind === "objects");
    this.referencesTo = groupBy(
      this.tables.flatMap((table) => Object.keys(table.fields).map((field) => ({ table, field }))),
      targetOf,
    );
    const parts = features.flatMap((feature) => feature.parts);
    this.notices = gather(parts, "notices");
    this.rules = groupBy(gather(parts, "rules"), (rule) => [rule.table.id]);
    this.invariants = groupBy(gather(parts, "invariants"), ({ tables }) => tables.map((table) => table.id));
    this.reactions = groupBy(gather(parts, "reactions"), (reaction) => [reaction.table.id]);
  }

  table(id: string): Table {
    return this.byId.get(id) ?? refuse(`There is no table "${id}" in a configuration.`);
  }

  reactionsTo(table: Table): readonly Reaction[] {
    return this.reactions(table.id);
  }

  factory(model: ModelId, license: License = "fullL3"): Config {
    const tables = new Map<string, Rows>();
    for (const table of this.tables) {
      const rows = table.options.factory?.(model).map((values) => table.make(values));
      if (rows?.length) tables.set(table.id, new Rows(rows.map((row) => [table.keyOf(row), row])));
    }
    return { model, license: MODELS[model].alwaysFullL3 ? "fullL3" : license, tables };
  }

  /** The object, of any kind, that has this name. */
  objectNamed(config: Config, name: string): { table: Table; row: Row } | undefined {
    const key = name.toLowerCase();
    for (const table of this.namespace) {
      const row = rowsOf(config, table.id).get(key);
      if (row) return { table, row };
    }
    return undefined;
  }

  claimName(config: Config, name: string): void {
    const holder = this.objectNamed(config, name);
    if (holder)
      refuse(`The name "${name}" is taken by ${holder.table.describe(holder.row)}. Choose another name.`, "name");
  }

  /** The warnings for what has been written since the journal had length `mark`. */
  warnings(tx: Transaction, mark: number): string[] {
    const warnings: string[] = [];
    for (const { table, warn } of this.notices) {
      const changes: RowChange<Row>[] = [];
      for (let write = mark; write < tx.journal.length; write++) {
        const { table: written, key, before } = tx.journal[write] as Write;
        if (written === table) changes.push({ before, after: rowsOf(tx, table.id).get(key) });
      }
      const warning = changes.length > 0 && warn(changes, tx);
      if (warning) warnings.push(warning);
    }
    return warnings;
  }

  /** The rules broken by what has been written since the journal had length `mark`, the latest write first. */
  violations(tx: Transaction, mark: number): Violation[] {
    const found: Violation[] = [];
    // Nothing is checked twice. Most commands write one row, and need no record for that.
    const checked = tx.journal.length - mark > 1 ? new Set<object>() : undefined;
    const isNew = (thing: object) => !checked || checked.size < checked.add(thing).size;
    for (let write = tx.journal.length - 1; write >= mark; write--) {
      const { table, key } = tx.journal[write] as Write;
      const rows = rowsOf(tx, table.id);
      const row = rows.get(key);
      const { max = Infinity, noun } = table.options;
      if (rows.size > max && isNew(table))
        found.push({ message: `There is no room for another ${noun}: the limit is ${max}.`, write });
      for (const rule of row && isNew(row) ? this.rules(table.id) : []) {
        const message = rule.check(row as Row, tx);
        if (message) found.push({ message, field: rule.field, write });
      }
      for (const invariant of this.invariants(table.id)) {
        const message = (invariant.byKey || isNew(invariant)) && invariant.check(tx, key);
        if (message) found.push({ message, write });
      }
    }
    for (const { write, field, fault } of tx.unmet) {
      const message = write >= mark && fault(tx);
      if (message) found.push({ message, field, write });
    }
    return found;
  }
}
