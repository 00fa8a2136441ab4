import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Transaction } from "@libsql/client";
import { Sqlite3Client } from "@libsql/client/sqlite3";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import Connection from "libsql";
import { Refusal, refuse } from "@/lib/values/problem";
import { PrismaClient, type Prisma } from "./generated/client";
import { migrate } from "./migrate";
import { Sql } from "./sql";

/** The database without Prisma in between. */
export interface Direct {
  readonly sql: Sql;
}

/** The client, or one transaction of it. Inside a transaction use only its own: the outer client would wait for it. */
export type Queries = Prisma.TransactionClient & Direct;

export interface Database {
  readonly queries: Queries;
  /** Resolves once the writes are on disk. */
  transaction<T>(work: (queries: Queries) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/**
 * The stock adapter opens a connection for each transaction and leaves closing it to the garbage collector, which runs
 * out of file descriptors under load and forgets every PRAGMA. It already lets only one transaction run at a time.
 */
class SingleConnectionAdapter extends PrismaLibSql {
  constructor(
    private readonly file: string,
    private readonly connection: Connection.Database,
  ) {
    super({ url: `file:${file}` });
  }

  override createClient() {
    const client = new Sqlite3Client(this.file, {}, this.connection, "number");
    const rollback = async () => void (await client.execute("ROLLBACK").catch(() => undefined));
    async function commit(): Promise<void> {
      try {
        await client.execute("COMMIT");
      } catch (error) {
        await rollback();
        throw error;
      }
    }
    client.transaction = async () => {
      await client.execute("BEGIN IMMEDIATE");
      const used: Pick<Transaction, "execute" | "commit" | "rollback"> = {
        execute: (statement) => client.execute(statement),
        commit,
        rollback,
      };
      return used as Transaction;
    };
    return client;
  }
}

/** Holds the folder until closed. The operating system lets go if the process dies, so no stale lock is ever left. */
function lockFolder(folder: string): { close(): void } {
  const lock = new Connection(join(folder, "lock"));
  try {
    lock.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    lock.close();
    if ((error as { code?: string }).code !== "SQLITE_BUSY") throw error;
    refuse(`Another Belvedere is using ${folder}. Stop it, or pass another --data folder.`);
  }
  return {
    close() {
      lock.exec("ROLLBACK");
      lock.close();
    },
  };
}

export async function openDatabase(folder: string, migrations: string): Promise<Database> {
  const file = join(folder, "belvedere.db");
  let lock: { close(): void } | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    lock = lockFolder(folder);
    migrate(file, migrations);
  } catch (error) {
    lock?.close();
    throw error instanceof Refusal
      ? error
      : new Refusal(`Cannot open ${file}: ${(error as Error).message}. Nothing was changed.`);
  }
  const connection = new Connection(file);
  connection.exec("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
  const client = new PrismaClient({ adapter: new SingleConnectionAdapter(file, connection) });
  const sql = new Sql(connection);
  const withSql = (prisma: Prisma.TransactionClient) => Object.create(prisma, { sql: { value: sql } }) as Queries;
  await client.$connect();
  return {
    queries: withSql(client),
    transaction: (work) =>
      client.$transaction((prisma) => work(withSql(prisma)), { maxWait: 60_000, timeout: 120_000 }),
    async close() {
      try {
        // The connection outlives this call while statements refer to it, so SQLite would not empty its journal.
        connection.exec("PRAGMA wal_checkpoint(TRUNCATE)");
      } finally {
        await client.$disconnect();
        lock.close();
      }
    },
  };
}
