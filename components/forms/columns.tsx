import type { ReactNode } from "react";
import type { Row } from "@/lib/config/config";
import type { FieldSpec } from "@/lib/switch/reference";
import type { TableView } from "../draft/tables";
import { Badge } from "../ui/Badge";
import type { Column } from "../ui/DataTable";
import { NONE } from "../ui/format";
import { shownText } from "./values";

/** A column that shows a declared field. */
export function fieldColumn<R extends Row>(
  { spec }: Pick<TableView, "spec">,
  name: keyof R & string,
  header?: string,
): Column<R> {
  const field = spec.fields[name] as FieldSpec;
  const { type } = field;
  const isCode =
    ["port", "ports", "integer", "list"].includes(type.kind) || (type.kind === "text" && type.example !== undefined);
  return {
    header: header ?? field.label,
    value: (row) => shownText(field, row[name]),
    kind: isCode ? "code" : undefined,
  };
}

/** Field names become their columns. A page's own columns stay as they are. */
export function columnsOf<R>(view: Pick<TableView, "spec">, wanted: readonly (string | Column<R>)[]): Column<R>[] {
  return wanted.map((column) => (typeof column === "string" ? (fieldColumn<Row>(view, column) as Column<R>) : column));
}

export function Edited({ when, children }: { when: boolean; children: ReactNode }) {
  return (
    <span className="inline-flex flex-wrap items-center gap-x-2">
      {children}
      {when && <Badge tone="warn">edited</Badge>}
    </span>
  );
}

/** The same columns, the first marking the rows that the draft changes. */
export function markingEdits<R>([first, ...rest]: readonly Column<R>[], isEdited: (row: R) => boolean): Column<R>[] {
  if (!first) return [];
  return [
    {
      ...first,
      cell: (row) => <Edited when={isEdited(row)}>{first.cell?.(row) ?? (`${first.value(row) ?? ""}` || NONE)}</Edited>,
    },
    ...rest,
  ];
}
