import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { refuse } from "@/lib/values/problem";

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

/** Brings a database up to date, all or nothing. Prisma's own runner needs a native engine that is not installed. */
export function migrate(file: string, folder: string): void {
  const migrations = readMigrations(folder);
  const database = new Database(file);

  function applyMissing(): void {
    database.exec(`CREATE TABLE IF NOT EXISTS ${LEDGER} (migration_name TEXT PRIMARY KEY, checksum TEXT NOT NULL)`);
    const applied = database.prepare(`SELECT migration_name AS name, checksum FROM ${LEDGER}`).all() as {
      name: string;
      checksum: string;
    }[];
    for (const { name, checksum } of applied) {
      const known = migrations.find((migration) => migration.name === name);
      if (!known) refuse(`${file} was written by a newer release of Belvedere. Upgrade, or use another data folder.`);
      if (known.checksum !== checksum) refuse(`The migration ${name} differs from the one that ${file} was made with.`);
    }
    for (const { name, sql, checksum } of migrations.filter(
      (each) => !applied.some((done) => done.name === each.name),
    )) {
      database.exec(sql);
      if (database.prepare("PRAGMA foreign_key_check").all().length > 0)
        refuse(`The migration ${name} would orphan rows.`);
      database.prepare(`INSERT INTO ${LEDGER} VALUES (?, ?)`).run(name, checksum);
    }
  }

  try {
    // A migration may rebuild a table, and foreign keys can be turned off only outside a transaction.
    database.exec("PRAGMA journal_mode = WAL; PRAGMA foreign_keys = OFF");
    database.transaction(applyMissing).immediate();
  } finally {
    database.close();
  }
}
