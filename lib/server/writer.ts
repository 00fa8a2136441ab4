import { Damaged } from "@/lib/store/damage";
import type { Database, Direct, Queries } from "@/lib/store/database";
import { Refusal } from "@/lib/values/problem";
import { ApiError } from "./errors";
import { Queue } from "./queue";

/** What is overdue is tried several times a second, and would flood the output. */
const REPEAT_MS = 60_000;

/** Lets one change at a time read memory, write the disk and then update memory, so that the two always agree. */
export class Writer {
  private readonly turns = new Queue();
  private reported = { message: "", at: 0 };

  constructor(
    private readonly database: Database,
    private readonly report: (message: string) => void,
  ) {}

  /** Runs after every earlier turn has ended. A turn must not wait for another. */
  turn<T>(work: () => T | Promise<T>): Promise<T> {
    return this.turns.run(work);
  }

  /** One transaction. It resolves once the writes are on disk. */
  store<T>(work: (queries: Queries) => Promise<T>): Promise<T> {
    return this.database.transaction(work).catch((error: unknown) => this.failed(error));
  }

  /** The same, much faster, for writes that need no Prisma. */
  storeDirectly<T>(work: (direct: Direct) => T): T {
    const { queries } = this.database;
    try {
      return queries.sql.transaction(() => work(queries));
    } catch (error) {
      return this.failed(error);
    }
  }

  private failed(error: unknown): never {
    if (error instanceof Refusal || error instanceof ApiError) throw error;
    const [{ message }, at] = [error as Error, Date.now()];
    if (message !== this.reported.message || at - this.reported.at >= REPEAT_MS) {
      this.reported = { message, at };
      this.report(`A write to the database failed: ${message}`);
    }
    // Prisma passes on SQLite's words, but not its code.
    if (message.includes("disk image is malformed"))
      throw new Damaged("The change was not made, because the database", error);
    throw new ApiError(
      "not_stored",
      "The change could not be written to disk, so it was not made. Check the data folder's space and permissions.",
    );
  }
}
