import { History, type Range } from "@/lib/network/counting/history";
import { SERIES_NAMES, type PortHistory, type SeriesName } from "@/lib/network/counting/recorder";
import type { Port } from "@/lib/values/ports";

export type SeriesRates = Partial<Record<SeriesName, number>>;

type Points = (number | null)[];

/** Less of a point's time than this is a rounding error. */
const LEAST_KNOWN = 0.001;

function sumOfKnown(lines: readonly Points[], length: number): Points {
  return Array.from({ length }, (_, at) =>
    lines.reduce<number | null>((sum, { [at]: point = null }) => (point === null ? sum : (sum ?? 0) + point), null),
  );
}

/** A history in which each port's each rate has gaps of its own: beside it runs the share of time it was unknown. */
export class PolledHistory {
  private readonly history = new History();
  /** When each port's first rates began. */
  private readonly since = new Map<Port, number>();

  record(from: number, to: number, rates: ReadonlyMap<Port, SeriesRates>): void {
    for (const port of rates.keys()) if (!this.since.has(port)) this.since.set(port, from);
    const columns = new Map<string, number>();
    for (const port of this.since.keys()) {
      for (const name of SERIES_NAMES) {
        const rate = rates.get(port)?.[name];
        columns.set(rate === undefined ? `${port} ${name} unknown` : `${port} ${name}`, rate ?? 1);
      }
    }
    this.history.record(from, to, columns);
  }

  read(range: Range, now: number, ports: readonly Port[]): PortHistory {
    const { times, sumOf } = this.history.read(range, now);
    const lineOf = (port: Port, name: SeriesName): Points => {
      const since = this.since.get(port) ?? Infinity;
      const unknown = sumOf([`${port} ${name} unknown`]);
      return sumOf([`${port} ${name}`]).map((mean, at) => {
        const share = 1 - (unknown[at] ?? 0);
        const isKnown = mean !== null && share >= LEAST_KNOWN && since < (times[at + 1] ?? Infinity);
        return isKnown ? mean / share : null;
      });
    };
    const seriesOf = (members: readonly Port[]) => {
      const sum = (name: SeriesName) =>
        sumOfKnown(
          members.map((port) => lineOf(port, name)),
          times.length,
        );
      return Object.fromEntries(SERIES_NAMES.map((name) => [name, sum(name)])) as Record<SeriesName, Points>;
    };
    const each = ports.map((port) => [port, seriesOf([port])] as const);
    return { times, series: { ...Object.fromEntries(each), total: seriesOf([...this.since.keys()]) } };
  }
}
