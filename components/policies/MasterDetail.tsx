import { Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { TableRows } from "@/lib/switch/types";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { Edited } from "../forms/columns";
import { RemoveDialog } from "../forms/RemoveDialog";
import { RowDrawer } from "../forms/RowDrawer";
import type { FieldName } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Button } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { classes } from "../ui/classes";
import { FilterBox } from "../ui/fields";
import { useUrlState } from "../ui/Tabs";
import { UsedBy } from "./UsedBy";

const FILTER_FROM = 8;

type PolicyTable = "accessProfiles" | "routeMaps";

interface Props<Id extends PolicyTable, R = TableRows[Id]> {
  readonly table: Id;
  /** The label of the button that adds one. */
  readonly add: string;
  readonly empty: ReactNode;
  /** Where one can be put to use. */
  readonly unused: string;
  /** The fields of the form that makes one. Afterwards it can only be renamed. */
  readonly fields: readonly FieldName<Id>[];
  caption(row: R): string;
  /** Whether the draft changes its entries. */
  isEdited(row: R): boolean;
  settings?(row: R): ReactNode;
  children(row: R): ReactNode;
}

/** A page of named policies: the list, and beside it the chosen one with its entries and its users. */
export function MasterDetail<Id extends PolicyTable>({ table, add, caption, isEdited, ...detail }: Props<Id>) {
  const view = useTable(table);
  const [wanted, setWanted] = useUrlState("name");
  const [filter, setFilter] = useState("");
  const [open, setOpen] = useState<{ action: "edit" | "remove"; row?: TableRows[Id] }>();
  const current = view.rows.find(({ name }) => name.toLowerCase() === wanted?.toLowerCase()) ?? view.rows[0];
  const listed = view.rows.filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase()));

  function closeForm(row?: TableRows[Id]): void {
    setOpen(undefined);
    if (row) setWanted(row.name.trim());
  }

  const item = (row: TableRows[Id]) => (
    <li key={row.name}>
      <button
        type="button"
        aria-current={row === current}
        onClick={() => setWanted(row.name)}
        className={classes(
          "w-full cursor-pointer px-3.5 py-2 text-left -outline-offset-2",
          row === current ? "bg-accent-soft" : "hover:bg-page",
        )}
      >
        <Edited when={view.isEdited(row) || isEdited(row)}>
          <span className="font-medium break-all">{row.name}</span>
        </Edited>
        <span className="block text-xs text-muted">{caption(row)}</span>
      </button>
    </li>
  );
  return (
    <Page
      note={count(view.rows.length, view.spec.noun)}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setOpen({ action: "edit" })}>
          {add}
        </Button>
      }
    >
      {current ? (
        <div className="grid items-start gap-3.5 @2xl:grid-cols-[12.5rem_minmax(0,1fr)]">
          <Card flush>
            {(view.rows.length > FILTER_FROM || filter !== "") && (
              <div className="border-b p-2.5">
                <FilterBox label="Filter by name" value={filter} onChange={setFilter} />
              </div>
            )}
            <ul aria-label={`Choose the ${view.spec.noun}`} className="max-h-[70vh] divide-y overflow-auto">
              {listed.map(item)}
            </ul>
          </Card>
          <div key={current.name} className="flex flex-col gap-3.5">
            <Card
              title={current.name}
              note={caption(current)}
              actions={
                <>
                  <Button icon={Pencil} onPress={() => setOpen({ action: "edit", row: current })}>
                    Rename
                  </Button>
                  <Button icon={Trash2} onPress={() => setOpen({ action: "remove", row: current })}>
                    Delete
                  </Button>
                </>
              }
            >
              {detail.settings?.(current)}
              <UsedBy table={table} row={current} unused={detail.unused} />
            </Card>
            {detail.children(current)}
          </div>
        </div>
      ) : (
        <Card flush>
          <Empty>{detail.empty}</Empty>
        </Card>
      )}
      {open?.action === "edit" && (
        <RowDrawer
          key={open.row?.name}
          table={table}
          row={open.row}
          fields={open.row ? (["name"] as FieldName<Id>[]) : detail.fields}
          onClose={closeForm}
        />
      )}
      {open?.action === "remove" && open.row && (
        <RemoveDialog table={table} row={open.row} onClose={() => setOpen(undefined)} />
      )}
    </Page>
  );
}
