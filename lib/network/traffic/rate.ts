import { hashText } from "@/lib/values/hash";

/** The waves that every flow's rate is made of: the period in seconds, and the height as a share of the average. */
const WAVES = [
  { period: 23, height: 0.03 },
  { period: 97, height: 0.06 },
  { period: 660, height: 0.05 },
  { period: 11_100, height: 0.04 },
  { period: 86_400, height: 0.06 },
];

/** The furthest that a rate strays from its average, as a share of it. */
export const MAX_SWING = WAVES.reduce((sum, wave) => sum + wave.height, 0);

const TERMS = 1 + 2 * WAVES.length;

/**
 * Events a second as a function of time: an average, then the sine and cosine part of each wave. All flows share the
 * periods, so any number of them add up to one `Rate`, whose integral is exact however it is sampled.
 */
export type Rate = number[];

/** A moment or a span of time, as the weight of each term of a `Rate`. */
export type Weights = readonly number[];

// Negative zero makes the engine store the terms as floats from the start.
const ZERO = Array.from({ length: TERMS }, () => -0);

export const noRate = (): Rate => ZERO.slice();

/** A rate of 1 on average, with phases that follow from the seed. `swing` runs from 0, steady, to 1. */
export function unitRate(seed: string, swing: number): Rate {
  const rate = noRate();
  rate[0] = 1;
  let random = hashText(seed);
  WAVES.forEach(({ height }, index) => {
    random = Math.imul(random ^ (random >>> 15), 0x2c1b3c6d) + 1;
    const phase = (random / 2 ** 32) * 2 * Math.PI;
    rate[1 + 2 * index] = swing * height * Math.cos(phase);
    rate[2 + 2 * index] = swing * height * Math.sin(phase);
  });
  return rate;
}

export function addRate(sum: Rate, rate: Rate, times: number): void {
  for (let term = 0; term < TERMS; term++) sum[term] = (sum[term] ?? 0) + (rate[term] ?? 0) * times;
}

const angleAt = (time: number, period: number) => ((time % (period * 1000)) / (period * 1000)) * 2 * Math.PI;

/** Weights that give a rate's value at one time, in milliseconds. */
export function instant(time: number): Weights {
  const waves = WAVES.flatMap(({ period }) => [Math.sin(angleAt(time, period)), Math.cos(angleAt(time, period))]);
  return [1, ...waves];
}

/** Weights that give the number of events between two times. */
export function span(from: number, to: number): Weights {
  if (to <= from) return noRate();
  const waves = WAVES.flatMap(({ period }) => {
    const [start, end, scale] = [angleAt(from, period), angleAt(to, period), period / (2 * Math.PI)];
    return [(Math.cos(start) - Math.cos(end)) * scale, (Math.sin(end) - Math.sin(start)) * scale];
  });
  return [(to - from) / 1000, ...waves];
}

export function evaluate(rate: Rate | undefined, weights: Weights): number {
  if (!rate) return 0;
  let sum = 0;
  for (let term = 0; term < TERMS; term++) sum += (rate[term] ?? 0) * (weights[term] ?? 0);
  return sum;
}
