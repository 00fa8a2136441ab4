import { z } from "zod";
import type { View } from "@/lib/config/view";
import {
  COUNTER_NAMES,
  NO_TRAFFIC,
  portTraffic,
  utilization,
  type CounterName,
} from "@/lib/features/counters/counters";
import { linkOf, ports } from "@/lib/features/ports/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { parsePorts } from "@/lib/values/ports";
import { orRefuse } from "@/lib/values/problem";
import { route } from "../http/route";

function portStatistics(view: View) {
  const traffic = view.read(portTraffic);
  return inventoryOf(view.config).data.map((port) => {
    const { counters, rates, peaks } = traffic[port] ?? NO_TRAFFIC;
    const { state, speed = null, duplex = null, peer = null } = linkOf(view, port);
    const decimals = Object.fromEntries(
      COUNTER_NAMES.map((name) => [name, `${BigInt(Math.floor(counters[name]))}`]),
    ) as Record<CounterName, string>;
    const share = (of: typeof rates) => ({
      rx: utilization(of.rxBytes, of.rxPackets, speed ?? 0),
      tx: utilization(of.txBytes, of.txPackets, speed ?? 0),
    });
    const description = ports.get(view.config, port).displayString;
    return {
      port,
      link: state,
      ...decimals,
      description,
      speed,
      duplex,
      peer,
      rates,
      peaks,
      utilization: share(rates),
      peakUtilization: share(peaks),
    };
  });
}

const counters = Object.fromEntries(COUNTER_NAMES.map((name) => [name, z.string().regex(/^\d+$/)]));

export const statisticsRoutes = [
  route("GET /api/switches/{name}/ports", {
    summary: "Each port's link, counters and rates. The traffic is simulated",
    access: "user",
    answer: z.array(z.looseObject({ port: z.string(), link: z.enum(["active", "ready", "disabled"]), ...counters })),
    handle: ({ fleet, params, operator }) => portStatistics(fleet.view(params.name, operator.level)),
  }),
  route("GET /api/switches/{name}/history", {
    summary: "Rates over time, for the whole switch or some ports. Null is a gap",
    access: "user",
    query: z.object({ range: z.enum(["5m", "1h", "24h", "30d"]).default("5m"), ports: z.string().optional() }),
    handle({ fleet, params, query }) {
      const { name, config } = fleet.get(params.name).state;
      const list = query.ports ? [...orRefuse(parsePorts(query.ports, inventoryOf(config)), "ports")] : undefined;
      return fleet.simulation.history(name, query.range, Date.now(), list);
    },
  }),
  route("GET /api/switches/{name}/vlan-history", {
    summary: "Each VLAN's latest rates, in bytes a second",
    access: "user",
    handle: ({ fleet, params }) => fleet.simulation.vlanHistory(fleet.get(params.name).state.name, Date.now()),
  }),
] as const;
