import type { Config } from "@/lib/config/config";
import { accessLists } from "@/lib/features/access-lists/config";
import { vlans } from "@/lib/features/vlans/config";
import type { Port } from "@/lib/values/ports";
import { Refusal } from "@/lib/values/problem";
import type { Device } from "../links/wire";
import { moveKey } from "../memo";
import { labelsIn } from "../mpls/bindings";
import { LABEL_METER } from "../mpls/forwarding";
import type { Network } from "../network";
import { routeKeysOf, routingIn } from "../routing/tables";
import { countHop } from "../traffic/hop-counts";
import { loadsIn } from "../traffic/loads";
import { NO_LOADS, type MeterId } from "../traffic/meters";
import type { Journey } from "../walk/journey";
import { History, type Mark, type Range } from "./history";
import { Ledger } from "./ledger";
import { portHistory, Recorder, type PortHistory } from "./recorder";
import { restoreRecorder, saveRecorder } from "./saved";

/** A longer wait between samples, in milliseconds, leaves a gap in the history. */
const LONGEST_SAMPLE = 10_000;

const hasVlan = (config: Config, name: string) => vlans.find(config, name) !== undefined;

const isOfVlan = (kind: string) => !["port", "queue", LABEL_METER, "route", "rule"].includes(kind);

/** Counters go with the power, and with the VLAN, rule or route that they count. */
function isGoneFrom(network: Network, device: Device): (meter: MeterId) => boolean {
  return ({ kind, subject }) => {
    if (!device.powered) return true;
    if (kind === LABEL_METER) return !labelsIn(network).get(device)?.bindings.has(subject);
    if (kind === "route") return !routeKeysOf(routingIn(network).inUse(device)).has(subject);
    if (kind === "rule") return !accessLists.find(device.config, subject);
    return isOfVlan(kind) && !hasVlan(device.config, subject);
  };
}

/** Hears why a switch's saved counters could not be read. */
export type OnDamage = (name: string, message: string) => void;

/** Saved counters that have not been needed yet. */
interface Unread {
  readonly text: string;
  readonly onDamage?: OnDamage;
}

/** A switch outside the lab is not sampled: it makes up for the silence when it is next looked at. */
interface Dormant {
  readonly recorder: Recorder | Unread;
  readonly since: Mark;
}

function restoreOrRestart(name: string, { text, onDamage }: Unread): Recorder {
  try {
    return restoreRecorder(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    onDamage?.(name, error.message);
    return new Recorder(new History());
  }
}

/** The counters and history of every switch. One that is not in the lab costs nothing. */
export class Accounts {
  /** Of the switches in the lab. */
  private readonly recorders = new Map<string, Recorder>();
  private readonly dormant = new Map<string, Dormant>();
  private readonly silence = new History();
  private network: Network | undefined;
  private sampledAt = 0;
  /** The latest time for which counters have been given out, so that saved ones are never behind them. */
  private latest = 0;

  /** Counts up to `now` under the old network, and from then on under this one. */
  adopt(network: Network, now: number): void {
    this.sample(now);
    this.network = network;
    const loads = loadsIn(network);
    for (const name of network.plant.devices.keys())
      if (loads.has(name) || this.dormant.has(name)) this.recorderOf(name);
    for (const [name, recorder] of this.recorders) {
      recorder.ledger.settle(now, loads.get(name) ?? NO_LOADS);
      const device = network.plant.devices.get(name);
      if (device) recorder.ledger.forget(isGoneFrom(network, device));
      else this.keep(name, recorder);
    }
  }

  sample(now: number): void {
    const { network, sampledAt: from } = this;
    this.sampledAt = now;
    this.latest = Math.max(this.latest, now);
    if (!network || now <= from || now - from > LONGEST_SAMPLE) return;
    this.silence.record(from, now, new Map());
    for (const [name, recorder] of this.recorders) {
      if (network.plant.devices.get(name)?.powered !== false) recorder.sample(from, now);
    }
  }

  /** Counts one packet at the access lists, routes and router interfaces that it met. */
  count({ hops }: Journey): void {
    for (const hop of hops) {
      countHop(hop, (meter, counter, amount) => this.recorderOf(hop.device.name).ledger.add(meter, counter, amount));
    }
  }

  ledgerAt(name: string, now: number): Ledger {
    this.latest = Math.max(this.latest, now);
    return this.find(name)?.ledger ?? new Ledger();
  }

  history(name: string, range: Range, now: number, ports: readonly Port[]): PortHistory {
    return portHistory(this.find(name)?.history ?? this.silence, range, now, ports);
  }

  vlanHistory(name: string, now: number): Record<string, (number | null)[]> {
    return this.find(name)?.vlanHistory(now) ?? {};
  }

  /** `keys` are the VLANs' names in lower case. */
  forgetVlans(name: string, keys: readonly string[]): void {
    this.find(name)?.ledger.forget(({ kind, subject }) => isOfVlan(kind) && keys.includes(subject));
  }

  remove(name: string): void {
    this.recorders.delete(name);
    this.dormant.delete(name);
  }

  rename(from: string, to: string): void {
    moveKey(this.recorders, from, to);
    moveKey(this.dormant, from, to);
  }

  save(name: string): string | undefined {
    const dormant = this.dormant.get(name);
    const recorder = dormant && "text" in dormant.recorder ? undefined : this.find(name);
    return recorder && saveRecorder(recorder, this.latest);
  }

  restore(name: string, saved: string, onDamage?: OnDamage): void {
    if (!this.network?.plant.devices.has(name)) {
      this.dormant.set(name, { recorder: { text: saved, onDamage }, since: this.silence.mark() });
      return;
    }
    const recorder = restoreRecorder(saved);
    recorder.ledger.settle(this.latest, loadsIn(this.network).get(name));
    this.keep(name, recorder);
  }

  /** Files a recorder that is up to date. */
  private keep(name: string, recorder: Recorder): Recorder {
    this.remove(name);
    if (this.network?.plant.devices.has(name)) this.recorders.set(name, recorder);
    else this.dormant.set(name, { recorder, since: this.silence.mark() });
    return recorder;
  }

  private find(name: string): Recorder | undefined {
    const dormant = this.dormant.get(name);
    if (!dormant) return this.recorders.get(name);
    const recorder = "text" in dormant.recorder ? restoreOrRestart(name, dormant.recorder) : dormant.recorder;
    recorder.history.catchUp(this.silence, dormant.since);
    return this.keep(name, recorder);
  }

  private recorderOf(name: string): Recorder {
    return this.find(name) ?? this.keep(name, new Recorder(this.silence.copy()));
  }
}
