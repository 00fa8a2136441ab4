import { z } from "zod";
import type { Queries } from "@/lib/store/database";
import { readDocument, writeDocument } from "@/lib/store/documents";
import type { Operators } from "./auth/operators";
import type { Commits } from "./commits";
import type { Fleet } from "./fleet";
import type { Inventory } from "./inventory";
import type { Vault } from "./vault";

/** What routes and sockets work with. */
export interface Services {
  readonly queries: Queries;
  readonly operators: Operators;
  readonly fleet: Fleet;
  readonly commits: Commits;
  readonly inventory: Inventory;
  readonly vault: Vault;
  /** True if only this machine can reach the server. */
  readonly onLoopback: boolean;
  /** Tells whoever runs the server. */
  report(message: string): void;
}

export const settingsSchema = z.object({
  supportAddress: z
    .union(
      [z.literal(""), z.email(), z.url({ protocol: /^https?$/ })],
      "Give an e-mail address, or a web address that starts with https://.",
    )
    .default(""),
});

export type ConsoleSettings = z.infer<typeof settingsSchema>;

export async function readSettings({ queries }: Services): Promise<ConsoleSettings> {
  return settingsSchema.parse((await readDocument(queries, "settings")) ?? {});
}

export function writeSettings({ fleet: { writer } }: Services, settings: ConsoleSettings): Promise<void> {
  return writer.turn(() => writer.store((queries) => writeDocument(queries, "settings", settings)));
}
