import type Connection from "libsql";
import { refuse } from "@/lib/values/problem";

type Parameter = string | number | null;
type Statement = Connection.Statement<[Parameter[]]>;

const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const LONE_SURROGATE = /\p{Cs}/u;

/**
 * Prepared statements on Prisma's own connection, for switches, their revisions and their logs. Those are written for
 * every command, and Prisma takes ten times as long as the write and its fsync together.
 */
export class Sql {
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly connection: Connection.Database) {}

  /** Returns the id of the row that was last inserted. */
  run(text: string, ...parameters: Parameter[]): number {
    // UTF-8 has no way to write one, so it would come back as another character.
    if (parameters.some((value) => typeof value === "string" && LONE_SURROGATE.test(value)))
      refuse("The text holds half of a Unicode surrogate pair, which cannot be stored. Take it out.");
    return Number(this.prepared(text, () => text).run(parameters).lastInsertRowid);
  }

  all<Row>(select: string, ...parameters: Parameter[]): Row[] {
    return [...this.each<Row>(select, ...parameters)];
  }

  /** Read it to its end. */
  *each<Row>(select: string, ...parameters: Parameter[]): Generator<Row> {
    let fault: unknown;
    for (const row of this.prepared(select, () => this.withTextAsBytes(select)).iterate(parameters)) {
      const values = row as Record<string, unknown>;
      try {
        for (const name in values) if (values[name] instanceof ArrayBuffer) values[name] = UTF8.decode(values[name]);
      } catch (error) {
        // A statement that is left half read would hold its snapshot, and the write-ahead log could never be emptied.
        fault ??= error;
      }
      if (!fault) yield row as Row;
    }
    if (fault) throw fault;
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

  /** libsql cuts text short at a NUL, and ends the whole process at text that is not UTF-8, as a damaged page may hold. */
  private withTextAsBytes(select: string): string {
    const columns = this.connection.prepare(select).columns();
    const values = columns.map(
      ({ name }) => `iif(typeof("${name}") = 'text', CAST("${name}" AS BLOB), "${name}") AS "${name}"`,
    );
    return `SELECT ${values.join(", ")} FROM (${select})`;
  }

  private prepared(key: string, text: () => string): Statement {
    const statement = this.statements.get(key) ?? this.connection.prepare<[Parameter[]]>(text());
    this.statements.set(key, statement);
    return statement;
  }
}
