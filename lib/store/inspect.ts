// Looks at a database without changing it.
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import Connection from "libsql";
import { Unsound } from "./damage";
import { companionsOf } from "./folder";
import { Sql } from "./sql";

/** Prisma reads these, and would end the process at text that is not UTF-8. They are small. */
const READ_BY_PRISMA = ["Operator", "SignIn", "ApiToken"];

/** With `isInUse`, a server may write to it meanwhile. Otherwise, if its log is empty, no file is even touched. */
export function inspect<T>(file: string, look: (sql: Sql) => T, isInUse = false): T {
  const [log] = companionsOf(file);
  const isStill = !isInUse && !statSync(log, { throwIfNoEntry: false })?.size;
  const { size } = statSync(file);
  // SQLite would take it for a new database.
  if (size === 0) throw new Unsound("the file is empty");
  const connection = new Connection(`${pathToFileURL(file).href}?${isStill ? "immutable=1" : "mode=ro"}`);
  try {
    connection.exec("PRAGMA busy_timeout = 10000");
    const sql = new Sql(connection);
    const [pages] = sql.all<{ bytes: number }>(
      "SELECT page_count * page_size AS bytes FROM pragma_page_count, pragma_page_size",
    );
    if (isStill && size < (pages?.bytes ?? 0)) throw new Unsound("the file is cut short");
    return look(sql);
  } finally {
    connection.close();
  }
}

export function tablesOf(sql: Sql): string[] {
  return sql.all<{ name: string }>("SELECT name FROM sqlite_schema WHERE type = 'table'").map(({ name }) => name);
}

function readThrough(sql: Sql, table: string): void {
  const rows = sql.each(`SELECT * FROM "${table.replaceAll('"', '""')}"`);
  try {
    while (!rows.next().done);
  } catch (error) {
    throw new Unsound(`its table ${table} cannot be read`, { cause: error });
  }
}

export function checkOperators(sql: Sql): void {
  for (const table of tablesOf(sql)) if (READ_BY_PRISMA.includes(table)) readThrough(sql, table);
}

/** Reads every page and every value. */
export function checkWhole(sql: Sql): void {
  const [first] = sql.all<{ verdict: string }>("SELECT integrity_check AS verdict FROM pragma_integrity_check");
  if (first?.verdict !== "ok") throw new Unsound("it fails SQLite's integrity check");
  if (sql.all("SELECT 1 AS found FROM pragma_foreign_key_check LIMIT 1").length > 0)
    throw new Unsound("some rows have lost their owner");
  for (const table of tablesOf(sql)) readThrough(sql, table);
}
