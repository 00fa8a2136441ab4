import { socketTypeFor } from "../../udp";
import snmp, { type Session, type Varbind } from "net-snmp";

export interface Target {
  readonly address: string;
  readonly port: number;
  readonly community: string;
}

export interface Patience {
  readonly timeoutMs: number;
  readonly retries: number;
}

/** One SNMP session, for one request at a time. It hides how the two versions say that an object is missing. */
export class Manager {
  private readonly session: Session;
  private isClosed = false;
  private abandon = (): void => undefined;

  constructor(
    { address, port, community }: Target,
    readonly version: 1 | 2,
    { timeoutMs, retries }: Patience,
  ) {
    this.session = snmp.createSession(address, community, {
      port,
      retries,
      timeout: timeoutMs,
      transport: socketTypeFor(address),
      version: version === 1 ? snmp.Version1 : snmp.Version2c,
    });
    // A datagram that cannot be read answers nothing: its request times out.
    this.session.on("error", () => undefined);
  }

  /** The answers by the OID that was asked for. What the agent lacks is left out. */
  async ask(method: "get" | "getNext", oids: readonly string[]): Promise<Map<string, Varbind>> {
    if (oids.length === 0) return new Map();
    try {
      const answers = await this.send(method, oids);
      return new Map(
        oids.flatMap((oid, at) => {
          const found = answers[at];
          const isAnswer = found && !snmp.isVarbindError(found) && (method === "getNext" || found.oid === oid);
          return isAnswer ? [[oid, found]] : [];
        }),
      );
    } catch (error) {
      return this.askForLess(method, oids, error);
    }
  }

  close(): void {
    if (!this.isClosed) this.session.close();
    this.isClosed = true;
    this.abandon();
  }

  private async askForLess(method: "get" | "getNext", oids: readonly string[], error: unknown) {
    if (!(error instanceof snmp.RequestFailedError)) throw error;
    // The message ends with the OID at fault, where the agent named one.
    const rest = oids.filter((oid) => !error.message.endsWith(` ${oid}`));
    if (rest.length < oids.length) return this.ask(method, rest);
    if (oids.length === 1) return new Map<string, Varbind>();
    const half = Math.ceil(oids.length / 2);
    return new Map([...(await this.ask(method, oids.slice(0, half))), ...(await this.ask(method, oids.slice(half)))]);
  }

  private send(method: "get" | "getNext", oids: readonly string[]): Promise<Varbind[]> {
    return new Promise((resolve, reject) => {
      // net-snmp never answers a request that was still on its way out when the session closed.
      this.abandon = () => reject(new Error("The session is closed."));
      if (this.isClosed) return this.abandon();
      this.session[method]([...oids], (error, answers) => (error ? reject(error) : resolve(answers ?? [])));
    });
  }
}
