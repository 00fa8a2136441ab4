import { z } from "zod";
import type { Queries } from "@/lib/store/database";
import { readDocument, writeDocument } from "@/lib/store/documents";
import type { Destination } from "@/lib/values/destinations";
import type { Writer } from "./writer";

const PORT_RANGE = "Give a port from 1 to 65535.";

export const udpPortSchema = z.int(PORT_RANGE).min(1, PORT_RANGE).max(65_535, PORT_RANGE);

const supportAddress = z.union(
  [z.literal(""), z.email(), z.url({ protocol: /^https?$/ })],
  "Give an e-mail address, or a web address that starts with https://.",
);

const destination = z.object({
  service: z.enum(["syslog", "trap", "tftp"]),
  address: z
    .ipv4({ error: "Give an IP address, such as 192.0.2.10. Names are not looked up.", abort: true })
    .refine((address) => parseInt(address) > 0 && parseInt(address) < 224, "Give the address of a single host."),
  port: udpPortSchema,
});

/** Only a trap receiver names its port, so only it can tell two ports of one host apart. */
const identityOf = ({ service, address, port }: Destination) => `${service} ${address} ${service === "trap" && port}`;

const destinations = z
  .array(destination)
  .max(256)
  .refine(
    (list) => new Set(list.map(identityOf)).size === list.length,
    "That address is already allowed for this service. Remove it first to change its port.",
  );

const storedSchema = z.object({ supportAddress: supportAddress.default(""), destinations: destinations.default([]) });

export const settingsSchema = z.object({ supportAddress, destinations }).partial();

export type ConsoleSettings = z.infer<typeof storedSchema>;

/** The console's own settings. They are kept in memory, because everything that is sent out asks for them. */
export class Settings {
  current: ConsoleSettings = storedSchema.parse({});

  constructor(private readonly writer: Writer) {}

  load(queries: Queries): void {
    this.current = readDocument(queries, "settings", storedSchema).value;
  }

  /** What is left out stays as it is. */
  change(changes: Partial<ConsoleSettings>): Promise<void> {
    return this.writer.turn(async () => {
      const next = { ...this.current, ...changes };
      await this.writer.store((queries) => writeDocument(queries, "settings", next));
      this.current = next;
    });
  }
}
