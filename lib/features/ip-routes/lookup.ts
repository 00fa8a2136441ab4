import { contains, lengthOf, type Ip, type Prefix } from "@/lib/values/ip";
import type { MappedRoute } from "../route-maps/apply";
import type { RouteOrigin } from "./config";

/** What a route's protocol knows of it besides its path, for route maps to match. */
export type RouteAttributes = Pick<MappedRoute, "asPath" | "communities" | "med" | "origin" | "tag">;

export interface Route {
  readonly destination: Prefix;
  /** The next hop. For a direct route the interface's own address, and for a blackhole 0.0.0.0. */
  readonly gateway: Ip;
  /** Null for a blackhole, and where the gateway is on no local subnet. */
  readonly vlan: string | null;
  readonly origin: RouteOrigin;
  readonly priority: number;
  readonly metric: number;
  readonly up: boolean;
  readonly unicast: boolean;
  readonly multicast: boolean;
  readonly attributes?: RouteAttributes;
}

const MAX_OSPF_PATHS = 12;
export const MAX_ISIS_PATHS = 8;

function compare(a: Route, b: Route): number {
  const byLength = a.destination === b.destination ? 0 : lengthOf(b.destination) - lengthOf(a.destination);
  return byLength || a.priority - b.priority || a.metric - b.metric;
}

function mostPaths(origin: RouteOrigin): number {
  if (origin === "static") return Infinity;
  if (origin.startsWith("isis")) return MAX_ISIS_PATHS;
  return origin.startsWith("ospf") ? MAX_OSPF_PATHS : 1;
}

/** The winners among routes that all match: by longest mask, then priority, then metric. Ties keep their order. */
export function bestRoutes<R extends Route>(candidates: readonly R[], sharing: boolean): R[] {
  const ranked = candidates.filter((route) => route.up).sort(compare);
  const [best] = ranked;
  if (!best) return [];
  const equals = ranked.filter((route) => route.origin === best.origin && compare(route, best) === 0);
  return equals.slice(0, sharing ? mostPaths(best.origin) : 1);
}

/** The routes that carry unicast packets to an address: none, one, or with route sharing all of equal cost. */
export function lookupRoutes<R extends Route>(table: readonly R[], ip: Ip, sharing: boolean): R[] {
  return bestRoutes(
    table.filter((route) => route.unicast && contains(route.destination, ip)),
    sharing,
  );
}
