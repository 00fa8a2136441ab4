import { EventEmitter } from "node:events";
import { setImmediate as yieldToOthers } from "node:timers/promises";
import type { Config } from "@/lib/config/config";
import type { Level, LogEntry, Supply, View } from "@/lib/config/view";
import { EMPTY_LAB, labSchema, type Lab } from "@/lib/network/lab";
import { Simulation } from "@/lib/network/simulation";
import type { Damaged } from "@/lib/store/damage";
import type { Queries } from "@/lib/store/database";
import { readDocument } from "@/lib/store/documents";
import { newEntries } from "@/lib/store/log";
import { loadSwitches, type ShelvedSwitch } from "@/lib/store/shelf";
import { saveTraffic, updateSwitch, type StoredSwitch, type Trial } from "@/lib/store/switches";
import { LOG_CAPACITY, viewOf } from "@/lib/switch/state";
import { compareNatural } from "@/lib/values/names";
import { ApiError } from "./errors";
import { liveSupply, unavailable } from "./live/readings";
import { LiveRegistry } from "./live/registry";
import { Terminals } from "./terminals";
import { supplyOf, type Alone } from "./work/alone";
import type { Workers } from "./work/workers";
import type { Writer } from "./writer";

export interface SwitchSummary extends Pick<Config, "model" | "license"> {
  /** Stays the same when the switch is renamed. */
  readonly id: number;
  readonly name: string;
  readonly revision: number;
  readonly unsaved: boolean;
  readonly trial: Trial | null;
}

export interface ListedSwitch extends SwitchSummary {
  /** False while it is powered off in the lab. */
  readonly powered: boolean;
  /** It is a real switch, and what the console holds is its twin. */
  readonly live: boolean;
}

/** What has changed. It carries no data, so any operator may hear it and then ask for what they may see. */
export type LiveEvent = { readonly type: "switch"; readonly name: string } | { readonly type: "fleet" };

/** For the server's own parts. They are told after the change is on disk, within its turn, so they must not wait. */
interface FleetEvents {
  live: [LiveEvent];
  /** New entries in a switch's log. */
  logged: [StoredSwitch, readonly LogEntry[]];
  /** A switch, by its id, has been deleted. */
  removed: [number];
}

export function summaryOf({ id, state, hardware, revision, unsaved, trial }: StoredSwitch): SwitchSummary {
  return { name: state.name, model: hardware.model, revision, unsaved, id, license: hardware.license, trial };
}

const SLICE_MS = 10;

/** The switches and the lab as they are in memory, with the simulation that runs on them. */
export class Fleet {
  readonly live = new LiveRegistry();
  readonly simulation = new Simulation({
    // To the lab, a damaged switch is not there.
    get: (name) => (this.damageTo(name) ? undefined : this.find(name)?.state),
    values: () => this.emulated().map(({ state }) => state),
  });
  readonly events = new EventEmitter<FleetEvents>().setMaxListeners(0);
  readonly terminals = new Terminals();
  lab: Lab = EMPTY_LAB;
  private readonly switches = new Map<number, StoredSwitch>();
  /** By the name in lower case. */
  private readonly byName = new Map<string, StoredSwitch>();
  /** Those that have not changed since the server started. */
  private readonly shelf = new Map<number, ShelvedSwitch>();
  private settling: Promise<void> | undefined;

  constructor(
    readonly writer: Writer,
    readonly workers: Workers,
  ) {}

  /** Returns false for a data folder that has never held a lab. */
  load(queries: Queries, report: (message: string) => void): boolean {
    const lab = readDocument(queries, "lab", labSchema);
    this.lab = lab.value;
    const onDamage = (name: string, message: string) => report(`${name}: ${message}`);
    for (const { shelved, traffic } of loadSwitches(queries, report)) {
      this.put(shelved.stored);
      this.shelf.set(shelved.stored.id, shelved);
      if (traffic !== null) this.simulation.restore(shelved.stored.state.name, traffic, onDamage);
    }
    // Or the twin of a real switch would pass for an emulated one, and take changes that never reach it.
    this.live.load(queries, (id, damage) => this.shelf.get(id)?.markDamaged(damage));
    this.simulation.update(this.lab, [], Date.now());
    return !lab.isNew;
  }

  all(): StoredSwitch[] {
    return [...this.switches.values()];
  }

  /** Those that the lab may hold. */
  emulated(): StoredSwitch[] {
    return this.all().filter(({ id }) => !this.live.has(id));
  }

  listed(stored: StoredSwitch): ListedSwitch {
    return { ...summaryOf(stored), powered: this.isPowered(stored), live: this.live.has(stored.id) };
  }

  list(): ListedSwitch[] {
    return this.all()
      .map((stored) => this.listed(stored))
      .sort((a, b) => compareNatural(a.name.toLowerCase(), b.name.toLowerCase()));
  }

  find(nameOrId: string | number): StoredSwitch | undefined {
    return typeof nameOrId === "number" ? this.switches.get(nameOrId) : this.byName.get(nameOrId.toLowerCase());
  }

  /** A switch that a lab may name: an emulated one, spelt exactly. */
  named(name: string): StoredSwitch | undefined {
    const stored = this.find(name);
    return stored?.state.name === name && !this.live.has(stored.id) ? stored : undefined;
  }

  get(nameOrId: string | number): StoredSwitch {
    const stored = this.find(nameOrId);
    if (stored) return stored;
    throw new ApiError(
      "not_found",
      typeof nameOrId === "number" ? "This switch has been deleted." : `There is no switch called ${nameOrId}.`,
    );
  }

