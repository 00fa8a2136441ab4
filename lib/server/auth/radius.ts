import { z } from "zod";
import { askRadius, type Verdict } from "@/lib/remote/radius/client";
import type { Credentials } from "@/lib/remote/radius/packets";
import type { Queries } from "@/lib/store/database";
import { readDocument, writeDocument } from "@/lib/store/documents";
import { Refusal, refuse } from "@/lib/values/problem";
import { udpPortSchema } from "../settings";
import type { Vault } from "../vault";
import type { Writer } from "../writer";

const ROLES = ["primary", "secondary"] as const;
const TIMEOUT_RANGE = "Give from 0.1 to 30 seconds.";

const serverSchema = z.object({
  address: z.union([z.ipv4(), z.ipv6()], "Give an IP address, such as 192.0.2.10."),
  port: udpPortSchema.default(1812),
  timeout: z.number(TIMEOUT_RANGE).min(0.1, TIMEOUT_RANGE).max(30, TIMEOUT_RANGE).default(3).describe("Seconds"),
  requireSigned: z.boolean().default(false).describe("Ignore an answer that has no Message-Authenticator"),
});

const givenServer = serverSchema.extend({ secret: z.string().min(1).max(128).optional() });
const storedServer = serverSchema.extend({ sealedSecret: z.string() });

export const radiusSchema = z
  .object({ enabled: z.boolean(), primary: givenServer.nullish(), secondary: givenServer.nullish() })
  .refine(({ enabled, primary, secondary }) => primary || !(enabled || secondary), "Give a primary server.");

const storedSchema = z.object({
  enabled: z.boolean().default(false),
  primary: storedServer.optional(),
  secondary: storedServer.optional(),
});

export type GivenRadius = z.infer<typeof radiusSchema>;
type Role = (typeof ROLES)[number];
type Stored = z.infer<typeof storedSchema>;
type StoredServer = z.infer<typeof storedServer>;

interface Surroundings {
  readonly writer: Writer;
  readonly vault: Vault;
  /** The server was started so as to ask no RADIUS server, whatever is set. */
  readonly isBypassed: boolean;
  report(message: string): void;
}

/** The RADIUS servers that operators sign in through. */
export class RadiusSignIn {
  private stored: Stored = { enabled: false };

  constructor(private readonly surroundings: Surroundings) {}

  load(queries: Queries): void {
    this.stored = readDocument(queries, "radius", storedSchema).value;
  }

  describe() {
    const { enabled, primary, secondary } = this.stored;
    const withoutSecret = (server?: StoredServer) => (server ? serverSchema.parse(server) : null);
    const { isBypassed } = this.surroundings;
    return { enabled, primary: withoutSecret(primary), secondary: withoutSecret(secondary), isBypassed };
  }

  change(given: GivenRadius): Promise<void> {
    const { writer } = this.surroundings;
    return writer.turn(async () => {
      const next = this.sealed(given);
      await writer.store((queries) => writeDocument(queries, "radius", next));
      this.stored = next;
    });
  }

  /** The verdict of the first server that answers. Nothing if none does, or RADIUS is off. */
  async ask(credentials: Credentials): Promise<Verdict | undefined> {
    const { stored, surroundings } = this;
    if (!stored.enabled || surroundings.isBypassed) return undefined;
    for (const [role, server] of serversOf(stored)) {
      const verdict = await this.askOne(server, credentials);
      if (verdict.outcome !== "unanswered") return verdict;
      surroundings.report(`The ${role} RADIUS server, ${server.address}, was passed over. ${verdict.reason}`);
    }
    return undefined;
  }

  /** Asks every server, so that a faulty secondary is found before it is needed. */
  test(given: GivenRadius, credentials: Credentials): Promise<(Verdict & { role: Role })[]> {
    const servers = serversOf(this.sealed(given));
    return Promise.all(servers.map(async ([role, server]) => ({ role, ...(await this.askOne(server, credentials)) })));
  }

  private async askOne(server: StoredServer, credentials: Credentials): Promise<Verdict> {
    try {
      return await askRadius({ ...server, secret: this.surroundings.vault.open(server.sealedSecret) }, credentials);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { outcome: "unanswered", reason: error.message };
    }
  }

  private sealed(given: GivenRadius): Stored {
    const seal = (role: Role): StoredServer | undefined => {
      if (!given[role]) return undefined;
      const { secret, ...server } = given[role];
      if (secret !== undefined) return { ...server, sealedSecret: this.surroundings.vault.seal(secret) };
      // A stored secret never follows a change of address: whoever is there could work it out from a request.
      const known = [this.stored[role], this.stored.primary, this.stored.secondary].find(
        (old) => old?.address === server.address && old.port === server.port,
      );
      if (!known) refuse(`Give the shared secret of the ${role} server.`, `${role}.secret`);
      return { ...server, sealedSecret: known.sealedSecret };
    };
    return { enabled: given.enabled, primary: seal("primary"), secondary: seal("secondary") };
  }
}

function serversOf(stored: Stored): [Role, StoredServer][] {
  return ROLES.flatMap((role): [Role, StoredServer][] => (stored[role] ? [[role, stored[role]]] : []));
}
