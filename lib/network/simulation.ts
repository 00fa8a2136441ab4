import type { Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import type { Reading, Supply, View } from "@/lib/config/view";
import type { SwitchState } from "@/lib/switch/state";
import type { Port } from "@/lib/values/ports";
import { FlapHistory } from "./bgp/flaps";
import { LockClears } from "./bridging/lock-clears";
import { findingsIn } from "./checks";
import type { NetworkFinding } from "./checks/check";
import { Accounts } from "./counting/accounts";
import type { Range } from "./counting/history";
import { Recollection } from "./counting/recollection";
import type { PortHistory } from "./counting/recorder";
import { eventsBetween, type LogLine } from "./events";
import { EMPTY_LAB, renameInLab, switchesIn, type Lab } from "./lab";
import { memo, once } from "./memo";
import { converge, withConfig, type Network } from "./network";
import { SOURCES } from "./readings";
import { impactOf, type Impact } from "./reports/impact";
import { topologyOf, type Topology } from "./reports/topology";
import { trace, type Trace, type TraceRequest } from "./reports/trace";
import type { Journey } from "./walk/journey";

/** A configuration to try in place of a switch's own. */
export interface Replacement {
  readonly name: string;
  readonly config: Config;
}

/** The way to every switch. Only those that the lab mentions are asked for their configuration. */
export interface Switches {
  get(name: string): SwitchState | undefined;
  values(): Iterable<SwitchState>;
}

const NO_EVENTS: ReadonlyMap<string, LogLine[]> = new Map();

/** Rows are never changed in place, so equal tables are the same object. */
function isSame(a: Config | undefined, b: Config | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.model !== b.model || a.license !== b.license || a.tables.size !== b.tables.size) return false;
  for (const [id, rows] of a.tables) if (b.tables.get(id) !== rows) return false;
  return true;
}

/** The network of a switch with nothing plugged in. */
const standingAlone = once((config: Config) => {
  const byName = new Map<string, Network>();
  return (name: string) => memo(byName, name, () => converge(EMPTY_LAB, new Map([[name, config]])));
});

/** A preview of a whole lab is large, so only the latest few are kept. */
const MOST_PREVIEWS = 4;

/** The lab as time passes: the network that it converges to, and the counters that follow. It has no clock. */
export class Simulation {
  /** Of the switches that the lab mentions. Each of the others stands alone. */
  private network = converge(EMPTY_LAB, new Map());
  private members = new Set<string>();
  private previews: { readonly name: string; readonly network: Network }[] = [];
  private hasStarted = false;
  private readonly accounts = new Accounts();
  private readonly recollection = new Recollection();
  private readonly flaps = new FlapHistory();
  private readonly lockClears = new LockClears();

  constructor(private readonly switches: Switches) {}

  /**
   * Counts up to `now` under the old state, then converges. `changed` names the switches that may differ since the last
   * call. Returns what each switch should log.
   */
  update(lab: Lab, changed: readonly string[], now: number): ReadonlyMap<string, LogLine[]> {
    const { network: before, hasStarted } = this;
    const isSameLab = hasStarted && lab === before.lab;
    if (!isSameLab) this.members = switchesIn(lab);
    const names = isSameLab ? changed.filter((name) => this.members.has(name)) : [...this.members];
    const states = names.flatMap((name) => this.switches.get(name) ?? []);
    const earlier = this.lockClears.applyTo(before, states);
    const isUnchanged = ({ name, config }: SwitchState) => isSame(config, before.configs.get(name));
    if (isSameLab && earlier === before && states.every(isUnchanged)) return NO_EVENTS;

    const configs = new Map(isSameLab ? before.configs : []);
    for (const { name, config } of states) configs.set(name, config);
    this.settle(lab, configs, now, earlier);
    this.hasStarted = true;
    const events = hasStarted ? [...eventsBetween(before, this.network)] : [];
    return new Map(events.filter(([name]) => this.switches.get(name)));
  }

  /** Forgets a deleted switch. Follow it with an `update` whose lab does not mention it. */
  remove(name: string): void {
    this.accounts.remove(name);
    this.lockClears.remove(name);
  }

  /** Samples the history. Call it about every two seconds. */
  advance(now: number): void {
    this.followDampening(now);
    this.accounts.sample(now);
  }

  /** The readings of one switch that depend on the network. */
  supply(name: string): Supply {
    const { accounts, recollection, flaps } = this;
    return <T>(reading: Reading<string, T>, view: View) => {
      const source = SOURCES.get(reading.id);
      if (!source) return undefined;
      const network = this.networkWith({ name, config: view.config });
      const device = network.plant.devices.get(name);
      const ledger = accounts.ledgerAt(name, view.now);
      const report = (journey: Journey) => {
        accounts.count(journey);
        recollection.witness(journey, view.now);
      };
      return device && (source.compute({ view, network, device, ledger, recollection, flaps, report }) as T);
    };
  }

