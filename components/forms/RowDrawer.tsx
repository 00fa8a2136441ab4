import { useState, type ReactNode } from "react";
import type { Row, Value } from "@/lib/config/config";
import type { Operation } from "@/lib/switch/draft/edits";
import type { FieldSpec } from "@/lib/switch/reference";
import type { TableId, TableRows } from "@/lib/switch/types";
import { capitalise } from "@/lib/values/wording";
import { belongsTo, PartOfEdit, useDraft } from "../draft/DraftProvider";
import { newEditId } from "../draft/store";
import { useTables, type TableView } from "../draft/tables";
import { Drawer } from "../ui/Drawer";
import { Notice } from "../ui/Notice";
import { OnDemandFields } from "./OnDemandFields";
import { asInput, editableFields, type FieldName } from "./Settings";
import { ValueField } from "./ValueField";

/** Changes to the declarations of some fields, for one form. */
export type Adaptations<Id extends TableId> = Partial<Record<FieldName<Id>, Partial<FieldSpec>>>;

export interface RowDrawerProps<Id extends TableId> {
  readonly table: Id;
  /** The row to edit. Without one, the form creates a row. */
  readonly row?: TableRows[Id];
  /** Values that a new row starts with. Those not among `fields` are fixed. */
  readonly initial?: Partial<TableRows[Id]>;
  /** The fields, key included; a function can make them depend on what is filled in. All of them when left out. */
  readonly fields?: readonly FieldName<Id>[] | ((values: TableRows[Id]) => readonly FieldName<Id>[]);
  /** Groups of further fields, by heading. Each is shown only once it has a value, or is picked from its group. */
  readonly onDemand?: Readonly<Record<string, readonly FieldName<Id>[]>>;
  /** Narrows fields to what is filled in, such as the actions that a protocol allows. */
  adapt?(values: TableRows[Id]): Adaptations<Id>;
  /** Stays in view at the foot: what the row means as it now is in the draft. */
  summary?(row: TableRows[Id]): ReactNode;
  readonly title?: string;
  /** Further fields that do not wait for the row. */
  readonly children?: ReactNode;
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

function renamedIn(operation: Operation, from: string, to: string): Operation {
  const rename = <T extends Row>(row: T) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [name, value === from.trim() || value === from ? to : value]),
    ) as T;
  if (operation.op === "set") return { ...operation, keys: operation.keys.map(rename) };
  if (operation.op === "create") return { ...operation, values: rename(operation.values) };
  return "key" in operation ? { ...operation, key: rename(operation.key) } : operation;
}

/** The form for one row. It is one edit in the draft, staged as it is typed; Cancel takes it out again. */
export function RowDrawer<Id extends TableId>(props: RowDrawerProps<Id>) {
  const { table, row, initial, fields, onDemand = {}, adapt, summary, title, children, more, onClose } = props;
  const { edits, stage, discard, errorsOf, isPlanning } = useDraft();
  const view = useTables().view(table);
  const [id] = useState(newEditId);
  const [original] = useState(row as Row | undefined);
  const [changed, setChanged] = useState<Row>({});
  const [triedToFinish, setTriedToFinish] = useState(false);

  // Fixed when the form opens: a suggested "next number" moves on as soon as this row is in the draft.
  const [base] = useState(() => original ?? view.get(initial as Row));
  const namesFor = (current: Row) =>
    typeof fields === "function"
      ? fields(current as TableRows[Id])
      : (fields ?? [...view.spec.key, ...editableFields(view.spec)]);
  const values = { ...base, ...changed };
  const names: readonly string[] = namesFor(values);
  const errors = errorsOf(id);
  const parts = edits.filter((edit) => belongsTo(id, edit));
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
    // What was set under `more` names this row, and must follow when its name is typed anew.
    for (const part of changes.name === undefined ? [] : parts) {
      stage(
        part.label,
        part.operations.map((each) => renamedIn(each, `${values.name}`, `${changes.name}`)),
        part.id,
      );
    }
  }

  function finish(): void {
    if (!original && !edits.some((edit) => edit.id === id)) update({});
    else if (errors.length === 0 || isPlanning) return onClose(drafted ?? (values as TableRows[Id]));
    setTriedToFinish(true);
  }

  function cancel(): void {
    discard([id, ...parts.map((part) => part.id)]);
    onClose();
  }

  // A field that has not been reached yet is not marked as missing.
  const errorOn = (name: string) =>
    errors.find((error) => error.field === name && (triedToFinish || name in changed || values[name] !== null))
      ?.message;
  const adaptations: Partial<Record<string, Partial<FieldSpec>>> = adapt?.(values as TableRows[Id]) ?? {};
  const control = (name: string) => (
    <ValueField
      key={name}
      field={{ ...(view.spec.fields[name] as FieldSpec), ...adaptations[name] }}
      value={values[name] ?? null}
      error={errorOn(name)}
      onChange={(value: Value) => update({ [name]: value })}
    />
  );
  const offered = [...names, ...Object.values(onDemand).flat()];
  // With a fault in the key, the row that is found is another one.
  const isOwnRow = !errors.some((error) => view.spec.key.includes(error.field ?? ""));
  return (
    <Drawer
      title={title ?? (original ? capitalise(view.describe(original)) : `New ${view.spec.noun}`)}
      summary={drafted && isOwnRow && summary?.(drafted)}
      onDone={finish}
      onCancel={cancel}
    >
      {names.map(control)}
      {Object.entries(onDemand).map(([heading, group]) => (
        <OnDemandFields key={heading} heading={heading} spec={view.spec} names={group} values={values}>
          {control}
        </OnDemandFields>
      ))}
      {children}
      {errors
        .filter((error) => !offered.includes(error.field ?? ""))
        .map(({ message }) => (
          <Notice key={message} kind="error">
            {message}
          </Notice>
        ))}
      {drafted &&
        (original !== undefined || (errors.length === 0 && !isPlanning) || edits.at(-1)?.id !== id) &&
        isOwnRow && <PartOfEdit id={id}>{more?.(drafted)}</PartOfEdit>}
    </Drawer>
  );
}
