/** One measured figure, beside its target. */
export interface Figure {
  readonly work: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** Builds its own input, throws if a result is wrong, and gives its figures. */
export type Benchmark = () => Figure[] | Promise<Figure[]>;

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

interface Timing<T> {
  readonly runs?: number;
  /** Runs before the measured ones, while the engine compiles the code. */
  readonly warmUps?: number;
  /** Throws if a run's result is wrong. It is not timed. */
  check(result: T): void;
}

/** The median time of `work`, in milliseconds. */
export async function medianTime<T>(
  work: (run: number) => T | Promise<T>,
  { runs = 9, warmUps = 2, check }: Timing<T>,
): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < warmUps + runs; run++) {
    const start = performance.now();
    const result = await work(run);
    times.push(performance.now() - start);
    check(result);
  }
  return median(times.slice(warmUps));
}
