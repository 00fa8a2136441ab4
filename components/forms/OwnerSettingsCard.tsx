import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Row } from "@/lib/config/config";
import type { TableId, TableRows } from "@/lib/switch/types";
import { capitalise } from "@/lib/values/wording";
import { useTables } from "../draft/tables";
import { IconButton } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { Drawer } from "../ui/Drawer";
import { TableCard } from "../ui/TableCard";
import { columnsOf, markingEdits } from "./columns";
import { editableFields, SettingFields, type FieldName } from "./Settings";

interface Props<Id extends TableId, R = TableRows[Id]> {
  readonly table: Id;
  readonly title: string;
  readonly note?: ReactNode;
  /** The keys of the rows to list, such as each VLAN that has an address. */
  readonly owners: readonly Partial<R>[];
  readonly empty: ReactNode;
  readonly columns?: readonly (FieldName<Id> | Column<R>)[];
  readonly fields?: readonly FieldName<Id>[];
  /** More in the form, such as the owner's settings in other tables. */
  more?(row: R): ReactNode;
  readonly tools?: ReactNode;
}

/** Settings that each VLAN or other owner has: a row for each, and a form for one. */
export function OwnerSettingsCard<Id extends TableId>({ table, owners, columns, fields, more, ...card }: Props<Id>) {
  type R = TableRows[Id];
  const view = useTables().view(table);
  const [editing, setEditing] = useState<R>();
  const asRow = (row: Partial<R>) => row as Row;
  const names = columns ?? [...view.spec.key, ...(fields ?? editableFields(view.spec))];
  const shown = columnsOf<R>(view, names);
  return (
    <>
      <TableCard<R>
        {...card}
        rows={owners.map((owner) => view.get(view.keyValues(asRow(owner))) as R)}
        columns={markingEdits(shown, (row) => view.isEdited(asRow(row)))}
        rowKey={(row) => view.keyOf(asRow(row))}
        onOpen={setEditing}
        isSelected={(row) => editing !== undefined && view.keyOf(asRow(row)) === view.keyOf(asRow(editing))}
        actions={(row) => (
          <IconButton label={`Edit ${view.describe(asRow(row))}`} icon={Pencil} onPress={() => setEditing(row)} />
        )}
      />
      {editing && (
        <Drawer title={capitalise(view.describe(asRow(editing)))} onDone={() => setEditing(undefined)}>
          <SettingFields table={table} keys={[editing]} fields={fields} />
          {more?.(view.get(view.keyValues(asRow(editing))) as R)}
        </Drawer>
      )}
    </>
  );
}
