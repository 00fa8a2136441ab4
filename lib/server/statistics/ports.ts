import type { View } from "@/lib/config/view";
import {
  NO_TRAFFIC,
  portTraffic,
  receiveErrors,
  utilization,
  type Counters,
  type Rates,
} from "@/lib/features/counters/counters";
import { linkOf, ports, type Link } from "@/lib/features/ports/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { once } from "@/lib/network/memo";
import type { PolledCounters } from "@/lib/remote/snmp/polling/tracker";
import type { Port } from "@/lib/values/ports";
import type { Services } from "../services";

export type StatisticName = keyof PolledCounters;

/** One port, simulated or polled. What is absent is not known. */
export interface PortFigures {
  readonly port: Port;
  readonly source: "simulated" | "live";
  readonly description: string;
  readonly link?: Link;
  readonly counters?: Partial<Record<StatisticName, number | bigint>>;
  readonly rates?: Partial<Rates>;
  readonly peaks?: Partial<Rates>;
}

// Ports that have carried nothing share one set of counters, and on a chassis they are most.
const withErrors = once((counters: Counters) => ({ rxErrors: receiveErrors(counters), ...counters }));

const inDecimal = once((counters: NonNullable<PortFigures["counters"]>): Partial<Record<StatisticName, string>> =>
  Object.fromEntries(Object.entries(counters).map(([name, count]) => [name, `${BigInt(count)}`])),
);

function simulated(view: View, port: Port) {
  const { counters, rates, peaks } = view.read(portTraffic)[port] ?? NO_TRAFFIC;
  return { link: linkOf(view, port), counters: withErrors(counters), rates, peaks };
}

export function portFigures({ fleet, polling }: Pick<Services, "fleet" | "polling">, name: string): PortFigures[] {
  const [{ id }, view] = [fleet.get(name), fleet.view(name, "user")];
  const tracker = fleet.live.has(id) ? polling.tracker(id) : undefined;
  return inventoryOf(view.config).data.map((port) => ({
    port,
    source: tracker ? "live" : "simulated",
    description: ports.get(view.config, port).displayString,
    ...(tracker ? tracker.port(port) : simulated(view, port)),
  }));
}

/** A port as the API gives it. */
export function portAnswer({ port, source, description, link, counters = {}, rates = {}, peaks = {} }: PortFigures) {
  function share(bytes: number | undefined, packets = 0): number | null {
    const lacksSpeed = link?.state === "active" && link.speed === undefined;
    return bytes === undefined || lacksSpeed ? null : utilization(bytes, packets, link?.speed);
  }
  const shares = (of: Partial<Rates>) => ({ rx: share(of.rxBytes, of.rxPackets), tx: share(of.txBytes, of.txPackets) });
  return {
    port,
    link: link?.state ?? null,
    ...inDecimal(counters),
    source,
    description,
    speed: link?.speed ?? null,
    duplex: link?.duplex ?? null,
    peer: link?.peer ?? null,
    rates,
    peaks,
    utilization: shares(rates),
    peakUtilization: shares(peaks),
  };
}