  /** All of them, or those of some ports or of one kind of meter. */
  clearCounters(name: string, now: number, ports?: readonly Port[], kind?: string): void {
    this.accounts
      .ledgerAt(name, now)
      .clear(now, (meter) => (!ports || ports.includes(meter.port)) && (!kind || meter.kind === kind));
  }

  clearFlaps(name: string, now: number, only?: Parameters<FlapHistory["forget"]>[1]): void {
    this.flaps.forget(name, only);
    this.followDampening(now);
  }

  /** A reboot takes no time, but loses the counters. */
  reboot(name: string, now: number): void {
    this.clearCounters(name, now);
    this.clearFlaps(name, now);
  }

  /** Follow it with an `update` that has the new name. */
  rename(from: string, to: string): void {
    const renamed = <T>(map: ReadonlyMap<string, T>) =>
      new Map(Array.from(map, ([name, value]) => [name === from ? to : name, value]));
    this.accounts.rename(from, to);
    this.lockClears.rename(from, to);
    this.previews = [];
    // Under its new name the switch keeps its links, so the next update has none to log.
    this.network = converge(renameInLab(this.network.lab, from, to), renamed(this.network.configs), this.network);
    this.members = switchesIn(this.network.lab);
  }

  /** Rates a second over time, for the whole switch as `total` and for each of `ports`. */
  history(name: string, range: Range, now: number, ports: readonly Port[] = []): PortHistory {
    return this.accounts.history(name, range, now, ports);
  }

  /** The last 30 samples of the bytes a second entering each VLAN that has carried any, by its name in lower case. */
  vlanHistory(name: string, now: number): Record<string, (number | null)[]> {
    return this.accounts.vlanHistory(name, now);
  }

  /** The counters and history of a switch, as text for `restore`. Nothing if there is nothing new to keep. */
  save(name: string): string | undefined {
    return this.accounts.save(name);
  }

  /**
   * Takes back what `save` gave, before or after the first `update`. For a switch that is in the lab already, text that
   * cannot be read is a Refusal. Any other's is read at first use, and if it is damaged its counters start from zero.
   */
  restore(name: string, saved: string): void {
    this.accounts.restore(name, saved);
  }

  /** Follows one packet. An unknown host is a Refusal. */
  trace(request: TraceRequest, replace?: Replacement): Trace {
    return trace(this.labWith(replace), request);
  }

  /** What giving a switch this configuration would do, the worst first. */
  impact(name: string, config: Config): Impact[] {
    const after = this.labWith({ name, config });
    return after === this.network ? [] : impactOf(this.network, after);
  }

  /** The risks that show only across cables, the worst first. */
  findings(replace?: Replacement): NetworkFinding[] {
    return findingsIn(this.labWith(replace));
  }

  topology(now: number): Topology {
    // The device state knows the model too, and is always in memory.
    const models = Array.from(this.switches.values(), ({ name, device }) => ({ name, model: device.model }));
    return topologyOf(this.network, models, now);
  }

  private settle(lab: Lab, configs: Network["configs"], now: number, earlier = this.network): void {
    const before = this.network;
    this.network = converge(lab, configs, earlier, this.flaps.suppressedAt(now));
    this.previews = [];
    this.accounts.adopt(this.network, now);
    this.recollection.turn(before, this.network, now);
    this.flaps.turn(before, this.network, now);
  }

  /** Suppression is the one thing that changes the network by time alone. */
  private followDampening(now: number): void {
    const { lab, configs, dampened } = this.network;
    const due = this.flaps.suppressedAt(now);
    if (due.size !== dampened.size || [...due].some((key) => !dampened.has(key))) this.settle(lab, configs, now);
  }

  private labWith(replace: Replacement | undefined): Network {
    return replace && this.members.has(replace.name) ? this.networkWith(replace) : this.network;
  }

  /** The network round one switch as it is, or would be, with this configuration. */
  private networkWith({ name, config: given }: Replacement): Network {
    const config = given instanceof Transaction ? given.snapshot() : given;
    if (!this.members.has(name)) return standingAlone(config)(name);
    const previews = this.previews.filter((each) => each.name === name).map((each) => each.network);
    const known = [this.network, ...previews].find((each) => isSame(each.configs.get(name), config));
    if (known) return known;
    const network = withConfig(this.network, name, config);
    this.previews = [{ name, network }, ...this.previews].slice(0, MOST_PREVIEWS);
    return network;
  }
}
