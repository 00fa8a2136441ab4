import { REMOVED } from "@/lib/cli/parser";
import { LICENSES, sameValue, withTablesOf, type Config, type Row, type Value } from "@/lib/config/config";
import { readField } from "@/lib/config/input";
import type { Table } from "@/lib/config/table";
import { Rows } from "@/lib/config/rows";
import { Transaction } from "@/lib/config/transaction";
import { keptLines } from "@/lib/features/kept/config";
import { MODEL_IDS } from "@/lib/hardware/models";
import { parseJsonFile } from "@/lib/values/json";
import { Refusal, refuse } from "@/lib/values/problem";
import { schema } from "../features";
import { verbOf } from "../grammar";
import { JSON_FORMAT } from "../json";
import { plan } from "../plan";
import { readStatement } from "../statement";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isScalar = (value: unknown) => value === null || typeof value !== "object";
const isValue = (value: unknown): value is Value => isScalar(value) || (Array.isArray(value) && value.every(isScalar));
const isRow = (value: unknown): value is Row => isObject(value) && Object.values(value).every(isValue);

function parseDocument(text: string) {
  const document = parseJsonFile(text);
  if (!isObject(document) || document.format !== JSON_FORMAT.format || !isObject(document.tables)) {
    return refuse("This JSON is not a configuration exported by Belvedere.");
  }
  const { version, model: modelName, license: licenseName, tables } = document;
  if (version !== JSON_FORMAT.version)
    refuse(
      `This file has format version ${JSON.stringify(version)}; this release reads version ${JSON_FORMAT.version}.`,
    );
  const model =
    MODEL_IDS.find((id) => id === modelName) ?? refuse(`The model ${JSON.stringify(modelName)} is not known.`);
  return { model, license: LICENSES.find((each) => each === licenseName) ?? "fullL3", tables };
}

function isOneCommand(text: string, config: Config): boolean {
  const lines = text.split("\n");
  return verbOf(text) !== undefined && readStatement(lines, 0, config).block.length === lines.length - 1;
}

function checkedRow(table: Table, row: Row, index: number, config: Config, builtIn: Row | undefined): Row {
  try {
    const names = new Set([
      ...Object.keys(row),
      ...Object.keys(table.fields).filter((name) => table.field(name).default === undefined),
    ]);
    if (table === keptLines && typeof row.text === "string" && !isOneCommand(row.text, config))
      refuse("A kept line is one command, with its block if it takes one.", "text");
    // The factory may use values, such as the name ANY, that no command would accept.
    const read = (name: string, value: Value) =>
      builtIn && sameValue(value, builtIn[name]) ? value : readField(table, name, value, config);
    return table.make(Object.fromEntries([...names].map((name) => [name, read(name, row[name] ?? null)])));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return refuse(`tables.${table.id}[${index}]${error.field ? `.${error.field}` : ""}: ${error.message}`);
  }
}

/** Reads a JSON export, checking every value and rule as the CLI would. Rows whose secret was removed are left out. */
export function configFromJson(text: string): { config: Config; warnings: string[] } {
  const { model, license: stated, tables } = parseDocument(text);
  const factory = schema.factory(model, stated);
  const { license } = factory;
  const warnings: string[] = [];
  for (const id of Object.keys(tables)) schema.table(id);

  const given = schema.tables.map((table) => {
    const rows = Object.hasOwn(tables, table.id) ? tables[table.id] : [];
    if (!Array.isArray(rows) || !rows.every(isRow)) return refuse(`tables.${table.id} must be a list of rows.`);
    const whole = rows.filter((row) => !JSON.stringify(row).includes(REMOVED));
    const isWhole = new Set(whole);
    for (const row of rows)
      if (!isWhole.has(row))
        warnings.push(
          `The secret of ${table.describe(table.make(row))} was removed from this file, so it is not imported.`,
        );
    const keys = new Set(whole.map((row) => table.keyOf(row)));
    // As with a text file, the factory's rows stay where nothing replaces them.
    const standIns = whole.length < rows.length ? table.rows(factory).filter((row) => !keys.has(table.keyOf(row))) : [];
    return { table, rows: [...whole, ...standIns] };
  });

  // Rows may refer to later tables, so values are checked against the file as a whole.
  const asGiven = new Map(
    given.map(({ table, rows }) => [table.id, new Rows(rows.map((row) => [table.keyOf(row), table.make(row)]))]),
  );
  const tx = new Transaction({ model, license, tables: new Map() }, schema);
  for (const { table, rows } of given) {
    const scope = { model, license, tables: new Map([...asGiven, ...tx.tables]) };
    rows.forEach((row, index) => {
      const checked = checkedRow(table, row, index, scope, table.find(factory, row));
      if (table.find(tx, checked)) refuse(`tables.${table.id}[${index}]: ${table.describe(checked)} is listed twice.`);
      tx.write(table, table.keyOf(checked), checked);
    });
  }
  const config = tx.snapshot();
  const { impossible } = plan(withTablesOf(factory, config, [keptLines.id]), config);
  if (impossible.length > 0) refuse(impossible.slice(0, 5).join(" "));
  return { config, warnings };
}
