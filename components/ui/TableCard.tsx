import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "./Button";
import { Card } from "./Card";
import { DataTable, matching, type DataTableProps } from "./DataTable";
import { downloadText, toCsv } from "./download";
import { FilterBox } from "./fields";

/** A table with more rows than this gets a filter. */
const FILTER_FROM = 8;

interface Props<T> extends Omit<DataTableProps<T>, "label" | "filter"> {
  readonly title: string;
  readonly note?: ReactNode;
  /** Buttons and pickers in the heading. */
  readonly tools?: ReactNode;
  /** Offers the rows as a CSV file of this name. */
  readonly csv?: string;
  readonly initialFilter?: string;
}

/** A titled table, with a filter once it is long. */
export function TableCard<T extends object>({ title, note, tools, csv, initialFilter = "", ...table }: Props<T>) {
  const [filter, setFilter] = useState(initialFilter);
  const { rows, columns } = table;

  function download(): void {
    const cells = matching(rows, columns, filter).map((row) => columns.map((column) => column.value(row)));
    downloadText(`${csv}.csv`, toCsv([columns.map((column) => column.header), ...cells]), "text/csv");
  }

  const actions = (
    <>
      {(rows.length > FILTER_FROM || filter !== "") && (
        <FilterBox label={`Filter ${title}`} value={filter} onChange={setFilter} />
      )}
      {csv && rows.length > 0 && (
        <Button icon={Download} onPress={download}>
          CSV
        </Button>
      )}
      {tools}
    </>
  );
  return (
    <Card title={title} note={note} actions={actions} flush>
      <DataTable {...table} label={title} filter={filter} />
    </Card>
  );
}
