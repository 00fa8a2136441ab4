import type Connection from "libsql";

type Parameter = string | number | null;

/**
 * Prepared statements on Prisma's own connection, for switches, their revisions and their logs. Those are written for
 * every command, and Prisma takes ten times as long as the write and its fsync together.
 */
export class Sql {
  private readonly statements = new Map<string, Connection.Statement<[Parameter[]]>>();

  constructor(private readonly connection: Connection.Database) {}

  /** Returns the id of the row that was last inserted. */
  run(text: string, ...parameters: Parameter[]): number {
    return Number(this.prepared(text).run(parameters).lastInsertRowid);
  }

  all<Row>(text: string, ...parameters: Parameter[]): Row[] {
    return this.prepared(text).all(parameters) as Row[];
  }

  /** Returns once the writes are on disk. */
  transaction<T>(work: () => T): T {
    this.connection.exec("BEGIN IMMEDIATE");
    try {
      const result = work();
      this.connection.exec("COMMIT");
      return result;
    } finally {
      // SQLite rolls back by itself after some faults, such as a full disk.
      if (this.connection.inTransaction) this.connection.exec("ROLLBACK");
    }
  }

  private prepared(text: string) {
    const statement = this.statements.get(text) ?? this.connection.prepare<[Parameter[]]>(text);
    this.statements.set(text, statement);
    return statement;
  }
}
