import { isLoopback } from "@/lib/remote/addresses";
import type { Listener } from "@/lib/remote/listener";
import { readSwitchDocuments, writeSwitchDocument } from "@/lib/store/documents";
import { Refusal, refuse } from "@/lib/values/problem";
import { ApiError } from "../errors";
import type { Fleet } from "../fleet";
import { Queue } from "../queue";
import type { Services } from "../services";
import { accessSchema, bindFault, exposure, obstacles, type Access, type AccessChange, type Obstacle } from "./access";
import { HostKeys } from "./host-keys";
import { KIND_NAMES, KINDS, permitsClient, type KindName, type Kinds } from "./kinds";

export interface ListenerOptions {
  readonly kinds?: Kinds;
  /** How long a connection may take to log in. */
  readonly loginMs?: number;
}

export interface AccessStatus extends Access {
  /** Where the listeners are bound: `host`, or else the console's own. */
  readonly address: string;
  /** Of the SSH host key, once there is one. */
  readonly fingerprint: string | null;
  /** For each listener that is on, why it does not answer. */
  readonly obstacles: Readonly<Record<KindName, readonly Obstacle[]>>;
}

interface Entry {
  access: Access;
  readonly open: Map<KindName, Listener>;
  /** Why a remembered port is not bound. */
  readonly faults: Map<KindName, string>;
}

/** The ports on which emulated switches answer real clients. */
export class Listeners {
  readonly hostKeys: HostKeys;
  private readonly entries = new Map<number, Entry>();
  private readonly kinds: Kinds;
  /** Binding waits for the system, so changes queue here and not in the writer. */
  private readonly changes = new Queue();

  constructor(
    private readonly fleet: Fleet,
    private readonly services: () => Services,
    private readonly consoleHost: string,
    private readonly options: ListenerOptions = {},
  ) {
    this.hostKeys = new HostKeys(fleet);
    this.kinds = options.kinds ?? KINDS;
    fleet.events.on("removed", (id) => void this.changes.run(() => this.drop(id)));
  }

  /** Opens what was open before. A port that cannot be had is reported, and stays remembered. */
  async start(): Promise<void> {
    const { queries, report } = this.services();
    this.hostKeys.load(queries);
    for (const [id, access] of readSwitchDocuments(queries, "access", accessSchema)) {
      const entry = this.entryOf(id);
      entry.access = access;
      await this.reopen(id, entry, KIND_NAMES);
      for (const fault of entry.faults.values()) report(`${this.fleet.get(id).state.name}: ${fault}`);
    }
  }

  status(switchId: number): AccessStatus {
    const stored = this.fleet.get(switchId);
    const { access, faults } = this.entryOf(switchId);
    const address = access.host ?? this.consoleHost;
    const of = (name: KindName): Obstacle[] => {
      const kind = this.kinds[name];
      if (!kind || access[name] === null) return [];
      const found = obstacles(this.fleet, stored, kind, address);
      const [fault, profile] = [faults.get(name), kind.profile(stored.state.config)];
      if (fault) found.unshift({ cause: "unbound", message: fault });
      if (isLoopback(address) && !permitsClient(stored.state.config, profile, "127.0.0.1"))
        found.push({ cause: "profile", message: `Access profile ${profile} does not permit 127.0.0.1.` });
      return found;
    };
    const fingerprint = this.hostKeys.fingerprint(switchId);
    return { ...access, address, fingerprint, obstacles: { telnet: of("telnet"), ssh: of("ssh"), snmp: of("snmp") } };
  }

  /** All or nothing. */
  change(switchId: number, change: AccessChange): Promise<AccessStatus> {
    return this.changes.run(async () => {
      const stored = this.fleet.getEmulated(switchId, "A listener of the emulator");
      const entry = this.entryOf(switchId);
      const { access, open } = entry;
      const next = { ...access, ...change };
      const address = next.host ?? this.consoleHost;
      const moves = address !== (access.host ?? this.consoleHost);
      for (const name of KIND_NAMES) if (next[name] === 0) next[name] = open.get(name)?.port ?? 0;
      const changed = KIND_NAMES.filter(
        (name) => moves || (change[name] !== undefined && next[name] !== open.get(name)?.port),
      );
      const unsafe = changed.some((name) => next[name] !== null) && exposure(stored, address);
      if (unsafe) refuse(unsafe, "host");
      await this.replace(switchId, entry, next, changed);
      this.fleet.announce(switchId);
      return this.status(switchId);
    });
  }

  close(): Promise<void> {
    return this.changes.run(async () => void (await Promise.all([...this.entries.keys()].map((id) => this.drop(id)))));
  }

  /** The old listeners stay until the new ones are bound and stored, but for those whose port is needed. */
  private async replace(switchId: number, entry: Entry, next: Access, changed: readonly KindName[]): Promise<void> {
    const { writer } = this.fleet;
    const holderOf = (port: number | null) => changed.filter((name) => entry.open.get(name)?.port === port);
    const needsRoom = (name: KindName) => Number(holderOf(next[name]).length > 0);
    const opened = new Map<KindName, Listener>();
    const displaced: KindName[] = [];
    try {
      for (const name of changed.toSorted((a, b) => needsRoom(a) - needsRoom(b))) {
        const holders = holderOf(next[name]);
        displaced.push(...holders);
        await this.shut(entry, holders);
        const listener = await this.bind(switchId, name, next);
        if (listener) opened.set(name, listener);
        next[name] = listener?.port ?? null;
      }
      await writer.turn(() => {
        const { id } = this.fleet.get(switchId);
        return writer.store((queries) => writeSwitchDocument(queries, id, "access", next));
      });
    } catch (error) {
      await Promise.all([...opened.values()].map((listener) => listener.close()));
      await this.reopen(switchId, entry, displaced);
      throw error;
    }
    await this.shut(entry, changed);
    entry.access = next;
    for (const [name, listener] of opened) entry.open.set(name, listener);
  }

  private async bind(switchId: number, name: KindName, access: Access): Promise<Listener | undefined> {
    const [kind, port, host] = [this.kinds[name], access[name], access.host ?? this.consoleHost];
    if (port === null) return undefined;
    if (!kind) return refuse(`This console has no ${name} listener.`, name);
    const answers = () => {
      const stored = this.fleet.find(switchId);
      if (this.fleet.damageTo(switchId)) return false;
      return stored !== undefined && obstacles(this.fleet, stored, kind, host).length === 0;
    };
    try {
      return await kind.open(this.services(), { switchId, host, port, answers, loginMs: this.options.loginMs });
    } catch (error) {
      if (error instanceof ApiError || error instanceof Refusal) throw error;
      return refuse(bindFault(kind, host, port, error), name);
    }
  }

  private async reopen(switchId: number, entry: Entry, names: readonly KindName[]): Promise<void> {
    for (const name of names) {
      try {
        const listener = await this.bind(switchId, name, entry.access);
        if (listener) entry.open.set(name, listener);
      } catch (error) {
        entry.faults.set(name, (error as Error).message);
      }
    }
  }

  private async shut({ open, faults }: Entry, names: readonly KindName[]): Promise<void> {
    for (const name of names) {
      await open.get(name)?.close();
      open.delete(name);
      faults.delete(name);
    }
  }

  private async drop(switchId: number): Promise<void> {
    await this.shut(this.entryOf(switchId), KIND_NAMES);
    this.entries.delete(switchId);
  }

  private entryOf(switchId: number): Entry {
    const entry = this.entries.get(switchId) ?? { access: accessSchema.parse({}), open: new Map(), faults: new Map() };
    this.entries.set(switchId, entry);
    return entry;
  }
}
