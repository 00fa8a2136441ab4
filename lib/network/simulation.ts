import type { Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import type { Reading, Supply, View } from "@/lib/config/view";
import { vlans } from "@/lib/features/vlans/config";
import type { SwitchState } from "@/lib/switch/state";
import type { Port } from "@/lib/values/ports";
import { History, type Range } from "./counting/history";
import { Ledger } from "./counting/ledger";
import { portHistory, Recorder, type PortHistory } from "./counting/recorder";
import { restoreRecorder, saveRecorder } from "./counting/saved";
import { eventsBetween, type LogLine } from "./events";
import { EMPTY_LAB, renameInLab, switchesIn, type Lab } from "./lab";
import { memo } from "./memo";
import { converge, withConfig, type Network } from "./network";
import { SOURCES } from "./readings";
import { loadsIn } from "./traffic/loads";
import { NO_LOADS } from "./traffic/meters";

/** A longer wait between samples, in milliseconds, leaves a gap in the history. */
const LONGEST_SAMPLE = 10_000;

/** Rows are never changed in place, so equal tables are the same object. */
function isSame(a: Config | undefined, b: Config | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.model !== b.model || a.license !== b.license || a.tables.size !== b.tables.size) return false;
  for (const [id, rows] of a.tables) if (b.tables.get(id) !== rows) return false;
  return true;
}

/** The lab as time passes: the network that it converges to, and the counters that follow. It has no clock. */
export class Simulation {
  /** Of the switches that the lab mentions. Each of the others stands alone. */
  private network = converge(EMPTY_LAB, new Map());
  private members = new Set<string>();
  private configs = new Map<string, Config>();
  /** The latest network worked out for each switch with a configuration that `network` does not have. */
  private readonly previews = new Map<string, Network>();
  private readonly recorders = new Map<string, Recorder>();
  /** The history of every switch that has never carried anything. */
  private readonly silence = new History();
  private sampledAt: number | undefined;
  /** The latest time for which counters have been given out. */
  private latest = 0;

  /** Counts up to `now` under the old state, then converges. Returns what each switch should log. */
  update(lab: Lab, switches: ReadonlyMap<string, SwitchState>, now: number): ReadonlyMap<string, LogLine[]> {
    const isFirst = this.sampledAt === undefined;
    this.sampledAt ??= now;
    this.configs = new Map(Array.from(switches, ([name, state]) => [name, state.config]));
    for (const known of [this.recorders, this.previews]) {
      for (const name of known.keys()) if (!switches.has(name)) known.delete(name);
    }

    const before = this.network;
    if (lab !== before.lab) this.members = switchesIn(lab);
    const configs = new Map([...this.configs].filter(([name]) => this.members.has(name)));
    const isUnchanged = (name: string) => isSame(configs.get(name), before.configs.get(name));
    if (lab === before.lab && [...this.members].every(isUnchanged)) return new Map();

    this.advance(now);
    this.adopt(converge(lab, configs, before), now);
    const events = isFirst ? [] : [...eventsBetween(before, this.network)];
    return new Map(events.filter(([name]) => switches.has(name)));
  }

  /** Samples the history. Call it about every two seconds. */
  advance(now: number): void {
    const from = this.sampledAt;
    this.latest = Math.max(this.latest, now);
    if (from === undefined) return;
    this.sampledAt = now;
    if (now <= from || now - from > LONGEST_SAMPLE) return;
    this.silence.record(from, now, new Map());
    for (const [name, recorder] of this.recorders) {
      if (this.network.plant.devices.get(name)?.powered !== false) recorder.sample(from, now);
    }
  }

  /** The readings of one switch that depend on the network. */
  supply(name: string): Supply {
    return <T>(reading: Reading<string, T>, view: View) => {
      const source = SOURCES.get(reading.id);
      if (!source) return undefined;
      const network = this.networkWith(name, view.config);
      const device = network.plant.devices.get(name);
      const ledger = this.recorders.get(name)?.ledger ?? new Ledger();
      this.latest = Math.max(this.latest, view.now);
      return device && (source.compute({ view, network, device, ledger }) as T);
    };
  }

  clearCounters(name: string, now: number, ports?: readonly Port[]): void {
    this.recorders.get(name)?.ledger.clear(now, (meter) => !ports || ports.includes(meter.port));
  }

  /** A reboot takes no time, but loses the counters. */
  reboot(name: string, now: number): void {
    this.clearCounters(name, now);
  }

  /** Follow it with an `update` that has the new name. */
  rename(from: string, to: string): void {
    const renamed = <T>(map: ReadonlyMap<string, T>) =>
      new Map(Array.from(map, ([name, value]) => [name === from ? to : name, value]));
    const recorder = this.recorders.get(from);
    this.recorders.delete(from);
    if (recorder) this.recorders.set(to, recorder);
    this.configs = renamed(this.configs);
    this.previews.clear();
    // Under its new name the switch keeps its links, so the next update has none to log.
    this.network = converge(renameInLab(this.network.lab, from, to), renamed(this.network.configs), this.network);
    this.members = switchesIn(this.network.lab);
  }

  /** Rates a second over time, for the whole switch as `total` and for each of `ports`. */
  history(name: string, range: Range, now: number, ports: readonly Port[] = []): PortHistory {
    return portHistory(this.recorders.get(name)?.history ?? this.silence, range, now, ports);
  }

  /** The last 30 samples of the bytes a second entering each VLAN that has carried any, by its name in lower case. */
  vlanHistory(name: string, now: number): Record<string, (number | null)[]> {
    return this.recorders.get(name)?.vlanHistory(now) ?? {};
  }

  /** The counters and history of a switch, as text for `restore`. Nothing if it has never carried traffic. */
  save(name: string): string | undefined {
    const recorder = this.recorders.get(name);
    return recorder && saveRecorder(recorder, this.latest);
  }

  /** Takes back what `save` gave, before or after the first `update`. Text that cannot be read is a Refusal. */
  restore(name: string, saved: string): void {
    const recorder = restoreRecorder(saved);
    recorder.ledger.settle(this.latest, loadsIn(this.network).get(name) ?? NO_LOADS);
    this.recorders.set(name, recorder);
  }

  private adopt(network: Network, now: number): void {
    this.network = network;
    this.previews.clear();
    const loads = loadsIn(network);
    for (const name of loads.keys()) memo(this.recorders, name, () => new Recorder(this.silence.copy()));
    for (const [name, { ledger }] of this.recorders) {
      ledger.settle(now, loads.get(name) ?? NO_LOADS);
      const device = network.plant.devices.get(name);
      if (!device) continue;
      // Counters go with the power, and with the VLAN that they count.
      ledger.clear(
        now,
        ({ kind, subject }) => !device.powered || (kind === "vlan" && !vlans.find(device.config, subject)),
      );
    }
  }

  /** The network as it is, or would be, with this configuration on this switch. */
  private networkWith(name: string, given: Config): Network {
    const config = given instanceof Transaction ? given.snapshot() : given;
    const known = [this.network, this.previews.get(name)].find((each) => isSame(each?.configs.get(name), config));
    if (known) return known;
    const preview = this.members.has(name)
      ? withConfig(this.network, name, config)
      : converge(EMPTY_LAB, new Map([[name, config]]));
    this.previews.set(name, preview);
    return preview;
  }
}
