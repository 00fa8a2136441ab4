import type { Lsa, OspfNeighbour, OspfRoute } from "@/lib/features/ospf/readings";
import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import type { Converged, RoutesInUse } from "../routing/protocol";
import type { Reach } from "../routing/shortest-paths";
import { ospfRoutersIn, type Router } from "./adjacency";
import { Areas, type NextHop } from "./areas";
import { linkStateDatabase, neighbourTable } from "./database";
import { externalLsas, externalPaths, type External } from "./external";
import { InternalRoutes, type Destination } from "./internal";

export interface OspfState extends Converged {
  routesOf(device: Device): OspfRoute[];
  neighboursOf(device: Device): OspfNeighbour[];
  databaseOf(device: Device): Lsa[];
}

/** It does not depend on what is exported, so every round of redistribution shares it. */
const internalRoutesIn = once<Network, InternalRoutes>(() => new InternalRoutes(new Areas()));

function routeTable(internal: InternalRoutes, router: Router, externals: readonly External[]): OspfRoute[] {
  const own = new Set(router.ports.map((port) => port.face.subnet));
  const routes: OspfRoute[] = [];
  function add(prefix: Destination, origin: OspfRoute["origin"], { cost, hops }: Reach<NextHop>, tag = 0) {
    if (typeof prefix !== "string" || own.has(prefix)) return;
    for (const { gateway, vlan } of hops) routes.push({ prefix, origin, gateway, vlan, cost, tag });
  }
  for (const [to, path] of internal.intraArea(router)) add(to, "ospf-intra", path);
  for (const [to, path] of internal.interArea(router)) add(to, "ospf-inter", path);
  for (const [to, path] of externalPaths(internal, router, externals)) {
    add(to, path.lsa.type === "ase-type-1" ? "ospf-extern1" : "ospf-extern2", path, path.lsa.tag);
  }
  return routes;
}

export function convergeOspf(network: Network, inUse: RoutesInUse): OspfState {
  const routers = ospfRoutersIn(network);
  const internal = internalRoutesIn(network);
  const externals = externalLsas([...routers.values()], internal, inUse);
  const ofRouter =
    <T>(list: (router: Router) => T[]) =>
    (device: Device) => {
      const router = routers.get(device);
      return router ? list(router) : [];
    };
  const routesOf = ofRouter((router) => routeTable(internal, router, externals));
  return {
    routesOf,
    neighboursOf: ofRouter((router) => neighbourTable(internal.areas, router)),
    databaseOf: ofRouter((router) => linkStateDatabase(internal, router, externals)),
    learnedBy: (device) =>
      routesOf(device).map(({ prefix, gateway, vlan, origin, cost, tag }) => ({
        destination: prefix,
        gateway,
        vlan,
        origin,
        metric: cost,
        attributes: tag === 0 ? undefined : { tag },
      })),
  };
}
