import { reading } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";

/** Every counter of a port, with its heading in the show commands. */
export const COUNTER_HEADINGS = {
  txPackets: "Tx Pkt Count",
  txBytes: "Tx Byte Count",
  rxPackets: "Rx Pkt Count",
  rxBytes: "Rx Byte Count",
  rxBroadcast: "Rx Bcast",
  rxMulticast: "Rx Mcast",
  txBroadcast: "Tx Bcast",
  txMulticast: "Tx Mcast",
  txCollisions: "Tx Coll",
  txLateCollisions: "Tx Late Coll",
  txDeferred: "Tx Deferred",
  txErrors: "Tx Error",
  txParity: "Tx Parity",
  rxCrc: "Rx CRC",
  rxOversize: "Rx Over",
  rxUndersize: "Rx Under",
  rxFragments: "Rx Frag",
  rxJabber: "Rx Jab",
  rxAlignment: "Rx Align",
  rxLost: "Rx Lost",
} as const;

export type CounterName = keyof typeof COUNTER_HEADINGS;
export type Counters = Readonly<Record<CounterName, number>>;

export const COUNTER_NAMES = Object.keys(COUNTER_HEADINGS) as CounterName[];
export const NO_COUNTS = Object.fromEntries(COUNTER_NAMES.map((name) => [name, 0])) as Counters;

/** Frames that arrived damaged, as SNMP's ifInErrors counts them. */
export function receiveErrors(each: Counters): number {
  return each.rxCrc + each.rxAlignment + each.rxOversize + each.rxUndersize + each.rxFragments + each.rxJabber;
}

/** Per second. */
export type Rates = Pick<Counters, "rxBytes" | "txBytes" | "rxPackets" | "txPackets">;
export const NO_RATES: Rates = { rxBytes: 0, txBytes: 0, rxPackets: 0, txPackets: 0 };
export const RATE_NAMES = Object.keys(NO_RATES) as (keyof Rates)[];

export interface Traffic {
  readonly counters: Counters;
  readonly rates: Rates;
  /** The highest rates since the counters were cleared. */
  readonly peaks: Rates;
}

export const NO_TRAFFIC: Traffic = { counters: NO_COUNTS, rates: NO_RATES, peaks: NO_RATES };

/** The preamble and the gap, which each frame takes on the wire beyond its own bytes. */
export const FRAME_OVERHEAD = 20;

/** The share of a line, in per cent, that a rate takes. */
export function utilization(bytes: number, packets: number, speedMbps: number | undefined): number {
  return speedMbps ? ((bytes + packets * FRAME_OVERHEAD) * 8) / (speedMbps * 10_000) : 0;
}

/** Ports that have carried nothing are absent. */
export const portTraffic = reading("portTraffic", (): Partial<Record<Port, Traffic>> => ({}));

/** Each VLAN's share of each port's traffic, by the VLAN's name in lower case. */
export const vlanTraffic = reading("vlanTraffic", (): Partial<Record<string, Partial<Record<Port, Traffic>>>> => ({}));

/** The classes that received frames are counted in, each with its largest size. A tag does not make a frame jumbo. */
const SIZE_LIMITS = [
  ["0-64", 64],
  ["65-127", 127],
  ["128-255", 255],
  ["256-511", 511],
  ["512-1023", 1023],
  ["1024-1522", 1522],
] as const;

export const SIZE_CLASSES = [...SIZE_LIMITS.map(([name]) => name), "Jumbo"];

export function sizeClassOf(bytes: number): string {
  for (const [name, limit] of SIZE_LIMITS) if (bytes <= limit) return name;
  return "Jumbo";
}

/** The good frames that each port has received, in the order of `SIZE_CLASSES`. */
export const frameSizes = reading("frameSizes", (): Partial<Record<Port, readonly number[]>> => ({}));

export function sumOf<Name extends string>(
  names: readonly Name[],
  items: readonly Readonly<Record<Name, number>>[],
): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, items.reduce((sum, item) => sum + item[name], 0)])) as Record<
    Name,
    number
  >;
}
