import type { Config } from "@/lib/config/config";
import { reading } from "@/lib/config/view";
import { addressOf, ipToNumber, lengthOf, subnetOf, type Ip, type Prefix } from "@/lib/values/ip";
import { uptime } from "../boot/config";
import { interfaceFacing, routerInterfaces } from "../ip/config";
import { ipInterfacesUp } from "../ip/status";
import { defaultVlan } from "../vlans/config";
import {
  blackholeRoutes,
  prioritiesOf,
  routeSharing,
  staticRoutes,
  type RouteOrigin,
  type StaticRoute,
} from "./config";
import { bestRoutes, type Route, type RouteAttributes } from "./lookup";
import { mapped, type MapMarks } from "./maps";

export interface LearnedRoute {
  readonly destination: Prefix;
  readonly gateway: Ip;
  readonly vlan: string;
  readonly origin: Exclude<RouteOrigin, "direct" | "static" | "blackhole">;
  readonly metric: number;
  readonly attributes?: RouteAttributes;
}

export interface TableRoute extends Route, MapMarks {
  /** It is in use for its destination. */
  preferred: boolean;
}

/** The switch's route to itself, written as the switch writes it. It is never advertised. */
export const LOOPBACK_ROUTE: Prefix = "127.0.0.1/8";

type Unranked = Omit<Route, "priority">;

const BOTH = { unicast: true, multicast: true };

function trafficOf({ only }: Pick<StaticRoute, "only">) {
  return { unicast: only !== "multicast-only", multicast: only !== "unicast-only" };
}

function directRoutes(config: Config, up: ReadonlySet<string>): Unranked[] {
  const subnets = routerInterfaces(config).map(({ name, address }) => ({
    destination: subnetOf(address),
    gateway: addressOf(address),
    vlan: name,
    metric: 1,
    up: up.has(name),
    unicast: true,
    multicast: false,
  }));
  const vlan = defaultVlan(config).name;
  const own = { destination: LOOPBACK_ROUTE, gateway: addressOf(LOOPBACK_ROUTE), vlan, metric: 0, up: true, ...BOTH };
  return [...subnets, own].map((route) => ({ ...route, origin: "direct" }));
}

function configuredRoutes(config: Config, up: ReadonlySet<string>): Unranked[] {
  const viaGateway = staticRoutes.rows(config).map((route): Unranked => {
    const { destination, gateway, metric } = route;
    const vlan = interfaceFacing(config, gateway)?.name ?? null;
    return {
      destination,
      gateway,
      metric,
      vlan,
      origin: "static",
      up: vlan !== null && up.has(vlan),
      ...trafficOf(route),
    };
  });
  const blackholes = blackholeRoutes.rows(config).map((route): Unranked => {
    const { destination } = route;
    return {
      destination,
      gateway: "0.0.0.0",
      metric: 1,
      vlan: null,
      origin: "blackhole",
      up: true,
      ...trafficOf(route),
    };
  });
  return [...viaGateway, ...blackholes];
}

/** The switch lists the longest masks first, and within a length compares addresses from the last byte to the first. */
function listingRank(destination: Prefix): number {
  const address = ipToNumber(destination);
  let rank = 32 - lengthOf(destination);
  for (let shift = 0; shift < 32; shift += 8) rank = rank * 256 + ((address >>> shift) & 255);
  return rank;
}

/** Marks the routes to one destination that are in use, and puts the best first. */
function rank(rivals: TableRoute[], sharing: boolean): void {
  const unicast = rivals.filter((route) => route.unicast);
  for (const route of bestRoutes(unicast.length > 0 ? unicast : rivals, sharing)) route.preferred = true;
  rivals.sort((a, b) => a.priority - b.priority || a.metric - b.metric);
}

/** The routing table of a switch on which these VLANs' interfaces are up, and which has learned these routes. */
export function buildRouteTable(
  config: Config,
  upVlans: readonly string[],
  learned: readonly LearnedRoute[],
): TableRoute[] {
  const up = new Set(upVlans);
  const priorities = prioritiesOf(config);
  const sharing = routeSharing.get(config).enabled;
  const byDestination = new Map<Prefix, [TableRoute, ...TableRoute[]]>();

  // Each route is written out once, field by field: a lab builds thousands for one preview, and spreading is slow.
  function add(route: Omit<Unranked, "up" | "unicast" | "multicast">, isUp: boolean, { unicast, multicast } = BOTH) {
    const { destination, gateway, vlan, origin } = route;
    const { metric, accountingBin, lpm } = mapped(config, route);
    const priority = priorities[origin];
    const entry = {
      destination,
      gateway,
      vlan,
      origin,
      priority,
      metric,
      up: isUp,
      unicast,
      multicast,
      accountingBin,
      lpm,
      attributes: route.attributes,
      preferred: false,
    };
    const rivals = byDestination.get(destination);
    if (rivals) rivals.push(entry);
    else byDestination.set(destination, [entry]);
  }
  for (const route of [...directRoutes(config, up), ...configuredRoutes(config, up)]) add(route, route.up, route);
  for (const route of learned) add(route, up.has(route.vlan));

  const listed = Array.from(byDestination.values(), (rivals) => ({ rank: listingRank(rivals[0].destination), rivals }));
  const table: TableRoute[] = [];
  for (const { rivals } of listed.sort((a, b) => a.rank - b.rank)) {
    if (rivals.length === 1) rivals[0].preferred = rivals[0].up;
    else rank(rivals, sharing);
    for (const route of rivals) table.push(route);
  }
  return table;
}

/** What routing protocols, BOOTP and ICMP redirects have taught the switch. */
export const learnedRoutes = reading("learnedRoutes", (): LearnedRoute[] => []);

export interface RouteUse {
  readonly use: number;
  readonly multicastUse: number;
  /** When the route entered the table, where that is known. */
  readonly since?: number;
}

export function routeKey({ destination, gateway, origin }: Pick<Route, "destination" | "gateway" | "origin">): string {
  return `${destination} ${gateway} ${origin}`;
}

/** How often each route has been used, by `routeKey`. */
export const routeUse = reading("routeUse", (): Partial<Record<string, RouteUse>> => ({}));

/** The routes whose packets are sent along a label switched path, by `routeKey`. */
export const labelledRoutes = reading("labelledRoutes", (): string[] => []);

export type ListedRoute = TableRoute & Required<RouteUse> & { readonly labelled: boolean };

export const ipRoutes = reading("ipRoutes", (view): ListedRoute[] => {
  const used = view.read(routeUse);
  const labelled = new Set(view.read(labelledRoutes));
  const { bootedAt } = uptime.get(view.device);
  return buildRouteTable(view.config, view.read(ipInterfacesUp), view.read(learnedRoutes)).map((route) => {
    const { use = 0, multicastUse = 0, since = bootedAt } = used[routeKey(route)] ?? {};
    return { ...route, use, multicastUse, since, labelled: labelled.has(routeKey(route)) };
  });
});
