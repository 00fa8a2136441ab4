import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { refuse } from "@/lib/values/problem";
import { Unsound } from "./damage";
import { tablesOf } from "./inspect";
import { Sql } from "./sql";

/** Prisma's own name for it, which its schema engine knows to overlook. */
const LEDGER = "_prisma_migrations";

function readMigrations(folder: string) {
  const names = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? [entry.name] : [],
  );
  return names.sort().map((name) => {
    // Git may check the file out with either line ending.
    const sql = readFileSync(join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
    return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
  });
}

/** The migrations that a database has yet to get. It refuses one that this release cannot use, and writes nothing. */
export function missingMigrations(sql: Sql, file: string, folder: string) {
  const [migrations, tables] = [readMigrations(folder), tablesOf(sql)];
  if (tables.length === 0) return migrations;
  if (!tables.includes(LEDGER)) throw new Unsound("it is not a Belvedere database");
  const applied = sql.all<{ name: string; checksum: string }>(`SELECT migration_name AS name, checksum FROM ${LEDGER}`);
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) refuse(`${file} was written by a newer release of Belvedere. Upgrade to use it. Nothing was changed.`);
    if (known.checksum !== checksum) refuse(`The migration ${name} differs from the one that ${file} was made with.`);
  }
  return migrations.filter((each) => !applied.some((done) => done.name === each.name));
}

/** Brings a database up to date, all or nothing. Prisma's own runner needs a native engine that is not installed. */
export function migrate(file: string, folder: string): void {
  const database = new Database(file);
  const sql = new Sql(database);

  function applyMissing(): void {
    for (const migration of missingMigrations(sql, file, folder)) {
      database.exec(`CREATE TABLE IF NOT EXISTS ${LEDGER} (migration_name TEXT PRIMARY KEY, checksum TEXT NOT NULL)`);
      database.exec(migration.sql);
      if (sql.all("SELECT 1 AS found FROM pragma_foreign_key_check").length > 0)
        refuse(`The migration ${migration.name} would orphan rows.`);
      sql.run(`INSERT INTO ${LEDGER} VALUES (?, ?)`, migration.name, migration.checksum);
    }
  }

  try {
    // A migration may rebuild a table, and foreign keys can be turned off only outside a transaction.
    database.exec("PRAGMA busy_timeout = 10000; PRAGMA journal_mode = WAL; PRAGMA foreign_keys = OFF");
    sql.transaction(applyMissing);
  } finally {
    database.close();
  }
}
