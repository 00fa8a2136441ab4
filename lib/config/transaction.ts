import { refuse } from "@/lib/values/problem";
import { rowsOf, sameRow, type Config, type License, type Row } from "./config";
import { releaseReferences } from "./references";
import { copyOf, type Rows } from "./rows";
import type { Schema } from "./schema";
import type { Key, Table } from "./table";

export interface Write {
  readonly table: Table;
  readonly key: string;
  readonly before: Row | undefined;
}

interface Precondition {
  /** The place in the journal of the write that needs it. */
  readonly write: number;
  readonly field?: string;
  fault(config: Config): string | false;
}

/**
 * A configuration being changed. It copies each table once, on the first write, and keeps a journal so that a refused
 * command can be taken back. It is itself a `Config`: read it through the tables as usual.
 */
export class Transaction implements Config {
  readonly model: Config["model"];
  tables: Config["tables"];
  readonly journal: Write[] = [];
  /** What a draft's writes needed and did not have. Its other edits may yet supply it. */
  unmet: Precondition[] = [];
  license: License;
  /** Its own list of tables and its own copies among them, from the first write until a snapshot gives them away. */
  private own: { readonly tables: Map<string, Rows>; readonly copies: Set<Rows> } | undefined;

  constructor(
    config: Config,
    readonly schema: Schema,
    /** A draft also gets the adjustments that spare a form's user a step the CLI would demand. */
    private readonly isDraft = false,
  ) {
    this.model = config.model;
    this.license = config.license;
    this.tables = (config instanceof Transaction ? config.snapshot() : config).tables;
  }

  /** Adds or replaces a row; fields left out take their defaults. */
  put<K extends Row, R extends Row>(table: Table<string, K, R>, values: NoInfer<K & Partial<R>>): void {
    const text = table.keyOf(values);
    this.change(table, text, rowsOf(this, table.id).get(text), table.make(values));
  }

  /** Changes some fields of a row. Pass `{}` as the key of switch-wide settings. */
  update<K extends Row, R extends Row>(
    table: Table<string, K, R>,
    key: NoInfer<Key<K>>,
    changes: NoInfer<Partial<R>>,
  ): void {
    const text = table.keyOf(key);
    const before = rowsOf(this, table.id).get(text);
    this.change(table, text, before, Object.assign({}, before ?? table.absent(key), changes));
  }

  /** Deletes a row, or resets settings, and deals with whatever refers to it. `force` overrides what would refuse it. */
  remove<K extends Row, R extends Row>(table: Table<string, K, R>, key: NoInfer<Key<K>>, force = false): void {
    const row = table.get(this, key);
    if (!force && table.options.permanent?.(row))
      refuse(`The ${table.describe(row)} is built in and cannot be deleted.`);
    releaseReferences(this, table, row, force);
    this.change(table, table.keyOf(key), table.find(this, key), undefined);
  }

  /** Writes a row and nothing else: no reaction runs. */
  write(table: Table, key: string, row: Row | undefined): boolean {
    return this.replace(table, key, rowsOf(this, table.id).get(key), row);
  }

  /** For a reaction: refuses a command at once, but a draft only if the fault is still there after all its edits. */
  require(fault: Precondition["fault"], field?: string): void {
    const message = fault(this);
    if (!message) return;
    if (!this.isDraft) refuse(message, field);
    this.unmet.push({ write: this.journal.length - 1, field, fault });
  }

  /** Takes back every write since the journal had this length. */
  rollBack(mark: number): void {
    this.unmet = this.unmet.filter(({ write }) => write < mark);
    for (const { table, key, before } of this.journal.splice(mark).reverse()) this.store(table, key, before);
  }

  /** The configuration as it now stands. Later writes do not touch it. */
  snapshot(): Config {
    this.own = undefined;
    return { model: this.model, license: this.license, tables: this.tables };
  }

  private change(table: Table, key: string, before: Row | undefined, after: Row | undefined): void {
    if (!this.replace(table, key, before, after)) return;
    const reactions = this.schema.reactionsTo(table);
    if (reactions.length === 0) return;
    const absent = table.kind === "settings" && !(before && after) ? table.blank(after ?? before) : undefined;
    for (const reaction of reactions) {
      if (this.isDraft || !reaction.draftOnly) reaction.react(this, before ?? absent, after ?? absent);
    }
  }

  private replace(table: Table, key: string, before: Row | undefined, row: Row | undefined): boolean {
    const after = row && table.kind === "settings" && table.isBlank(row) ? undefined : row;
    if (sameRow(before, after)) return false;
    this.journal.push({ table, key, before });
    this.store(table, key, after);
    return true;
  }

  private store(table: Table, key: string, row: Row | undefined): void {
    const { tables, copies } = (this.own ??= { tables: copyOf(this.tables), copies: new Set() });
    this.tables = tables;
    let rows = rowsOf(this, table.id);
    if (!copies.has(rows)) {
      rows = rows.copy();
      copies.add(rows);
      tables.set(table.id, rows);
    }
    rows.write(key, row);
  }
}
