import { COUNTER_NAMES, portTraffic, vlanTraffic, type Counters, type Traffic } from "@/lib/features/counters/counters";
import type { Port } from "@/lib/values/ports";
import { ratesOf } from "../counting/ledger";
import { groupBy } from "../memo";
import { loadsIn } from "../traffic/loads";
import { meterId, type MeterId } from "../traffic/meters";
import { instant } from "../traffic/rate";
import { source, type Scene } from "./source";

function trafficOf({ view, network, device, ledger }: Scene, kind: string): (MeterId & { traffic: Traffic })[] {
  const loads = loadsIn(network).get(device.name);
  const moment = instant(view.now);
  return Array.from(ledger.countsAt(view.now, kind), ([key, counts]) => {
    const counters = Object.fromEntries(COUNTER_NAMES.map((name) => [name, Math.floor(counts[name] ?? 0)])) as Counters;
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

  source(vlanTraffic, (scene) => {
    const byVlan = groupBy(trafficOf(scene, "vlan"), (meter) => meter.subject);
    return Object.fromEntries(Array.from(byVlan, ([vlan, meters]) => [vlan, byPort(meters)]));
  }),
];
