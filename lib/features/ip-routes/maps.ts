import { keywords, oneOf, orWord } from "@/lib/cli/basic-types";
import { textTable } from "@/lib/cli/screen";
import { command, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group } from "@/lib/config/feature";
import { optional, required } from "@/lib/config/field";
import { setting } from "@/lib/config/setting";
import { settings } from "@/lib/config/table";
import { isLpmRoute } from "../ip/lpm";
import { applyRouteMap } from "../route-maps/apply";
import { routeMaps } from "../route-maps/config";
import { ORIGINS, type RouteOrigin } from "./config";
import type { Route } from "./lookup";

/** In the order that the switch lists them. */
const MAPPED_ORIGINS = [
  "direct",
  "static",
  "ospf-intra",
  "ospf-inter",
  "rip",
  "ospf-extern1",
  "ospf-extern2",
  "e-bgp",
  "i-bgp",
] as const;

const mapOrNone = orWord(routeMaps.ref);

export const routeTableMaps = settings("routeTableMaps", {
  noun: "route map for origin",
  key: { origin: required(oneOf(...MAPPED_ORIGINS), "Origin") },
  fields: { map: optional(mapOrNone, "Route map", { hint: "It changes routes as they enter the table." }) },
});

export function isOfProtocol(origin: RouteOrigin, protocol: string): boolean {
  return origin.split("-").includes(protocol);
}

export interface MapMarks {
  readonly accountingBin: number;
  /** It is marked for longest-prefix-match routing. */
  readonly lpm: boolean;
}

/** A route as its origin's map leaves it. Here a map only changes routes: one that it does not permit stays as it is. */
export function mapped(
  config: Config,
  route: Pick<Route, "destination" | "gateway" | "vlan" | "origin" | "metric" | "attributes">,
): MapMarks & Pick<Route, "metric"> {
  const map = routeTableMaps.size(config) > 0 ? routeTableMaps.get(config, route.origin).map : null;
  const result =
    map === null
      ? undefined
      : applyRouteMap(config, map, { ...route.attributes, prefix: route.destination, nextHop: route.gateway });
  return {
    metric: result?.cost ?? route.metric,
    accountingBin: result?.accountingBin ?? 0,
    lpm: isLpmRoute(config, route.vlan, result?.lookup),
  };
}

export const routeMapCommands = group(
  setting(routeTableMaps, "configure iproute route-map <origin> <map>", {
    help: "Applies a route map to the routes from one source as they enter the routing table.",
    types: {
      origin: keywords({ ...Object.fromEntries(MAPPED_ORIGINS.map((each) => [each, each])), "e-gbp": "e-bgp" }),
    },
  }),
  command("configure iproute route-map <protocol> <map>", {
    help: "Applies a route map to every kind of OSPF or BGP route.",
    args: { protocol: oneOf("ospf", "bgp"), map: mapOrNone },
    run({ config }, { protocol, map }) {
      for (const origin of MAPPED_ORIGINS)
        if (isOfProtocol(origin, protocol)) config.update(routeTableMaps, origin, { map });
    },
  }),
  show("show iproute route-map", {
    help: "Lists the route map of each source of routes that has one.",
    run({ config }) {
      const rows = MAPPED_ORIGINS.flatMap((origin) => {
        const { map } = routeTableMaps.get(config, origin);
        return map === null ? [] : [[ORIGINS[origin].name, map]];
      });
      return textTable(["Route Origin", "Route-Map"], rows);
    },
  }),
);
