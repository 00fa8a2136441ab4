import { changedKeys, type Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import type { Reading, Supply, View } from "@/lib/config/view";
import { vlans } from "@/lib/features/vlans/config";
import type { SwitchState } from "@/lib/switch/state";
import type { Port } from "@/lib/values/ports";
import { FlapHistory } from "./bgp/flaps";
import { LockClears } from "./bridging/lock-clears";
import { findingsIn } from "./checks";
import type { NetworkFinding } from "./checks/check";
import type { OnDamage } from "./counting/accounts";
import { Books } from "./counting/books";
import type { Range } from "./counting/history";
import type { PortHistory } from "./counting/recorder";
import { eventsBetween, type LogLine } from "./events";
import { EMPTY_LAB, renameInLab, switchesIn, type Lab } from "./lab";
import { memo, once } from "./memo";
import { converge, type Network } from "./network";
import { Previews, type Likeness } from "./previews";
import { SOURCES } from "./readings";
import { actsAlike, checksAlike, isWiredAlike } from "./relevance";
import { impactOf, type Impact } from "./reports/impact";
import { topologyOf, type Topology } from "./reports/topology";
import { trace, type Trace, type TraceRequest } from "./reports/trace";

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

/** The network of a switch with nothing plugged in. */
const standingAlone = once((config: Config) => {
  const byName = new Map<string, Network>();
  return (name: string) => memo(byName, name, () => converge(EMPTY_LAB, new Map([[name, config]])));
});

const settled = (config: Config) => (config instanceof Transaction ? config.snapshot() : config);

const isSameSet = <T>(a: ReadonlySet<T>, b: ReadonlySet<T>) => a.size === b.size && [...a].every((each) => b.has(each));

/** The lab as time passes: the network that it converges to, and the counters that follow. It has no clock. */
export class Simulation {
  /** Of the switches that the lab mentions. Each of the others stands alone. */
  private network = converge(EMPTY_LAB, new Map());
  private members = new Set<string>();
  /** The latest of each. The network's own may be older, by changes that make no difference to it. */
  private lab: Lab | undefined;
  private configs: Network["configs"] = new Map();
  private previews = new Previews(this.network);
  private readonly books = new Books();
  private readonly flaps = new FlapHistory();
  private readonly lockClears = new LockClears();

  constructor(private readonly switches: Switches) {}

  /**
   * Counts up to `now` under the old state, then converges. `changed` names the switches that may differ since the last
   * call. Returns what each switch should log.
   */
  update(lab: Lab, changed: readonly string[], now: number): ReadonlyMap<string, LogLine[]> {
    const { network: before, lab: known } = this;
    const isSameLab = known !== undefined && isWiredAlike(known, lab);
    this.lab = lab;
    if (!isSameLab) this.members = switchesIn(lab);
    const names = isSameLab ? changed.filter((name) => this.members.has(name)) : [...this.members];
    if (isSameLab && names.length === 0) return NO_EVENTS;

    const states = names.flatMap((name) => this.switches.get(name) ?? []);
    const earlier = this.lockClears.applyTo(before, states);
    const isAlike = ({ name, config }: SwitchState) => {
      const last = this.configs.get(name);
      return last !== undefined && actsAlike(last, config, lab);
    };
    const isUnaffected = isSameLab && earlier === before && states.every(isAlike);
    const configs = new Map(isSameLab ? this.configs : []);
    for (const { name, config } of states) configs.set(name, config);
    if (isUnaffected) for (const { name, config } of states) this.forgetDeletedVlans(name, config);
    this.configs = configs;
    if (isUnaffected) return NO_EVENTS;

    this.settle(isSameLab ? before.lab : lab, now, earlier);
    const events = known ? [...eventsBetween(before, this.network)] : [];
    return new Map(events.filter(([name]) => this.switches.get(name)));
  }

  /** True while the traffic has yet to be worked out after a change. Whatever needs it first would do all of that. */
  get isBehind(): boolean {
    return this.books.isBehind;
  }

  /** Does a small part of that work. */
  catchUp(): void {
    this.books.step();
  }

  has(name: string): boolean {
    return this.members.has(name);
  }

  /** Forgets a deleted switch. Follow it with an `update` whose lab does not mention it. */
  remove(name: string): void {
    this.books.accounts.remove(name);
    this.lockClears.remove(name);
  }

  /** Samples the history. Call it about every two seconds. */
  advance(now: number): void {
    this.followDampening(now);
    this.books.accounts.sample(now);
  }

  /** The readings of one switch that depend on the network. */
  supply(name: string): Supply {
    const { books, flaps } = this;
    return <T>(reading: Reading<string, T>, view: View) => {
      const source = SOURCES.get(reading.id);
      if (!source) return undefined;
      const network = this.networkWith({ name, config: view.config });
      const device = network.plant.devices.get(name);
      if (!device) return undefined;
      // Links and trees are settled already, so only a reading that asks for the books waits for them.
      return source.compute({
        view,
        network,
        device,
        flaps,
        get ledger() {
          return books.accounts.ledgerAt(name, view.now);
        },
        get recollection() {
          return books.recollection;
        },
        report(journey) {
          books.accounts.count(journey);
          books.recollection.witness(journey, view.now);
        },
      }) as T;
    };
  }

  /** All of them, or those of some ports or of one kind of meter. */
  clearCounters(name: string, now: number, ports?: readonly Port[], kind?: string): void {
    this.books.accounts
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
    this.books.accounts.rename(from, to);
    this.lockClears.rename(from, to);
    if (!this.members.has(from)) return;
    this.configs = renamed(this.configs);
    // Under its new name the switch keeps its links, so the next update has none to log.
    this.network = converge(renameInLab(this.network.lab, from, to), this.configs, this.network);
    this.previews = new Previews(this.network);
    this.members = switchesIn(this.network.lab);
  }

  /** Rates a second over time, for the whole switch as `total` and for each of `ports`. */
  history(name: string, range: Range, now: number, ports: readonly Port[] = []): PortHistory {
    return this.books.accounts.history(name, range, now, ports);
  }

  /** The last 30 samples of the bytes a second entering each VLAN that has carried any, by its name in lower case. */
  vlanHistory(name: string, now: number): Record<string, (number | null)[]> {
    return this.books.accounts.vlanHistory(name, now);
  }

  /** The counters and history of a switch, as text for `restore`. Nothing if there is nothing new to keep. */
  save(name: string): string | undefined {
    return this.books.accounts.save(name);
  }

  /**
   * Takes back what `save` gave, before or after the first `update`. For a switch that is in the lab already, text that
   * cannot be read is a Refusal. Any other's is read at first use, and if it is damaged its counters start from zero
   * and `onDamage` is told.
   */
  restore(name: string, saved: string, onDamage?: OnDamage): void {
    this.books.accounts.restore(name, saved, onDamage);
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
    return findingsIn(this.labWith(replace, checksAlike));
  }

  topology(now: number): Topology {
    // The device state knows the model too, and is always in memory.
    const models = Array.from(this.switches.values(), ({ name, device }) => ({ name, model: device.model }));
    return topologyOf(this.network, models, now);
  }

  private settle(lab: Lab, now: number, earlier = this.network): void {
    const { network: before, configs } = this;
    const dampened = this.flaps.suppressedAt(now);
    // A change is usually previewed before it is made.
    const isForeseen = lab === before.lab && earlier === before && isSameSet(dampened, before.dampened);
    const foreseen = isForeseen && configs.size > 0 ? this.previews.find(configs, actsAlike) : undefined;
    this.network = foreseen ?? converge(lab, configs, earlier, dampened);
    this.previews = new Previews(this.network);
    this.books.turn(before, this.network, now);
    this.flaps.turn(before, this.network, now);
  }

  /** Counters go with their VLAN, though deleting an empty one changes nothing else. */
  private forgetDeletedVlans(name: string, config: Config): void {
    const keys = changedKeys(this.configs.get(name) ?? config, config, vlans.id);
    const deleted = keys.filter((key) => !vlans.find(config, key));
    if (deleted.length > 0) this.books.accounts.forgetVlans(name, deleted);
  }

  /** Suppression is the one thing that changes the network by time alone. */
  private followDampening(now: number): void {
    const { lab, dampened } = this.network;
    if (!isSameSet(this.flaps.suppressedAt(now), dampened)) this.settle(lab, now);
  }

  /** The lab's network as it is, or would be with one configuration replaced. */
  private labWith(replace: Replacement | undefined, isAlike: Likeness = actsAlike): Network {
    const configs = new Map(this.configs);
    if (replace && configs.has(replace.name)) configs.set(replace.name, settled(replace.config));
    return this.previews.with(configs, isAlike);
  }

  /** The network round one switch as it is, or would be, with this configuration. */
  private networkWith(replace: Replacement): Network {
    const { name, config } = replace;
    if (!this.members.has(name)) return standingAlone(settled(config))(name);
    return config === this.configs.get(name) ? this.network : this.labWith(replace);
  }
}
