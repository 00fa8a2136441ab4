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

const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

function pack({ buffer, byteOffset, byteLength }: Float32Array): string {
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  return (IS_LITTLE_ENDIAN ? bytes : Buffer.from(bytes).swap32()).toString("base64");
}

function unpack(text: string): Float32Array {
  const bytes = Buffer.from(text, "base64");
  const means = new Float32Array(Math.floor(bytes.length / 4));
  const own = Buffer.from(means.buffer);
  bytes.copy(own);
  if (!IS_LITTLE_ENDIAN) own.swap32();
  return means;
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
