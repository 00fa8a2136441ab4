import { Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Row } from "@/lib/config/config";
import type { TableId, TableRows } from "@/lib/switch/types";
import { useTables } from "../draft/tables";
import { Button, IconButton } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";
import { columnsOf, markingEdits } from "./columns";
import { RemoveDialog } from "./RemoveDialog";
import { RowDrawer, type RowDrawerProps } from "./RowDrawer";
import { editableFields, type FieldName } from "./Settings";

interface Props<Id extends TableId, R = TableRows[Id]> extends Pick<
  RowDrawerProps<Id>,
  "table" | "fields" | "onDemand" | "adapt" | "summary" | "more" | "initial"
> {
  readonly title: string;
  readonly note?: ReactNode;
  /** The label of the button that adds a row. */
  readonly add: string;
  /** What such rows are for, shown while there are none. */
  readonly empty: ReactNode;
  /** Field names, or columns of the page's own. Every field when left out. */
  readonly columns?: readonly (FieldName<Id> | Column<R>)[];
  /** The rows to show, where not all or not in the order of their keys. */
  readonly rows?: readonly R[];
  /** False for a built-in row that the table does not list as permanent. */
  canRemove?(row: R): boolean;
  canEdit?(row: R): boolean;
  /** What else goes with a row that is deleted. */
  removalNote?(row: R): ReactNode;
  /** Makes a click select the row rather than edit it. It is also called for a row just added or renamed. */
  onSelect?(row: R): void;
  isSelected?(row: R): boolean;
  readonly tools?: ReactNode;
  /** Further buttons on each row, before Edit and Delete. */
  actions?(row: R): ReactNode;
}

/** A table of objects or entries, with the forms that add, change and delete them. */
export function RowsCard<Id extends TableId>({
  table,
  title,
  note,
  add,
  empty,
  columns,
  rows,
  canRemove,
  canEdit,
  removalNote,
  onSelect,
  isSelected,
  tools,
  actions: moreActions,
  ...form
}: Props<Id>) {
  type R = TableRows[Id];
  const view = useTables().view(table);
  const [open, setOpen] = useState<{ action: "edit" | "remove"; row?: R }>();
  const asRow = (row: R) => row as Row;
  const edit = (row: R) => (canEdit?.(row) ?? true) && setOpen({ action: "edit", row });

  const shown = columnsOf<R>(view, columns ?? [...view.spec.key, ...editableFields(view.spec)]);
  const isFull = view.rows.length >= (view.spec.max ?? Infinity);

  function closeForm(row?: R): void {
    setOpen(undefined);
    if (row) onSelect?.(row);
  }

  const actions = (row: R) => (
    <>
      {moreActions?.(row)}
      {(canEdit?.(row) ?? true) && (
        <IconButton label={`Edit ${view.describe(asRow(row))}`} icon={Pencil} onPress={() => edit(row)} />
      )}
      {!view.isPermanent(asRow(row)) && (canRemove?.(row) ?? true) ? (
        <IconButton
          label={`Delete ${view.describe(asRow(row))}`}
          icon={Trash2}
          onPress={() => setOpen({ action: "remove", row })}
        />
      ) : (
        <span className="size-7" />
      )}
    </>
  );
  const addButton = (
    <Button icon={Plus} isDisabled={isFull} onPress={() => setOpen({ action: "edit" })}>
      {add}
    </Button>
  );

  return (
    <>
      <TableCard<R>
        title={title}
        note={isFull ? `The limit is ${view.spec.max}.` : note}
        tools={
          <>
            {tools}
            {addButton}
          </>
        }
        rows={rows ?? (view.rows as readonly R[])}
        columns={markingEdits(shown, (row) => view.isEdited(asRow(row)))}
        rowKey={(row) => view.keyOf(asRow(row))}
        empty={empty}
        onOpen={onSelect ?? edit}
        isSelected={isSelected}
        actions={actions}
      />
      {open?.action === "edit" && (
        <RowDrawer
          key={open.row ? view.keyOf(asRow(open.row)) : ""}
          table={table}
          row={open.row}
          {...form}
          onClose={closeForm}
        />
      )}
      {open?.action === "remove" && open.row && (
        <RemoveDialog table={table} row={asRow(open.row)} onClose={() => setOpen(undefined)}>
          {removalNote?.(open.row)}
        </RemoveDialog>
      )}
    </>
  );
}
