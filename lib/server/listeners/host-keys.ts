import { z } from "zod";
import { makeHostKey, type HostKey } from "@/lib/remote/ssh/host-key";
import type { Queries } from "@/lib/store/database";
import { readSwitchDocuments, writeSwitchDocument } from "@/lib/store/documents";
import type { Fleet } from "../fleet";

const hostKeySchema = z.object({ privateKey: z.string(), fingerprint: z.string() });

/** Each switch's SSH host key. It is no part of the configuration, so it outlasts reboots and is never exported. */
export class HostKeys {
  private readonly keys = new Map<number, HostKey>();

  constructor(private readonly fleet: Fleet) {
    fleet.events.on("removed", (id) => this.keys.delete(id));
  }

  load(queries: Queries): void {
    for (const [id, key] of readSwitchDocuments(queries, "hostKey", hostKeySchema)) this.keys.set(id, key);
  }

  fingerprint(switchId: number): string | null {
    return this.keys.get(switchId)?.fingerprint ?? null;
  }

  /** Makes and stores it at first use. */
  async obtain(switchId: number): Promise<HostKey> {
    const known = this.keys.get(switchId);
    if (known) return known;
    const { fleet } = this;
    const key = await makeHostKey();
    await fleet.writer.turn(async () => {
      const { id } = fleet.get(switchId);
      await fleet.writer.store((queries) => writeSwitchDocument(queries, id, "hostKey", key));
      this.keys.set(id, key);
    });
    return key;
  }
}
