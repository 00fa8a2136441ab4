import type { Database, Queries } from "@/lib/store/database";
import { Refusal } from "@/lib/values/problem";
import { ApiError } from "./errors";

/** Lets one change at a time read memory, write the disk and then update memory, so that the two always agree. */
export class Writer {
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly report: (message: string) => void,
  ) {}

  /** Runs after every earlier turn has ended. A turn must not wait for another. */
  turn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }

  async store<T>(work: (queries: Queries) => Promise<T>): Promise<T> {
    try {
      return await this.database.transaction(work);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      this.report(`A write to the database failed: ${(error as Error).message}`);
      throw new ApiError(
        "not_stored",
        "The change could not be written to disk, so it was not made. Check the data folder's space and permissions.",
      );
    }
  }
}
