import { z } from "zod";
import type { Queries } from "@/lib/store/database";
import { readSwitchDocuments, writeSwitchDocument } from "@/lib/store/documents";
import type { Fleet } from "../fleet";
import type { Connection } from "./connection";

const statusSchema = z.object({
  /** When the twin was last known to equal the switch. */
  readAt: z.number().nullable().default(null),
  triedAt: z.number().default(0),
  /** Why the last attempt failed. `offered` is a host key or MAC address that an administrator may accept. */
  problem: z
    .object({ kind: z.string(), message: z.string(), offered: z.string().optional(), since: z.number() })
    .nullable()
    .default(null),
  ends: z.object({ local: z.string(), remote: z.string() }).default({ local: "", remote: "" }),
  facts: z.array(z.tuple([z.string(), z.string()])).default([]),
  refused: z.array(z.object({ line: z.int(), text: z.string(), message: z.string() })).default([]),
});

export type Status = z.output<typeof statusSchema>;

const NO_STATUS: Status = statusSchema.parse({});

type Documents = Partial<Record<Parameters<typeof writeSwitchDocument>[2], object | null>>;

/** What is kept about each live switch beside its twin. None of the writes may be called within a turn. */
export class Records {
  /** Hears of each change to a status or a connection. */
  onChange = () => {};
  private readonly statuses = new Map<number, Status>();

  constructor(private readonly fleet: Fleet) {
    fleet.live.events.on("dropped", (id) => this.statuses.delete(id));
  }

  load(queries: Queries): void {
    for (const [id, status] of readSwitchDocuments(queries, "liveStatus", statusSchema)) this.statuses.set(id, status);
  }

  status(id: number): Status {
    return this.statuses.get(id) ?? NO_STATUS;
  }

  async setStatus(id: number, changes: Partial<Status>): Promise<void> {
    const liveStatus = { ...this.status(id), ...changes };
    this.statuses.set(id, liveStatus);
    await this.write(id, { liveStatus });
    this.announce(id);
  }

  async setConnection(id: number, live: Connection): Promise<void> {
    await this.write(id, { live }, () => this.fleet.live.put(id, live));
    this.announce(id);
  }

  /** One transaction. Null deletes a document. */
  write(id: number, documents: Documents, then?: () => void): Promise<void> {
    const { writer } = this.fleet;
    return writer.turn(async () => {
      await writer.store(async (queries) => {
        for (const [name, value] of Object.entries(documents))
          await writeSwitchDocument(queries, id, name as keyof Documents, value);
      });
      then?.();
    });
  }

  announce(id: number): void {
    this.onChange();
    this.fleet.announce(id);
  }
}
