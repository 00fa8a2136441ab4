import { RATE_NAMES, type CounterName, type Rates } from "@/lib/features/counters/counters";
import type { Link } from "@/lib/features/ports/config";
import type { Range } from "@/lib/network/counting/history";
import type { PortHistory } from "@/lib/network/counting/recorder";
import type { Port } from "@/lib/values/ports";
import { PolledHistory, type SeriesRates } from "./history";
import { COUNTED_NAMES } from "./objects";
import { packetsIn, stepBetween, type Amounts, type Sample } from "./sample";

/** `rxErrors` is every kind together, which is all that some switches give. */
export type PolledCounters = Partial<Record<CounterName | "rxErrors", bigint>>;

/** What is known of one port. A figure that is absent is unknown. */
export interface PolledPort {
  readonly link: Link;
  readonly counters: PolledCounters;
  readonly rates: Partial<Rates>;
  /** Since the counters last started again, or polling began. */
  readonly peaks: Partial<Rates>;
}

interface Track {
  readonly sample: Sample;
  /** The switch's counters, with the wraps that have been seen. */
  readonly totals: Amounts;
  readonly rates: SeriesRates;
  readonly peaks: Partial<Rates>;
}

function known<Name extends string, T>(names: readonly Name[], valueOf: (name: Name) => T | undefined) {
  const pairs = names.map((name) => [name, valueOf(name)] as const).filter(([, value]) => value !== undefined);
  return Object.fromEntries(pairs) as Partial<Record<Name, T>>;
}

function countersFrom(amounts: Amounts): PolledCounters {
  const all = { ...amounts, rxPackets: packetsIn(amounts, "rx"), txPackets: packetsIn(amounts, "tx") };
  const names = (Object.keys(all) as (keyof typeof all)[]).filter((name) => !name.endsWith("Unicast"));
  return known(names, (name) => all[name]);
}

function ratesFrom(added: Amounts, seconds: number): SeriesRates {
  const counters = countersFrom(added);
  const perSecond = (...amounts: (bigint | undefined)[]) => {
    const given = amounts.filter((amount) => amount !== undefined);
    return given.length === 0 ? undefined : Number(given.reduce((sum, amount) => sum + amount)) / seconds;
  };
  return {
    ...known(RATE_NAMES, (name) => perSecond(counters[name])),
    errors: perSecond(counters.rxErrors, counters.rxLost, counters.txErrors),
    collisions: perSecond(counters.txCollisions),
  };
}

function follow(track: Track | undefined, sample: Sample, isUnbroken: boolean): Track {
  const step = track ? stepBetween(track.sample, sample, isUnbroken) : "restarted";
  if (!track || step === "restarted")
    return { sample, totals: known(COUNTED_NAMES, (name) => sample.counts[name]?.value), rates: {}, peaks: {} };

  const totals = known(COUNTED_NAMES, (name) => {
    const [total, added] = [track.totals[name], step.added[name]];
    return total === undefined || added === undefined ? sample.counts[name]?.value : total + added;
  });
  const rates = step.seconds === undefined ? {} : ratesFrom(step.added, step.seconds);
  const peaks = known(RATE_NAMES, (name) => {
    const [rate, peak] = [rates[name], track.peaks[name]];
    return rate === undefined ? peak : Math.max(rate, peak ?? 0);
  });
  return { sample, totals, rates, peaks };
}

/** Turns polls into totals, rates and history. An interval that cannot be trusted is a gap. It has no clock. */
export class Tracker {
  private tracks = new Map<Port, Track>();
  private readonly past = new PolledHistory();
  /** When the latest poll ended, unless one has been missed since. */
  private polledAt: number | undefined;

  take(samples: ReadonlyMap<Port, Sample>, now: number): void {
    const { tracks, polledAt } = this;
    this.tracks = new Map(
      Array.from(samples, ([port, sample]) => [port, follow(tracks.get(port), sample, polledAt !== undefined)]),
    );
    const rates = new Map(Array.from(this.tracks, ([port, track]) => [port, track.rates]));
    if (polledAt !== undefined) this.past.record(polledAt, now, rates);
    this.polledAt = now;
  }

  miss(): void {
    this.polledAt = undefined;
  }

  /** Nothing while the switch is not answering: old figures would pass for present ones. */
  port(port: Port): PolledPort | undefined {
    const track = this.tracks.get(port);
    if (!track || this.polledAt === undefined) return undefined;
    const { sample, totals, rates, peaks } = track;
    return {
      link: sample.link,
      counters: countersFrom(totals),
      rates: known(RATE_NAMES, (name) => rates[name]),
      peaks,
    };
  }

  history(range: Range, now: number, ports: readonly Port[] = []): PortHistory {
    return this.past.read(range, now, ports);
  }
}
