import { existsSync } from "node:fs";
import type { Transaction } from "@libsql/client";
import { Sqlite3Client } from "@libsql/client/sqlite3";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import Connection from "libsql";
import { Refusal, refuse } from "@/lib/values/problem";
import { Damaged, isDamage } from "./damage";
import { databaseIn, faultOf, lockFolder } from "./folder";
import { PrismaClient, type Prisma } from "./generated/client";
import { checkOperators, inspect } from "./inspect";
import { migrate, missingMigrations } from "./migrate";
import { Sql } from "./sql";

/** The database without Prisma in between. */
export interface Direct {
  readonly sql: Sql;
  /** Tells whoever runs the server of a damaged part that the console runs without. */
  goWithout(damage: Damaged): void;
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

/** Whatever would refuse the database is found before anything is written to it. */
function connect(file: string, migrations: string): Connection.Database {
  try {
    if (existsSync(file)) {
      inspect(file, (sql) => {
        missingMigrations(sql, file, migrations);
        checkOperators(sql);
      });
    }
    migrate(file, migrations);
    const connection = new Connection(file);
    connection.exec("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
    return connection;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (isDamage(error)) throw new Damaged(file, error);
    return refuse(`Cannot open ${file}: ${faultOf(error)}. Check the folder's space and permissions.`);
  }
}

export async function openDatabase(
  folder: string,
  migrations: string,
  report: (message: string) => void,
): Promise<Database> {
  const [file, lock] = [databaseIn(folder), lockFolder(folder)];
  let connection: Connection.Database;
  try {
    connection = connect(file, migrations);
  } catch (error) {
    lock.close();
    throw error;
  }
  const client = new PrismaClient({ adapter: new SingleConnectionAdapter(file, connection) });
  const sql = new Sql(connection);
  const goWithout = ({ message }: Damaged) => report(`${message} Until then, the console goes on without it.`);
  const direct = { sql: { value: sql }, goWithout: { value: goWithout } };
  const withSql = (prisma: Prisma.TransactionClient) => Object.create(prisma, direct) as Queries;
  await client.$connect();
  return {
    queries: withSql(client),
    transaction: (work) =>
      client.$transaction((prisma) => work(withSql(prisma)), { maxWait: 60_000, timeout: 120_000 }),
    async close() {
      try {
        // The connection outlives this call while statements refer to it, so SQLite would not empty its journal.
        connection.exec("PRAGMA wal_checkpoint(TRUNCATE)");
      } catch (error) {
        report(`The latest changes stay in ${file}-wal, which the next start reads: ${faultOf(error)}.`);
      }
      await client.$disconnect();
      lock.close();
    },
  };
}