  /** Reads a switch from disk now, if it is still there, so that a large one is not read on the main thread later. */
  async open(nameOrId: string | number): Promise<void> {
    const shelved = this.shelf.get(this.find(nameOrId)?.id ?? NaN);
    const text = shelved?.isOpen ? undefined : shelved?.text();
    if (text) shelved?.tryToOpen(await this.workers.run("readSwitch", text));
  }

  /** Why a switch cannot be read from disk. Whatever no request waits for must ask this before it touches one. */
  damageTo(nameOrId: string | number): Damaged | undefined {
    return this.shelf.get(this.find(nameOrId)?.id ?? NaN)?.tryToOpen();
  }

  /** For `what` only the emulator has. A live switch is refused. */
  getEmulated(nameOrId: string | number, what: string): StoredSwitch {
    const stored = this.get(nameOrId);
    if (this.live.has(stored.id)) throw unavailable(what);
    return stored;
  }

  isPowered({ state }: StoredSwitch): boolean {
    return !this.lab.poweredOff.includes(state.name);
  }

  view(name: string, level: Level): View {
    const stored = this.get(name);
    return viewOf(stored.state, { now: Date.now(), supply: this.supply(stored) }, level);
  }

  /** The readings that come from outside a switch: from the server, and from the network. */
  supply({ id, state }: StoredSwitch): Supply {
    if (this.live.has(id)) return liveSupply(this.live.measured(id));
    return supplyOf(this.simulation, state.name, () => this.terminals.on(id));
  }

  /** Nothing for a switch whose readings need the lab, its past traffic or a real device. */
  alone({ id, state: { name } }: StoredSwitch): Alone | undefined {
    const isAlone = !this.live.has(id) && !this.simulation.has(name) && this.simulation.save(name) === undefined;
    return isAlone ? { sessions: this.terminals.on(id) } : undefined;
  }

  /** Takes in what has just been stored, lets the network settle, and tells the listeners. Call it within a turn. */
  async adopt(changes: { switches?: readonly StoredSwitch[]; removed?: number; lab?: Lab }): Promise<void> {
    const { switches = [], removed, lab } = changes;
    const isOfLab = lab !== undefined || switches.some(({ state }) => this.simulation.has(state.name));
    if (isOfLab && this.simulation.isBehind) await this.settled();
    for (const stored of switches) this.put(stored);
    if (removed !== undefined) {
      this.simulation.remove(this.get(removed).state.name);
      this.drop(removed);
      this.live.drop(removed);
      this.events.emit("removed", removed);
    }
    this.lab = lab ?? this.lab;
    const now = Date.now();
    const names = new Set(switches.map(({ state }) => state.name));
    const happenings = this.simulation.update(this.lab, [...names], now);
    for (const [name, entries] of happenings) {
      if (entries.length === 0) continue;
      names.add(name);
      this.appendLog(
        this.get(name),
        entries.map((entry) => ({ ...entry, at: now })),
      );
    }
    if (lab || removed !== undefined) this.events.emit("live", { type: "fleet" });
    else for (const name of names) this.events.emit("live", { type: "switch", name });
  }

  /** Tells the listeners of a change that is kept beside a switch, such as its connection. */
  announce(id: number): void {
    this.events.emit("live", { type: "switch", name: this.get(id).state.name });
  }

  /** Works out the lab's traffic after a change, with other requests in between. Await it before reading counters. */
  settled(): Promise<void> {
    if (!this.simulation.isBehind) return Promise.resolve();
    return (this.settling ??= this.catchUp().finally(() => (this.settling = undefined)));
  }

  /** Call it within a turn. */
  storeTraffic(switches = this.all()): void {
    const saved = switches.flatMap(({ id, state }) => {
      const traffic = this.simulation.save(state.name);
      return traffic === undefined ? [] : [{ id, traffic }];
    });
    if (saved.length > 0)
      this.writer.storeDirectly((direct) => saved.forEach(({ id, traffic }) => saveTraffic(direct, id, traffic)));
  }

  private async catchUp(): Promise<void> {
    while (this.simulation.isBehind) {
      await yieldToOthers();
      const until = performance.now() + SLICE_MS;
      while (this.simulation.isBehind && performance.now() < until) this.simulation.catchUp();
    }
  }

  private appendLog(stored: StoredSwitch, entries: readonly LogEntry[]): void {
    const state = { ...stored.state, log: [...stored.state.log, ...entries].slice(-LOG_CAPACITY) };
    try {
      this.put(this.writer.storeDirectly((direct) => updateSwitch(direct, stored, state, stored.trial)));
    } catch {
      // The change that led to these entries is safe, and the writer has reported why they cannot be stored.
    }
  }

  private put(stored: StoredSwitch): void {
    const before = this.switches.get(stored.id);
    if (before) this.byName.delete(before.state.name.toLowerCase());
    this.switches.set(stored.id, stored);
    this.shelf.delete(stored.id);
    this.byName.set(stored.state.name.toLowerCase(), stored);
    const entries = before ? newEntries(before.state.log, stored.state.log) : [];
    if (entries.length > 0) this.events.emit("logged", stored, entries);
  }

  private drop(id: number): void {
    this.byName.delete(this.get(id).state.name.toLowerCase());
    this.switches.delete(id);
    this.shelf.delete(id);
  }
}
