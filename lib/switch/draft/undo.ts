import { changedKeys, isList, rowsOf, sameValue, type Config, type Row, type Value } from "@/lib/config/config";
import { renameObject, sortScalars } from "@/lib/config/references";
import type { Table } from "@/lib/config/table";
import { Transaction } from "@/lib/config/transaction";
import { schema } from "../features";
import { findRenames, spareName, type Rename } from "../plan/renames";

/** Goes by way of spare names, so that two objects can swap theirs. */
function renameAll(tx: Transaction, renames: readonly Rename[]): void {
  const parked = renames
    .filter(({ table, from }) => schema.table(table).find(tx, from))
    .map(({ table, from, to }) => {
      const spare = spareName(tx);
      renameObject(tx, schema.table(table), from, spare);
      return { table, from: spare, to };
    });
  for (const { table, from, to } of parked) renameObject(tx, schema.table(table), from, to);
}

/** Both sides of an old change, with the objects that have been renamed since under the names that they have now. */
export function underPresentNames(before: Config, after: Config, now: Config): [Config, Config] {
  const since = findRenames(after, now);
  // Where the change itself was a rename, its old name is the one to go back to.
  const undone = findRenames(after, before);
  const untouched = since.filter(({ from }) => !undone.some((rename) => rename.from === from || rename.to === from));
  const renamed = (config: Config, renames: readonly Rename[]) => {
    const tx = new Transaction(config, schema);
    renameAll(tx, renames);
    return tx.snapshot();
  };
  return [renamed(before, untouched), renamed(after, since)];
}

function undoValue(before: Value, after: Value, now: Value): Value {
  if (sameValue(after, now) || !isList(before) || !isList(after) || !isList(now)) return before;
  const gained = after.filter((item) => !before.includes(item));
  const lost = before.filter((item) => !after.includes(item));
  return sortScalars([...now.filter((item) => !gained.includes(item)), ...lost]);
}

function undoRow(before: Row, after: Row, now: Row): Row {
  const changed = Object.keys(before).filter((name) => !sameValue(before[name], after[name]));
  return {
    ...now,
    ...Object.fromEntries(
      changed.map((name) => [name, undoValue(before[name] ?? null, after[name] ?? null, now[name] ?? null)]),
    ),
  };
}

/** Takes back the change from `before` to `after`, value by value, so that whatever has been changed since stays. */
export function undoChange(tx: Transaction, before: Config, changed: Config, renames: readonly Rename[]): void {
  const after = new Transaction(changed, schema);
  // Whatever took an old name in the same change has to go before the name can be given back.
  for (const { to } of renames) {
    const usurper = schema.objectNamed(after, to);
    if (!usurper || renames.some(({ from }) => from.toLowerCase() === to.toLowerCase())) continue;
    for (const side of [after, tx])
      if (usurper.table.find(side, usurper.row)) side.remove(usurper.table, usurper.row, true);
  }
  renameAll(after, renames);
  renameAll(tx, renames);

  const created: [Table, Row][] = [];
  for (const table of schema.tables) {
    for (const key of changedKeys(before, after, table.id)) {
      const stored = [before, after, tx].map((config) => rowsOf(config, table.id).get(key));
      const absent = table.kind === "settings" ? table.make(table.keyValues(stored[0] ?? stored[1])) : undefined;
      const [was, became, now] = stored.map((row) => row ?? absent);
      if (was && became) tx.write(table, key, now && undoRow(was, became, now));
      else if (was) tx.write(table, key, was);
      else if (now) created.unshift([table, now]);
    }
  }
  for (const [table, row] of created) if (table.find(tx, row)) tx.remove(table, row);
}
