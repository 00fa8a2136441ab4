import type { CounterName } from "@/lib/features/counters/counters";
import type { Port } from "@/lib/values/ports";
import { meterId } from "../traffic/meters";
import { evaluate, span } from "../traffic/rate";
import { RANGES, type History, type Range } from "./history";
import { Ledger } from "./ledger";

/** The series that history keeps for each port, and the counters that each adds up. */
const SERIES = {
  rxBytes: ["rxBytes"],
  txBytes: ["txBytes"],
  rxPackets: ["rxPackets"],
  txPackets: ["txPackets"],
  errors: ["rxCrc", "rxOversize", "rxUndersize", "rxFragments", "rxJabber", "rxAlignment", "rxLost", "txErrors"],
  collisions: ["txCollisions"],
} as const satisfies Record<string, readonly CounterName[]>;

export type SeriesName = keyof typeof SERIES;
export const SERIES_NAMES = Object.keys(SERIES) as SeriesName[];

/** Per second. Null is a gap. */
type Points = (number | null)[];

export interface PortHistory {
  readonly times: number[];
  readonly series: Record<Port | "total", Record<SeriesName, Points>>;
}

const SPARKLINE_POINTS = 30;

/** Everything that is remembered about one switch's traffic. */
export class Recorder {
  readonly ledger = new Ledger();
  /** The bytes a second entering each VLAN, by the step of the finest range in which they were sampled. */
  private readonly vlanSamples = new Map<number, ReadonlyMap<string, number>>();

  constructor(public history: History) {}

  /** Records the time between two moments, all of which the ledger's present loads cover. */
  sample(from: number, to: number): void {
    const [elapsed, seconds] = [span(from, to), (to - from) / 1000];
    const portRates = new Map<string, number>();
    const vlanRates = new Map<string, number>();
    for (const [key, load] of this.ledger.loads) {
      const { kind, port, subject } = meterId(key);
      const meanOf = (counters: readonly CounterName[]) =>
        counters.reduce((sum, counter) => sum + evaluate(load[counter], elapsed), 0) / seconds;
      if (kind === "port") for (const name of SERIES_NAMES) portRates.set(`${port} ${name}`, meanOf(SERIES[name]));
      if (kind === "vlan") vlanRates.set(subject, (vlanRates.get(subject) ?? 0) + meanOf(SERIES.rxBytes));
    }
    this.history.record(from, to, portRates);
    this.ledger.notePeaks(to);

    const { step } = RANGES["5m"];
    for (let index = Math.floor(from / step); index * step < to; index++) this.vlanSamples.set(index, vlanRates);
    for (const index of this.vlanSamples.keys()) {
      if (index < to / step - SPARKLINE_POINTS - 2) this.vlanSamples.delete(index);
    }
  }

  vlanHistory(now: number): Record<string, Points> {
    const { times, sumOf } = this.history.read("5m", now);
    const observed = sumOf([]).slice(-SPARKLINE_POINTS);
    const samples = times.slice(-SPARKLINE_POINTS).map((time) => this.vlanSamples.get(time / RANGES["5m"].step));
    const vlans = [...new Set(samples.flatMap((rates) => [...(rates?.keys() ?? [])]))];
    return Object.fromEntries(
      vlans.map((vlan) => [vlan, samples.map((rates, at) => rates?.get(vlan) ?? observed[at] ?? null)]),
    );
  }
}

/** The history of these ports, and of the whole switch as `total`. */
export function portHistory(history: History, range: Range, now: number, ports: readonly Port[]): PortHistory {
  const { times, sumOf } = history.read(range, now);
  const seriesOf = (columnsOf: (name: SeriesName) => string[]) =>
    Object.fromEntries(SERIES_NAMES.map((name) => [name, sumOf(columnsOf(name))])) as Record<SeriesName, Points>;
  const total = seriesOf((name) => [...history.columns.keys()].filter((column) => column.endsWith(` ${name}`)));
  const each = ports.map((port) => [port, seriesOf((name) => [`${port} ${name}`])] as const);
  return { times, series: { ...Object.fromEntries(each), total } };
}
