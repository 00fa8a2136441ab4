import { REMOVED } from "@/lib/cli/parser";
import { isList, type Config, type Row, type Value } from "@/lib/config/config";
import type { Table } from "@/lib/config/table";
import { keptLines } from "@/lib/features/kept/config";
import { isConfidentialText, redactUnknown } from "@/lib/features/kept/redact";
import type { ExportOptions } from "./export";
import { schema } from "./features";

export const JSON_FORMAT = { format: "belvedere-configuration", version: 1 } as const;

export interface ConfigJson extends Pick<Config, "model" | "license"> {
  readonly format: typeof JSON_FORMAT.format;
  readonly version: number;
  /** Empty tables are left out, and settings are listed only where something differs from its default. */
  readonly tables: Readonly<Record<string, readonly Row[]>>;
}

function redactRow(table: Table, row: Row): Row {
  if (table === keptLines) return { ...row, text: redactUnknown(`${row.text}`) ?? `${row.text}` };
  const hide = (value: Value) =>
    isList(value) ? value.map(() => REMOVED) : value === null || value === "" ? value : REMOVED;
  return Object.fromEntries(
    Object.entries(row).map(([name, value]) => [name, table.field(name).type.secret ? hide(value) : value]),
  );
}

function rowsFor(table: Table, config: Config, { redact, detail, level = "admin" }: ExportOptions): readonly Row[] {
  const isSingle = table.kind === "settings" && table.keyNames.length === 0;
  const rows = detail && isSingle ? [table.get(config)] : table.rows(config);
  if (level === "admin") return redact ? rows.map((row) => redactRow(table, row)) : rows;
  if (table.options.confidential) return [];
  return rows
    .filter((row) => table !== keptLines || !isConfidentialText(`${row.text}`))
    .map((row) => redactRow(table, row));
}

export function exportJson(config: Config, options: ExportOptions = {}): ConfigJson {
  const tables = schema.tables.map((table) => [table.id, rowsFor(table, config, options)] as const);
  return {
    ...JSON_FORMAT,
    model: config.model,
    license: config.license,
    tables: Object.fromEntries(tables.filter(([, rows]) => rows.length > 0)),
  };
}
