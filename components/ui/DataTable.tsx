import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { compareNatural } from "@/lib/values/names";
import { Empty } from "./Card";
import { classes } from "./classes";
import { formatNumber, NONE } from "./format";

export type CellValue = string | number | null;

export interface Column<T> {
  readonly header: string;
  /** What the column sorts, filters and exports by, and shows unless there is a `cell`. */
  value(row: T): CellValue;
  cell?(row: T): ReactNode;
  /** `number` stands to the right and sorts largest first; `code` is for addresses, ports and tags; `prose` wraps. */
  readonly kind?: "number" | "code" | "prose";
}

export interface DataTableProps<T> {
  readonly label: string;
  readonly rows: readonly T[];
  readonly columns: readonly Column<T>[];
  rowKey(row: T, index: number): string;
  /** What to say, and what to do next, when there are no rows. */
  readonly empty: ReactNode;
  /** Shows only the rows that hold each word of this. */
  readonly filter?: string;
  /** Makes a row clickable, and its first cell a button. */
  onOpen?(row: T): void;
  isSelected?(row: T): boolean;
  actions?(row: T): ReactNode;
}

interface Sorting {
  readonly header: string;
  readonly direction: "ascending" | "descending";
}

/** Beyond this many rows, only those in view are drawn. */
const VIRTUAL_FROM = 120;
const ROW_HEIGHT = 35;

const KINDS = {
  number: "text-right tabular-nums",
  code: "font-mono text-xs",
  prose: "min-w-48 whitespace-normal py-1.5",
};

function compare(a: CellValue, b: CellValue): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return compareNatural(`${a ?? ""}`.toLowerCase(), `${b ?? ""}`.toLowerCase());
}

function sortedBy<T>(rows: readonly T[], columns: readonly Column<T>[], sorting: Sorting | undefined): readonly T[] {
  const column = columns.find(({ header }) => header === sorting?.header);
  if (!column) return rows;
  const sign = sorting?.direction === "ascending" ? 1 : -1;
  return rows
    .map((row) => ({ row, value: column.value(row) }))
    .sort((a, b) => sign * compare(a.value, b.value))
    .map(({ row }) => row);
}

/** Clicks on a heading sort one way, then the other, then not at all. */
function nextSorting<T>({ header, kind }: Column<T>, sorting: Sorting | undefined): Sorting | undefined {
  const [first, second] =
    kind === "number" ? (["descending", "ascending"] as const) : (["ascending", "descending"] as const);
  if (sorting?.header !== header) return { header, direction: first };
  return sorting.direction === first ? { header, direction: second } : undefined;
}

export function matching<T>(rows: readonly T[], columns: readonly Column<T>[], filter = ""): readonly T[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => {
    const text = columns
      .map((column) => column.value(row) ?? "")
      .join("\n")
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

function content<T>(column: Column<T>, row: T): ReactNode {
  if (column.cell) return column.cell(row);
  const value = column.value(row);
  if (value === null || value === "") return <span className="text-muted">{NONE}</span>;
  return column.kind === "number" && typeof value === "number" ? formatNumber(value) : value;
}

/** Rows stand in the order given until a heading is clicked. */
export function DataTable<T extends object>({
  label,
  rows,
  columns,
  rowKey,
  empty,
  filter,
  onOpen,
  isSelected,
  actions,
}: DataTableProps<T>) {
  "use no memo";
  const [sorting, setSorting] = useState<Sorting>();
  const sorted = sortedBy(matching(rows, columns, filter), columns, sorting);

  const scroller = useRef<HTMLDivElement>(null);
  const isLong = sorted.length > VIRTUAL_FROM;
  // eslint-disable-next-line react-hooks/incompatible-library -- the directive above keeps this component unmemoised
  const virtual = useVirtualizer({
    count: sorted.length,
    enabled: isLong,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  const inView = virtual.getVirtualItems();
  const [first, end] = isLong ? [inView[0]?.index ?? 0, (inView.at(-1)?.index ?? 0) + 1] : [0, sorted.length];

  if (sorted.length === 0) return <Empty>{rows.length > 0 ? `Nothing matches “${filter}”.` : empty}</Empty>;
  return (
    <div
      ref={scroller}
      role="group"
      aria-label={`${label} table`}
      tabIndex={0}
      className={classes("relative overflow-auto -outline-offset-2", isLong && "max-h-[70vh]")}
    >
      <table aria-label={label} className="w-full whitespace-nowrap">
        <thead className="sticky top-0 z-10 bg-surface text-xs text-muted shadow-[0_1px_0_var(--color-line)]">
          <tr>
            {columns.map((column) => {
              const { header, kind } = column;
              const direction = sorting?.header === header ? sorting.direction : undefined;
              const Arrow = direction === "ascending" ? ArrowUp : ArrowDown;
              return (
                <th
                  key={header}
                  scope="col"
                  aria-sort={direction}
                  className={classes(
                    "h-8 px-2.5 first:pl-3.5 last:pr-3.5",
                    kind === "number" ? "text-right" : "text-left",
                  )}
                >
                  <button
                    type="button"
                    onClick={() => setSorting(nextSorting(column, sorting))}
                    className="inline-flex cursor-pointer items-center gap-1 font-semibold hover:text-ink"
                  >
                    {header}
                    {direction && <Arrow size={12} aria-hidden />}
                  </button>
                </th>
              );
            })}
            {actions && (
              <th scope="col">
                <span className="sr-only">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {first > 0 && <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />}
          {sorted.slice(first, end).map((row, offset) => (
            <tr
              key={rowKey(row, first + offset)}
              onClick={onOpen && (() => onOpen(row))}
              style={{ height: ROW_HEIGHT }}
              className={classes(
                "border-t first:border-0",
                onOpen && "cursor-pointer",
                isSelected?.(row) ? "bg-accent-soft" : "hover:bg-page",
              )}
            >
              {columns.map((column, index) => (
                <td
                  key={column.header}
                  className={classes(
                    "px-2.5 first:pl-3.5 last:pr-3.5",
                    column.kind && KINDS[column.kind],
                    index === 0 && column.kind !== "prose" && "font-medium",
                  )}
                >
                  {index === 0 && onOpen ? (
                    <button type="button" className="cursor-pointer text-left">
                      {content(column, row)}
                    </button>
                  ) : (
                    content(column, row)
                  )}
                </td>
              ))}
              {actions && (
                <td className="w-0 pr-2" onClick={(event) => event.stopPropagation()}>
                  <div className="flex justify-end gap-0.5">{actions(row)}</div>
                </td>
              )}
            </tr>
          ))}
          {end < sorted.length && <tr aria-hidden style={{ height: (sorted.length - end) * ROW_HEIGHT }} />}
        </tbody>
      </table>
    </div>
  );
}
