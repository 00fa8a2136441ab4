import { memo } from "../memo";

/** Each range's resolution in milliseconds, and how many points it keeps. */
export const RANGES = {
  "5m": { step: 2000, points: 150 },
  "1h": { step: 30_000, points: 120 },
  "24h": { step: 600_000, points: 144 },
  "30d": { step: 14_400_000, points: 180 },
} as const;

export type Range = keyof typeof RANGES;

const RANGE_NAMES = Object.keys(RANGES) as Range[];

export interface Bucket {
  /** Its start, in steps since 1970. */
  readonly index: number;
  /** How many of its milliseconds were observed. */
  covered: number;
  /** The mean of each column over that time. Columns past the end were zero. */
  means: Float32Array;
}

export type Mark = readonly { readonly range: Range; readonly index: number; readonly covered: number }[];

/** Rates over time, at falling resolution and in bounded space. A column exists once it has been other than zero. */
export class History {
  readonly columns = new Map<string, number>();
  readonly tiers: Record<Range, Bucket[]> = { "5m": [], "1h": [], "24h": [], "30d": [] };

  /** Notes the mean rates between two times. */
  record(from: number, to: number, rates: ReadonlyMap<string, number>): void {
    for (const [column, rate] of rates) if (rate > 0) memo(this.columns, column, () => this.columns.size);
    const values = Array.from(this.columns.keys(), (column) => rates.get(column) ?? 0);
    for (const range of RANGE_NAMES) {
      const { step } = RANGES[range];
      for (let index = Math.floor(from / step); index * step < to; index++) {
        const bucket = this.bucketAt(range, index);
        if (bucket) blend(bucket, values, Math.min(to, (index + 1) * step) - Math.max(from, index * step));
      }
    }
  }

  /** The times of a range's points, and a way to read the sum of some columns at each. Null is a gap. */
  read(range: Range, now: number): { times: number[]; sumOf(columns: readonly string[]): (number | null)[] } {
    const { step, points } = RANGES[range];
    const byIndex = new Map(this.tiers[range].map((bucket) => [bucket.index, bucket]));
    // The step that has just begun is not a gap: it has not been sampled yet.
    const current = Math.floor(now / step);
    const last = byIndex.has(current) ? current : current - 1;
    const indexes = Array.from({ length: points }, (_, offset) => last - points + 1 + offset);
    return {
      times: indexes.map((index) => index * step),
      sumOf: (columns) => {
        const places = columns.flatMap((column) => this.columns.get(column) ?? []);
        return indexes.map((index) => {
          const means = byIndex.get(index)?.means;
          return means ? places.reduce((sum, place) => sum + (means[place] ?? 0), 0) : null;
        });
      },
    };
  }

  /** How far it has got, for `catchUp`. */
  mark(): Mark {
    return RANGE_NAMES.map((range) => {
      const { index = -Infinity, covered = 0 } = this.tiers[range].at(-1) ?? {};
      return { range, index, covered };
    });
  }

  /** Records zeros for the time that another history has covered since its mark. */
  catchUp(other: History, since: Mark): void {
    const zeros = Array.from(this.columns, () => 0);
    for (const { range, index: from, covered: known } of since) {
      for (const { index, covered } of other.tiers[range]) {
        const duration = index === from ? covered - known : covered;
        const bucket = index >= from && duration > 0 && this.bucketAt(range, index);
        if (bucket) blend(bucket, zeros, duration);
      }
    }
  }

  copy(): History {
    const copy = new History();
    for (const [column, place] of this.columns) copy.columns.set(column, place);
    for (const range of RANGE_NAMES) copy.tiers[range] = structuredClone(this.tiers[range]);
    return copy;
  }

  /** Nothing, if the clock has been set back to before the latest bucket. */
  private bucketAt(range: Range, index: number): Bucket | undefined {
    const buckets = this.tiers[range];
    const latest = buckets.at(-1);
    if (latest && latest.index >= index) return latest.index === index ? latest : undefined;
    const bucket = { index, covered: 0, means: new Float32Array(this.columns.size) };
    buckets.push(bucket);
    while ((buckets[0]?.index ?? index) <= index - RANGES[range].points) buckets.shift();
    return bucket;
  }
}

function blend(bucket: Bucket, values: readonly number[], duration: number): void {
  if (bucket.means.length < values.length) {
    const wider = new Float32Array(values.length);
    wider.set(bucket.means);
    bucket.means = wider;
  }
  bucket.covered += duration;
  const { means } = bucket;
  const weight = duration / bucket.covered;
  values.forEach((value, place) => {
    means[place] = (means[place] ?? 0) * (1 - weight) + value * weight;
  });
}
