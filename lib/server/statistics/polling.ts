import { provide, supplyFrom, type Supply } from "@/lib/config/view";
import { links } from "@/lib/features/ports/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { Tracker } from "@/lib/remote/snmp/polling/tracker";
import type { Fleet } from "../fleet";
import type { Connection } from "../live/connection";
import type { Vault } from "../vault";
import { Poller, type PollingOptions, type PollingStatus } from "./poller";

/** A 32-bit byte counter laps in 34 seconds at 1 Gb/s, so polls must come well within that. */
const DEFAULTS: PollingOptions = { everyMs: 10_000, timeoutMs: 1500, retries: 1 };

interface Watch {
  readonly connection: Connection;
  readonly tracker: Tracker;
  /** Or why there is none. */
  readonly poller: Poller | "noCommunity" | "lostKey";
}

/** Polls every live switch that has a community, from when it is connected until it is dropped. */
export class Polling {
  private readonly watches = new Map<number, Watch>();
  private readonly options: PollingOptions;
  private isOn = false;

  constructor(
    private readonly fleet: Fleet,
    private readonly vault: Vault,
    options?: Partial<PollingOptions>,
  ) {
    this.options = { ...DEFAULTS, ...options };
    for (const event of ["connected", "changed", "dropped"] as const)
      fleet.live.events.on(event, (id) => this.follow(id));
    fleet.live.measured = (id) => this.supply(id);
  }

  start(): void {
    this.isOn = true;
    for (const id of this.fleet.live.ids()) this.follow(id);
  }

  close(): void {
    this.isOn = false;
    for (const id of this.watches.keys()) this.drop(id);
  }

  status(id: number): PollingStatus & { readonly everySeconds: number } {
    const poller = this.watches.get(id)?.poller ?? "noCommunity";
    const status = poller instanceof Poller ? poller.status : { state: poller, polledAt: null, version: null };
    return { ...status, everySeconds: this.options.everyMs / 1000 };
  }

  /** What has been measured. It is empty for a switch that is not polled. */
  tracker(id: number): Tracker {
    return this.watches.get(id)?.tracker ?? new Tracker();
  }

  /** A port whose link is not known is left out. */
  private supply(id: number): Supply {
    const tracker = this.tracker(id);
    return supplyFrom([
      provide(links, ({ config }) => {
        const known = inventoryOf(config).data.flatMap((port) => {
          const link = tracker.port(port)?.link;
          return link ? [[port, link] as const] : [];
        });
        return Object.fromEntries(known);
      }),
    ]);
  }

  private follow(id: number): void {
    const [connection, old] = [this.fleet.live.get(id), this.watches.get(id)];
    const keeps = (field: keyof Connection) => old?.connection[field] === connection?.[field];
    if (keeps("address") && keeps("snmpPort") && keeps("community") && keeps("mac")) return;
    this.drop(id);
    if (!connection || !this.isOn) return;
    // The history is the device's: it outlasts a new community or address, but not a new device.
    const tracker = old && keeps("mac") ? old.tracker : new Tracker();
    this.watches.set(id, { connection, tracker, poller: this.pollerFor(id, connection, tracker) });
  }

  private pollerFor(id: number, { address, snmpPort, community }: Connection, tracker: Tracker): Watch["poller"] {
    const { fleet } = this;
    if (community === null) return "noCommunity";
    const opened = this.open(community);
    if (opened === undefined) return "lostKey";
    async function ports() {
      await fleet.open(id);
      return inventoryOf(fleet.get(id).state.config).data;
    }
    const changed = () => fleet.announce(id);
    return new Poller(
      { target: { address, port: snmpPort, community: opened }, tracker, ports, changed },
      this.options,
    );
  }

  private open(sealed: string): string | undefined {
    try {
      return this.vault.open(sealed);
    } catch {
      return undefined;
    }
  }

  private drop(id: number): void {
    const poller = this.watches.get(id)?.poller;
    if (poller instanceof Poller) poller.stop();
    this.watches.delete(id);
  }
}
