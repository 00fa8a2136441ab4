import { z } from "zod";
import { COUNTER_NAMES } from "@/lib/features/counters/counters";
import { inventoryOf } from "@/lib/features/slots/config";
import { parsePorts } from "@/lib/values/ports";
import { orRefuse } from "@/lib/values/problem";
import { ApiError } from "../errors";
import { route, TextAnswer } from "../http/route";
import { metricsOf } from "../statistics/metrics";
import { portAnswer, portFigures } from "../statistics/ports";

const decimal = z.string().regex(/^\d+$/).optional();

const portSchema = z.looseObject({
  port: z.string(),
  link: z.enum(["active", "ready", "disabled"]).nullable(),
  source: z.enum(["simulated", "live"]),
  ...Object.fromEntries([...COUNTER_NAMES, "rxErrors"].map((name) => [name, decimal])),
});

export const statisticsRoutes = [
  route("GET /api/switches/{name}/ports", {
    summary: "Each port's link, counters and rates: simulated, or polled if live. What is not known is absent or null",
    access: "user",
    awaitsTraffic: true,
    answer: z.array(portSchema),
    handle: (call) => portFigures(call, call.params.name).map(portAnswer),
  }),
  route("GET /api/switches/{name}/history", {
    summary: "Rates over time, for the whole switch or some ports. Null is a gap",
    access: "user",
    awaitsTraffic: true,
    query: z.object({ range: z.enum(["5m", "1h", "24h", "30d"]).default("5m"), ports: z.string().optional() }),
    handle({ fleet, polling, params, query }) {
      const { id, state } = fleet.get(params.name);
      const list = query.ports ? [...orRefuse(parsePorts(query.ports, inventoryOf(state.config)), "ports")] : undefined;
      if (fleet.live.has(id)) return polling.tracker(id).history(query.range, Date.now(), list);
      return fleet.simulation.history(state.name, query.range, Date.now(), list);
    },
  }),
  route("GET /api/switches/{name}/polling", {
    summary: "Whether a live switch is answering SNMP, and when it last did",
    access: "user",
    handle({ fleet, polling, params }) {
      const { id, state } = fleet.get(params.name);
      if (!fleet.live.has(id)) throw new ApiError("not_found", `${state.name} is emulated, so it is not polled.`);
      return polling.status(id);
    },
  }),
  route("GET /api/metrics", {
    summary: "Every port's link and counters, or one switch's, in Prometheus's text format",
    access: "user",
    query: z.object({ switch: z.string().optional() }),
    async handle(call) {
      const { fleet, query } = call;
      const ids = (query.switch === undefined ? fleet.all() : [fleet.get(query.switch)]).map(({ id }) => id);
      return new TextAnswer(await metricsOf(call, ids), "text/plain; version=0.0.4");
    },
  }),
  route("GET /api/switches/{name}/vlan-history", {
    summary: "Each VLAN's latest rates, in bytes a second",
    access: "user",
    awaitsTraffic: true,
    handle: ({ fleet, params }) =>
      fleet.simulation.vlanHistory(fleet.getEmulated(params.name, "Traffic by VLAN").state.name, Date.now()),
  }),
] as const;
