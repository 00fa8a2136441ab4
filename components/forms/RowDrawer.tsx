import { useState, type ReactNode } from "react";
import type { Row, Value } from "@/lib/config/config";
import type { Operation } from "@/lib/switch/draft/edits";
import type { FieldSpec } from "@/lib/switch/reference";
import type { TableId, TableRows } from "@/lib/switch/types";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { newEditId } from "../draft/store";
import { useTables, type TableView } from "../draft/tables";
import { Drawer } from "../ui/Drawer";
import { Notice } from "../ui/Notice";
import { asInput, editableFields, type FieldName } from "./Settings";
import { ValueField } from "./ValueField";

export interface RowDrawerProps<Id extends TableId> {
  readonly table: Id;
  /** The row to edit. Without one, the form creates a row. */
  readonly row?: TableRows[Id];
  /** Values that a new row starts with. Those not among `fields` are fixed. */
  readonly initial?: Partial<TableRows[Id]>;
  /** The fields, key included; a function can make them depend on what is filled in. All of them when left out. */
  readonly fields?: readonly FieldName<Id>[] | ((values: TableRows[Id]) => readonly FieldName<Id>[]);
  /** More below the fields, such as the row's settings in other tables. Shown once the row is in the draft. */
  more?(row: TableRows[Id]): ReactNode;
  /** Given the row as it now is in the draft, unless the form was cancelled. */
  onClose(row?: TableRows[Id]): void;
}

function operationsFor({ spec }: TableView, original: Row | undefined, values: Row, changed: Row): Operation[] {
  const { id: table, key: keyNames } = spec;
  const only = (row: Row, wanted: (name: string) => boolean) =>
    asInput(Object.fromEntries(Object.entries(row).filter(([name]) => wanted(name))));
  const keyOf = (row: Row) => only(row, (name) => keyNames.includes(name));
  const create: Operation = { op: "create", table, values: only(values, (name) => !spec.fields[name]?.readOnly) };
  if (!original) return [create];

  const set: Operation = {
    op: "set",
    table,
    keys: [keyOf(values)],
    values: only(changed, (name) => !keyNames.includes(name)),
  };
  if (keyNames.every((name) => `${values[name]}` === `${original[name]}`)) return [set];
  if (spec.kind === "objects") return [{ op: "rename", table, from: `${original.name}`, to: `${values.name}` }, set];
  return [{ op: "remove", table, key: keyOf(original) }, create];
}

/** The form for one row. It is one edit in the draft, staged as it is typed; Cancel takes it out again. */
export function RowDrawer<Id extends TableId>({ table, row, initial, fields, more, onClose }: RowDrawerProps<Id>) {
  const { edits, stage, discard, errorsOf, isPlanning } = useDraft();
  const view = useTables().view(table);
  const [id] = useState(newEditId);
  const [original] = useState(row as Row | undefined);
  const [changed, setChanged] = useState<Row>({});
  const [triedToFinish, setTriedToFinish] = useState(false);

  const base = original ?? view.get(initial as Row);
  const namesFor = (current: Row) =>
    typeof fields === "function"
      ? fields(current as TableRows[Id])
      : (fields ?? [...view.spec.key, ...editableFields(view.spec)]);
  const values = { ...base, ...changed };
  const names: readonly string[] = namesFor(values);
  const errors = errorsOf(id);
  const drafted = view.find(values) as TableRows[Id] | undefined;

  function update(changes: Row): void {
    // A field that the form no longer shows goes back to its default, rather than being sent unseen.
    const hidden = names.filter((name) => !(namesFor({ ...values, ...changes }) as readonly string[]).includes(name));
    const next = {
      ...changed,
      ...changes,
      ...Object.fromEntries(hidden.map((name) => [name, view.spec.fields[name]?.default ?? null])),
    };
    setChanged(next);
    const label = `${original ? "Change" : "Add"} ${view.describe(original ?? { ...base, ...next })}`;
    stage(label, operationsFor(view, original, { ...base, ...next }, next), id);
  }

  function finish(): void {
    if (!original && !edits.some((edit) => edit.id === id)) update({});
    else if (errors.length === 0 || isPlanning) return onClose(drafted ?? (values as TableRows[Id]));
    setTriedToFinish(true);
  }

  function cancel(): void {
    discard([id]);
    onClose();
  }

  // A field that has not been reached yet is not marked as missing.
  const errorOn = (name: string) =>
    errors.find((error) => error.field === name && (triedToFinish || name in changed || values[name] !== null))
      ?.message;
  return (
    <Drawer
      title={original ? capitalise(view.describe(original)) : `New ${view.spec.noun}`}
      onDone={finish}
      onCancel={cancel}
    >
      {names.map((name) => {
        const field = view.spec.fields[name] as FieldSpec;
        return (
          <ValueField
            key={name}
            field={field}
            value={values[name] ?? null}
            error={errorOn(name)}
            onChange={(value: Value) => update({ [name]: value })}
          />
        );
      })}
      {errors
        .filter((error) => !names.includes(error.field ?? ""))
        .map(({ message }) => (
          <Notice key={message} kind="error">
            {message}
          </Notice>
        ))}
      {drafted &&
        (original !== undefined || (errors.length === 0 && !isPlanning) || edits.at(-1)?.id !== id) &&
        more?.(drafted)}
    </Drawer>
  );
}
