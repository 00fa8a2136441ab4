import {
  COUNTER_NAMES,
  frameSizes,
  portTraffic,
  SIZE_CLASSES,
  vlanTraffic,
  type Counters,
  type Traffic,
} from "@/lib/features/counters/counters";
import type { Port } from "@/lib/values/ports";
import { ratesOf, type Counts } from "../counting/ledger";
import { groupBy } from "../memo";
import { loadsIn } from "../traffic/loads";
import { meterId, type MeterId } from "../traffic/meters";
import { instant } from "../traffic/rate";
import { source, type Scene } from "./source";

/** Lets a whole number that was reached by subtracting fractions stay whole. */
const ROUNDING = 0.001;

/** Each kind of packet is rounded down by itself. Otherwise the unicasts, which are what is left, could fall by one. */
function wholeCounts(counts: Counts): Counters {
  const whole = Object.fromEntries(COUNTER_NAMES.map((name) => [name, Math.floor(counts[name] ?? 0)])) as Counters;
  function packets(way: "rx" | "tx"): number {
    const [multicast, broadcast] = [`${way}Multicast`, `${way}Broadcast`] as const;
    const unicast = (counts[`${way}Packets`] ?? 0) - (counts[multicast] ?? 0) - (counts[broadcast] ?? 0);
    return Math.floor(Math.max(0, unicast) + ROUNDING) + whole[multicast] + whole[broadcast];
  }
  return { ...whole, rxPackets: packets("rx"), txPackets: packets("tx") };
}

function trafficOf({ view, network, device, ledger }: Scene, kind: string): (MeterId & { traffic: Traffic })[] {
  const loads = loadsIn(network).get(device.name);
  const moment = instant(view.now);
  return Array.from(ledger.countsAt(view.now, kind), ([key, counts]) => {
    const counters = wholeCounts(counts);
    const rates = ratesOf(loads?.get(key), moment);
    const peakOf = (name: keyof typeof rates) => Math.max(rates[name], ledger.peaks.get(key)?.[name] ?? 0);
    const peaks = {
      rxBytes: peakOf("rxBytes"),
      txBytes: peakOf("txBytes"),
      rxPackets: peakOf("rxPackets"),
      txPackets: peakOf("txPackets"),
    };
    return { ...meterId(key), traffic: { counters, rates, peaks } };
  });
}

function byPort(meters: readonly (MeterId & { traffic: Traffic })[]): Record<Port, Traffic> {
  return Object.fromEntries(meters.map(({ port, traffic }) => [port, traffic]));
}

export const trafficSources = [
  source(portTraffic, (scene) => byPort(trafficOf(scene, "port"))),

  source(frameSizes, ({ view, ledger }) =>
    Object.fromEntries(
      Array.from(ledger.countsAt(view.now, "port"), ([key, counts]) => [
        meterId(key).port,
        SIZE_CLASSES.map((name) => Math.floor(counts[name] ?? 0)),
      ]),
    ),
  ),

  source(vlanTraffic, (scene) => {
    const byVlan = groupBy(trafficOf(scene, "vlan"), (meter) => meter.subject);
    return Object.fromEntries(Array.from(byVlan, ([vlan, meters]) => [vlan, byPort(meters)]));
  }),
];
