import snmp from "net-snmp";
import type { Request, Response } from "./message";
import { compareOids } from "./oid";
import type { Mib } from "./tree";

const MOMENT_MS = 1000;
const MOST_WALKS = 16;

interface Walk {
  readonly mib: Mib;
  readonly expiry: NodeJS.Timeout;
  last: Response | undefined;
}

function carriesOn({ bindings }: Request, { last }: Walk): boolean {
  return bindings.some(({ oid }) => last?.bindings.some((given) => compareOids(given.oid, oid) === 0));
}

/**
 * A request that carries on where its client's last answer ended reads the same moment, for up to a second, so that a
 * walk does not build its table again for every row. Any other request reads the present.
 */
export class Walks {
  private readonly byClient = new Map<string, Walk>();

  serve(client: string, request: Request, present: () => Mib, answer: (mib: Mib) => Response | undefined) {
    if (request.type === snmp.PduType.GetRequest) return answer(present());
    const known = this.byClient.get(client);
    const walk = known && carriesOn(request, known) ? known : this.begin(client, present());
    walk.last = answer(walk.mib);
    return walk.last;
  }

  forgetAll(): void {
    for (const client of this.byClient.keys()) this.forget(client);
  }

  private begin(client: string, mib: Mib): Walk {
    this.forget(client);
    const [oldest] = this.byClient.keys();
    if (oldest !== undefined && this.byClient.size >= MOST_WALKS) this.forget(oldest);
    const walk = { mib, last: undefined, expiry: setTimeout(() => this.forget(client), MOMENT_MS).unref() };
    this.byClient.set(client, walk);
    return walk;
  }

  private forget(client: string): void {
    clearTimeout(this.byClient.get(client)?.expiry);
    this.byClient.delete(client);
  }
}
