import { createContext, useContext, useMemo, type ReactNode } from "react";
import type { Row } from "@/lib/config/config";
import type { TableSpec } from "@/lib/switch/reference";
import type { TableId, TableRows } from "@/lib/switch/types";
import { compareNatural } from "@/lib/values/names";
import type { Answer } from "../api/client";
import { useDraft, type Preview } from "./DraftProvider";

/** Configuration pages show the draft; statistics show what is running. */
export type Side = "draft" | "running";

/** One table, as a page reads it. */
export class TableView<R extends Row = Row> {
  /** The stored rows. Settings that are all at their defaults have none: use `get`. */
  readonly rows: readonly R[];
  private readonly byKey: Map<string, Row>;
  private readonly defaults: Row;
  private readonly edited: ReadonlySet<string>;

  constructor(
    readonly spec: TableSpec,
    running: readonly (readonly [string, Row])[] = [],
    changes: Preview["changes"][string] = [],
  ) {
    this.byKey = new Map(running);
    const isAdding = changes.some(([key]) => !this.byKey.has(key));
    for (const [key, row] of changes) {
      if (row) this.byKey.set(key, row);
      else this.byKey.delete(key);
    }
    this.edited = new Set(changes.map(([key]) => key));
    this.defaults = Object.fromEntries(
      Object.entries(spec.fields).map(([name, field]) => [name, field.default ?? null]),
    );
    const keys = [...this.byKey.keys()];
    this.rows = (isAdding ? keys.sort(compareNatural) : keys).map((key) => this.byKey.get(key) as R);
  }

  /** The text that a row is stored under. */
  keyOf(key: Partial<R> = {}): string {
    return this.spec.key
      .map((name) => (this.spec.fields[name]?.caseless ? `${key[name] ?? null}`.toLowerCase() : `${key[name] ?? null}`))
      .join("|");
  }

  /** A row's key fields. */
  keyValues(row: Partial<R>): Row {
    return Object.fromEntries(this.spec.key.map((name) => [name, row[name] ?? null]));
  }

  find(key?: Partial<R>): R | undefined {
    return this.byKey.get(this.keyOf(key)) as R | undefined;
  }

  /** The row, or the defaults. */
  get(key: Partial<R> = {}): R {
    return this.find(key) ?? ({ ...this.defaults, ...key } as R);
  }

  isEdited(key?: Partial<R>): boolean {
    return this.edited.has(this.keyOf(key));
  }

  isPermanent(key: Partial<R>): boolean {
    return this.spec.permanent?.includes(this.keyOf(key)) ?? false;
  }

  /** `VLAN staff`. */
  describe(row: Partial<R>): string {
    const shown = this.spec.key.filter((name) => (row[name] ?? false) !== false && !this.spec.fields[name]?.secret);
    // A flag in a key reads as its label, not as "true".
    const words = shown.map((name) => (row[name] === true ? this.spec.fields[name]?.label.toLowerCase() : row[name]));
    return [this.spec.noun, ...words].join(" ");
  }
}

export interface Tables {
  readonly specs: Readonly<Record<string, TableSpec>>;
  view(id: string, side?: Side): TableView;
}

const TablesContext = createContext<Tables | null>(null);

type Running = Answer<"GET /api/switches/{name}/tables">["tables"];

/** A table that an edit or a new revision leaves alone keeps its view, and so whatever pages have worked out from it. */
const runningViews = new WeakMap<object, TableView>();

function makeTables(specs: Tables["specs"], running: Running, changes: Preview["changes"] | undefined): Tables {
  const editedViews = new Map<string, TableView>();
  function view(id: string, side: Side = "draft"): TableView {
    const spec = specs[id] as TableSpec;
    const edits = side === "draft" ? changes?.[id] : undefined;
    const source = running[id] ?? spec;
    const found = (edits ? editedViews.get(id) : runningViews.get(source)) ?? new TableView(spec, running[id], edits);
    if (edits) editedViews.set(id, found);
    else runningViews.set(source, found);
    return found;
  }
  return { specs, view };
}

export function TablesProvider({
  specs,
  running,
  children,
}: {
  specs: Tables["specs"];
  running: Running;
  children: ReactNode;
}) {
  const changes = useDraft().preview?.changes;
  const tables = useMemo(() => makeTables(specs, running, changes), [specs, running, changes]);
  return <TablesContext value={tables}>{children}</TablesContext>;
}

export function useTables(): Tables {
  const tables = useContext(TablesContext);
  if (!tables) throw new Error("This component belongs inside a switch's frame.");
  return tables;
}

export function useTable<Id extends TableId>(id: Id, side?: Side): TableView<TableRows[Id]> {
  return useTables().view(id, side) as TableView<TableRows[Id]>;
}
