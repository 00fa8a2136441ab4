import { z } from "zod";
import { refuse } from "@/lib/values/problem";
import { History, RANGES, type Range } from "./history";
import { Recorder } from "./recorder";

const VERSION = 1;

const meters = z.array(z.tuple([z.string(), z.record(z.string(), z.number())]));

/** A bucket is its index, the time that it covers, and its means as little-endian 32-bit floats in base 64. */
const savedSchema = z.object({
  version: z.literal(VERSION),
  counts: meters,
  peaks: meters,
  columns: z.array(z.string()),
  tiers: z.record(z.enum(Object.keys(RANGES) as Range[]), z.array(z.tuple([z.int(), z.number(), z.base64()]))),
});

function pack(means: Float32Array): string {
  const bytes = Buffer.alloc(means.byteLength);
  means.forEach((mean, place) => bytes.writeFloatLE(mean, place * 4));
  return bytes.toString("base64");
}

function unpack(text: string): Float32Array {
  const bytes = Buffer.from(text, "base64");
  return Float32Array.from({ length: Math.floor(bytes.length / 4) }, (_, place) => bytes.readFloatLE(place * 4));
}

export function saveRecorder({ ledger, history }: Recorder, now: number): string {
  const tiers = Object.entries(history.tiers).map(([range, buckets]) => [
    range,
    buckets.map(({ index, covered, means }) => [index, covered, pack(means)]),
  ]);
  return JSON.stringify({
    version: VERSION,
    counts: [...ledger.countsAt(now)],
    peaks: [...ledger.peaks],
    columns: [...history.columns.keys()],
    tiers: Object.fromEntries(tiers),
  });
}

function parse(text: string): z.output<typeof savedSchema> {
  try {
    return savedSchema.parse(JSON.parse(text));
  } catch {
    return refuse("The saved counters are damaged, or come from a later release. They start again from zero.");
  }
}

export function restoreRecorder(text: string): Recorder {
  const { counts, peaks, columns, tiers } = parse(text);
  const recorder = new Recorder(new History());
  const { ledger, history } = recorder;
  for (const [key, values] of counts) ledger.settled.set(key, values);
  for (const [key, values] of peaks) ledger.peaks.set(key, values);
  columns.forEach((column, place) => history.columns.set(column, place));
  for (const range of Object.keys(RANGES) as Range[]) {
    history.tiers[range] = tiers[range].map(([index, covered, means]) => ({ index, covered, means: unpack(means) }));
  }
  return recorder;
}
