import { isList, rowsOf, sameValue, type Config, type Row, type Value } from "@/lib/config/config";
import type { Table } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";

/** One thing that a command can decide: a field of a row or, without `field`, whether the row exists. */
export interface Cell {
  readonly table: Table;
  readonly key: string;
  readonly field?: string;
}

export const cellId = ({ table, key, field = "" }: Cell) => `${table.id}\n${key}\n${field}`;

export function valueAt(config: Config, { table, key, field }: Cell): Value {
  const row = rowsOf(config, table.id).get(key);
  if (field === undefined) return row !== undefined;
  return (row ?? table.make({}))[field] ?? null;
}

/** What was decided since the journal had this length. Lists are left out: commands add to them and take from them. */
export function cellsWritten(tx: Transaction, mark: number): Cell[] {
  return tx.journal.slice(mark).flatMap(({ table, key, before }) => {
    const after = rowsOf(tx, table.id).get(key);
    const existence = table.kind !== "settings" && !(before && after) ? [{ table, key }] : [];
    if (!after && existence.length > 0) return existence;
    const [was, is]: Row[] = [before ?? table.make({}), after ?? table.make({})];
    const isAddedTo = (field: string) => isList(is?.[field]) && table.field(field).default !== undefined;
    const fields = Object.keys(table.fields).filter(
      (field) => !table.keyNames.includes(field) && !isAddedTo(field) && !sameValue(was?.[field], is?.[field]),
    );
    return [...existence, ...fields.map((field) => ({ table, key, field }))];
  });
}
