import { RATE_NAMES, type Rates } from "@/lib/features/counters/counters";
import { memo } from "../memo";
import { meterId, NO_LOADS, type Load, type Loads, type MeterId } from "../traffic/meters";
import { evaluate, instant, span, type Weights } from "../traffic/rate";

export type Counts = Partial<Record<string, number>>;

export function ratesOf(load: Load | undefined, moment: Weights): Rates {
  return {
    rxBytes: evaluate(load?.rxBytes, moment),
    txBytes: evaluate(load?.txBytes, moment),
    rxPackets: evaluate(load?.rxPackets, moment),
    txPackets: evaluate(load?.txPackets, moment),
  };
}

function addUp(counts: Counts, load: Load | undefined, elapsed: Weights): void {
  for (const name in load) counts[name] = (counts[name] ?? 0) + Math.max(0, evaluate(load[name], elapsed));
}

/** One switch's counters: what they stood at when the network last changed, and how fast they have run since. */
export class Ledger {
  loads: Loads = NO_LOADS;
  readonly settled = new Map<string, Counts>();
  readonly peaks = new Map<string, Counts>();
  private since = 0;

  /** Counts up to `now` at the old rates, and goes on at the new. */
  settle(now: number, loads: Loads = this.loads): void {
    const elapsed = span(this.since, now);
    for (const [key, load] of this.loads) {
      const counts = memo(this.settled, key, (): Counts => ({}));
      addUp(counts, load, elapsed);
    }
    this.since = Math.max(this.since, now);
    this.loads = loads;
  }

  clear(now: number, isCleared: (meter: MeterId) => boolean): void {
    this.settle(now);
    this.forget(isCleared);
  }

  /** Drops what these meters had counted when they were last settled. */
  forget(isCleared: (meter: MeterId) => boolean): void {
    for (const key of this.settled.keys()) {
      if (!isCleared(meterId(key))) continue;
      this.settled.delete(key);
      this.peaks.delete(key);
    }
  }

  add(key: string, counter: string, amount: number): void {
    const counts = memo(this.settled, key, (): Counts => ({}));
    counts[counter] = (counts[counter] ?? 0) + amount;
  }

  notePeaks(now: number): void {
    const moment = instant(now);
    for (const [key, load] of this.loads) {
      if (!load.rxBytes && !load.txBytes) continue;
      const peaks = memo(this.peaks, key, (): Counts => ({}));
      for (const name of RATE_NAMES) peaks[name] = Math.max(peaks[name] ?? 0, evaluate(load[name], moment));
    }
  }

  /** Every meter's exact counts, fractions and all. */
  countsAt(now: number, kind?: string): Map<string, Counts> {
    const elapsed = span(this.since, now);
    const keys = [...this.keys()].filter((key) => kind === undefined || key.startsWith(`${kind} `));
    return new Map(keys.map((key) => [key, this.countsOf(key, elapsed)]));
  }

  private keys(): Set<string> {
    return new Set([...this.settled.keys(), ...this.loads.keys()]);
  }

  private countsOf(key: string, elapsed: Weights): Counts {
    const counts = { ...this.settled.get(key) };
    addUp(counts, this.loads.get(key), elapsed);
    return counts;
  }
}
