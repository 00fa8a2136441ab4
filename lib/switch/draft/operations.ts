import type { Scalar } from "@/lib/cli/value-type";
import { changedKeys, changedTables, isList, rowsOf, type Config, type Row, type Value } from "@/lib/config/config";
import { readField } from "@/lib/config/input";
import { renameObject, sortScalars } from "@/lib/config/references";
import type { Table } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import { Refusal, refuse } from "@/lib/values/problem";
import { schema } from "../features";
import { importConfig, importFragment } from "../import";
import { findRenames, renameFault, type Rename } from "../plan/renames";
import type { Operation, Source } from "./edits";
import { underPresentNames, undoChange } from "./undo";

export interface Workspace {
  readonly tx: Transaction;
  readonly renames: Rename[];
  stored(source: Source): Config;
  /** Notes a bad value. The rest of the operation still applies, so that the page can go on showing it. */
  reject(refusal: Refusal): void;
}

function readKey(table: Table, input: Row, config: Config): Row {
  return Object.fromEntries(table.keyNames.map((name) => [name, readField(table, name, input[name] ?? null, config)]));
}

function readValues({ tx, reject }: Workspace, table: Table, input: Row): Row {
  const values: Record<string, Value> = {};
  for (const name of Object.keys(input).filter((each) => !table.keyNames.includes(each))) {
    try {
      const { readOnly, label, type } = table.field(name);
      if (readOnly) refuse(`${label} is set by the switch.`, name);
      const value = readField(table, name, input[name] ?? null, tx);
      values[name] = isList(value) && type.item ? inListOrder(table, name, value) : value;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reject(error);
    }
  }
  return values;
}

function inListOrder(table: Table, name: string, items: readonly Scalar[]): readonly Scalar[] {
  return table.field(name).ordered ? [...new Set(items)] : sortScalars(items);
}

function create(workspace: Workspace, table: Table, input: Row): void {
  const { tx } = workspace;
  const needed = Object.keys(table.fields).filter((name) => table.field(name).default === undefined);
  const values = readValues(workspace, table, { ...Object.fromEntries(needed.map((name) => [name, null])), ...input });
  const key = readKey(table, input, tx);
  if (table.kind === "objects") schema.claimName(tx, `${key.name}`);
  if (table.find(tx, key)) refuse(`The ${table.describe(key)} already exists.`, table.keyNames[0]);
  if (needed.every((name) => name in key || name in values)) tx.put(table, { ...key, ...values });
}

function noteRename(renames: Rename[], rename: Rename): void {
  const index = renames.findIndex(({ table, to }) => table === rename.table && to === rename.from);
  const [earlier] = index < 0 ? [] : renames.splice(index, 1);
  renames.push({ ...rename, from: earlier?.from ?? rename.from });
}

function replaceWith(tx: Transaction, config: Config): void {
  for (const id of changedTables(tx, config)) {
    for (const key of changedKeys(tx, config, id)) tx.write(schema.table(id), key, rowsOf(config, id).get(key));
  }
}

export function applyOperation(workspace: Workspace, operation: Operation): void {
  const { tx } = workspace;
  switch (operation.op) {
    case "create":
      return create(workspace, schema.table(operation.table), operation.values);
    case "set": {
      const table = schema.table(operation.table);
      const values = readValues(workspace, table, operation.values);
      for (const key of operation.keys) tx.update(table, readKey(table, key, tx), values);
      return;
    }
    case "remove": {
      const table = schema.table(operation.table);
      // What someone else has already deleted needs no command.
      if (table.find(tx, operation.key)) tx.remove(table, operation.key);
      return;
    }
    case "rename": {
      const table = schema.table(operation.table);
      const [from, to] = [`${table.get(tx, operation.from).name}`, `${readField(table, "name", operation.to, tx)}`];
      const original = workspace.renames.find((each) => each.table === table.id && each.to === from)?.from ?? from;
      const fault = to !== original && renameFault(tx, { table: table.id, from, to });
      if (fault) refuse(fault, "name");
      renameObject(tx, table, from, to);
      return noteRename(workspace.renames, { table: table.id, from, to });
    }
    case "members": {
      const { field, add, remove } = operation;
      const table = schema.table(operation.table);
      const row = table.get(tx, readKey(table, operation.key, tx));
      const [list, added] = [row[field], readValues(workspace, table, { [field]: add })[field] ?? []];
      if (!isList(list) || !isList(added)) return refuse(`${table.field(field).label} is not a list.`);
      return tx.update(table, row, {
        [field]: inListOrder(table, field, [...list.filter((item) => !remove.includes(item)), ...added]),
      });
    }
    case "restore":
      return replaceWith(tx, workspace.stored(operation.source));
    case "undo": {
      const stored = [workspace.stored(operation.revision - 1), workspace.stored(operation.revision)] as const;
      const [before, after] = underPresentNames(...stored, tx);
      const renames = findRenames(after, before);
      undoChange(tx, before, after, renames);
      return renames.forEach((rename) => noteRename(workspace.renames, rename));
    }
    case "script": {
      const { config, errors } = operation.replace
        ? importConfig(operation.text, tx)
        : importFragment(tx.snapshot(), operation.text);
      for (const { line, message } of errors) workspace.reject(new Refusal(`Line ${line}: ${message}`));
      return replaceWith(tx, config);
    }
  }
}
