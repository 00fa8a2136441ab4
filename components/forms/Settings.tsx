import type { ReactNode } from "react";
import type { Row, Value } from "@/lib/config/config";
import type { Operation } from "@/lib/switch/draft/edits";
import type { FieldSpec, TableSpec } from "@/lib/switch/reference";
import type { TableId, TableRows } from "@/lib/switch/types";
import { formatPorts, sortPorts } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { useTables, type TableView } from "../draft/tables";
import { Card } from "../ui/Card";
import { FieldGrid } from "../ui/fields";
import { ValueField } from "./ValueField";
import { shownText } from "./values";

export type FieldName<Id extends TableId> = keyof TableRows[Id] & string;

/** Values as an operation carries them. */
export const asInput = (row: Partial<Row>) => row as Extract<Operation, { op: "create" }>["values"];

/** The fields that a form offers unless told otherwise. */
export function editableFields({ fields, key }: TableSpec): string[] {
  return Object.keys(fields).filter((name) => !key.includes(name) && !fields[name]?.readOnly);
}

/** `Ports 1-4`, `VLAN staff`, `3 rows`: whose settings an edit changes. */
function subjectOf(view: TableView, keys: readonly Row[]): string {
  const portField = view.spec.key.find((name) => view.spec.fields[name]?.type.kind === "port");
  const [first = {}] = keys;
  function listOf(name: string): string {
    const values = [...new Set(keys.map((key) => `${key[name]}`))];
    return name === portField ? formatPorts(sortPorts(values)) : values.join(", ");
  }
  if (portField)
    return capitalise(view.describe(Object.fromEntries(view.spec.key.map((name) => [name, listOf(name)]))));
  return capitalise(view.describe(first)) + (keys.length > 1 ? ` and ${keys.length - 1} more` : "");
}

/** Reads and stages some fields of some rows, for a control of a page's own. A value is undefined where the rows differ. */
export function useFieldEdit(table: TableId, keys: readonly Row[], names: readonly string[]) {
  const { edits, isPlanning, errorsOf, stage } = useDraft();
  const view = useTables().view(table);
  const id = [table, keys.map((key) => view.keyOf(key)).join(), names.join()].join("/");
  const errors = errorsOf(id);
  const [operation] = edits.find((edit) => edit.id === id)?.operations ?? [];
  // Until the server has taken a value in, and for as long as it refuses it, the field shows what was given.
  const given = operation?.op === "set" && (isPlanning || errors.length > 0) ? operation.values : undefined;

  function valueOf(name: string): Value | undefined {
    if (given) return given[name];
    const [first, ...rest] = keys.map((key) => view.get(key)[name]);
    return rest.every((value) => JSON.stringify(value) === JSON.stringify(first)) ? first : undefined;
  }

  function set(values: Row, summary: string): void {
    stage(
      `${subjectOf(view, keys)}: ${summary}`,
      [{ op: "set", table, keys: keys.map(asInput), values: asInput(values) }],
      id,
    );
  }

  return { valueOf, set, error: errors[0]?.message };
}

interface FieldProps {
  readonly table: TableId;
  readonly keys: readonly Row[];
  readonly name: string;
  /** In place of the declared one, as where the same field of several rows stands side by side. */
  readonly label?: string;
}

/** One field of existing rows, staged as it changes. */
export function SettingField({ table, keys, name, label }: FieldProps) {
  const field = useTables().specs[table]?.fields[name] as FieldSpec;
  const { valueOf, set, error } = useFieldEdit(table, keys, [name]);
  const change = (value: Value) =>
    set({ [name]: value }, `${field.label} → ${shownText(field, value).split("\n")[0] || "empty"}`);
  return (
    <ValueField field={label ? { ...field, label } : field} value={valueOf(name)} onChange={change} error={error} />
  );
}

interface Props<Id extends TableId> {
  readonly table: Id;
  /** The rows to edit together. Leave it out for switch-wide settings. */
  readonly keys?: readonly Partial<TableRows[Id]>[];
  /** In order. All of them when left out. */
  readonly fields?: readonly FieldName<Id>[];
}

/** Fields of existing rows, each staged as it changes. A bulk edit touches only the fields that are set. */
export function SettingFields<Id extends TableId>({ table, keys, fields }: Props<Id>) {
  const view = useTables().view(table);
  const rowKeys = (keys ?? [{}]).map((key) => view.keyValues(key as Row));
  const identity = rowKeys.map((key) => view.keyOf(key)).join();
  return (fields ?? editableFields(view.spec)).map((name) => (
    <SettingField key={`${identity}/${name}`} table={table} keys={rowKeys} name={name} />
  ));
}

/** A card of one table's settings. `children` are further fields. */
export function SettingsCard<Id extends TableId>({
  title,
  note,
  children,
  ...fields
}: Props<Id> & { title: string; note?: ReactNode; children?: ReactNode }) {
  return (
    <Card title={title} note={note}>
      <FieldGrid>
        <SettingFields {...fields} />
        {children}
      </FieldGrid>
    </Card>
  );
}
