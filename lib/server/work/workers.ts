import type { Piscina } from "piscina";
import { refuse } from "@/lib/values/problem";
import { ApiError } from "../errors";
import { jobNamed, type ArgsOf, type JobName, type ResultOf } from "./jobs";
import { Courier } from "./parcel";
import { LONG_WORK } from "./size";
import type { Order, Reply } from "./thread";

const IDLE_MS = 60_000;
const MOST_SECONDS = 300;

/** Does short work at once and long work on another thread, so that no request holds up the others. */
export class Workers {
  private pool: Promise<Piscina<Order, Reply>> | undefined;

  /** `file` is the bundle of thread.ts. */
  constructor(private readonly file: () => string) {}

  async run<Name extends JobName>(name: Name, ...args: ArgsOf<Name>): Promise<ResultOf<Name>> {
    const job = jobNamed(name);
    if (job.size(...args) <= LONG_WORK) return job.run(...args);

    const courier = new Courier();
    const reply = await this.send({ name, args: await courier.pack(args) });
    if ("refusal" in reply) refuse(reply.refusal.message, reply.refusal.field);
    if ("error" in reply) throw new ApiError(reply.error.code, reply.error.message, reply.error);
    return (await courier.unpack(reply.result)) as ResultOf<Name>;
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async send(order: Order): Promise<Reply> {
    this.pool ??= import("piscina").then(
      ({ Piscina }) => new Piscina({ filename: this.file(), minThreads: 0, maxThreads: 2, idleTimeout: IDLE_MS }),
    );
    const signal = AbortSignal.timeout(MOST_SECONDS * 1000);
    try {
      return await (await this.pool).run(order, { signal });
    } catch (error) {
      if (!signal.aborted && (error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      throw new ApiError("too_large", "This needs more time or memory than the server has. Send it in smaller parts.");
    }
  }
}
