import { DEFAULT_ROUTE } from "@/lib/features/ip-routes/config";
import {
  ospfAreas,
  ospfAseSummaries,
  ospfDefaultRoute,
  ospfRanges,
  ospfSettings,
  type OspfSource,
} from "@/lib/features/ospf/config";
import { entersArea, exportIntoOspf } from "@/lib/features/ospf/policy";
import { covers, ipToNumber, type Prefix } from "@/lib/values/ip";
import { exportSourceOf, hasForeignDefault, type RoutesInUse } from "../routing/protocol";
import { mergeHops, type Reach } from "../routing/shortest-paths";
import type { Router } from "./adjacency";
import type { Areas, NextHop } from "./areas";
import { exportsRoutes, type InternalRoutes } from "./internal";

/** An LSA for a route from outside OSPF. */
export interface External {
  readonly prefix: Prefix;
  readonly cost: number;
  readonly type: "ase-type-1" | "ase-type-2";
  readonly tag: number;
  readonly router: Router;
  /** The area of a type 7 LSA. */
  readonly nssa?: string;
  /** For a translated LSA, the cost on from the translator to the router that exported it. */
  readonly beyond?: number;
}

type Exported = Omit<External, "router">;

export function exportedBy({ device, ports }: Router, inUse: RoutesInUse): Exported[] {
  const { config } = device;
  const inOspf = new Set(ports.map((port) => port.face.subnet));
  const routes = new Map<Prefix, Exported>();
  for (const route of inUse(device)) {
    const { destination: prefix, gateway: nextHop, metric: cost, attributes } = route;
    const exported =
      !inOspf.has(prefix) &&
      exportIntoOspf(config, exportSourceOf(route) as OspfSource, { ...attributes, prefix, nextHop, cost });
    if (!exported) continue;
    const summary = ospfAseSummaries.rows(config).find((each) => covers(each.prefix, prefix));
    routes.set(summary?.prefix ?? prefix, { ...exported, prefix, ...summary });
  }
  const [fallback] = ospfDefaultRoute.rows(config);
  const hasDefault = hasForeignDefault(inUse(device), "ospf");
  if (fallback && (fallback.always || hasDefault)) routes.set(DEFAULT_ROUTE, { ...fallback, prefix: DEFAULT_ROUTE });
  return [...routes.values()];
}

/** The type 5 LSAs that an NSSA's border routers make of a type 7: those told to, or else the one with the highest ID. */
function translated(areas: Areas, lsa: External, area: string): External[] {
  const borders = [...areas.tree(lsa.router, area).keys()].filter((router) => areas.isBorder(router));
  const told = borders.filter((router) => ospfAreas.get(router.device.config, area).translate);
  const elected = borders.sort((a, b) => ipToNumber(b.id) - ipToNumber(a.id)).slice(0, 1);
  return (told.length > 0 ? told : elected).flatMap((router) => {
    const range = ospfRanges
      .rows(router.device.config)
      .find((each) => each.lsaType === "type-7" && each.area === area && covers(each.prefix, lsa.prefix));
    if (range?.advertise === false) return [];
    const beyond = areas.tree(router, area).get(lsa.router)?.cost;
    return { ...lsa, prefix: range?.prefix ?? lsa.prefix, router, nssa: undefined, beyond };
  });
}

export function externalLsas(routers: readonly Router[], internal: InternalRoutes, inUse: RoutesInUse): External[] {
  const { areas } = internal;
  const lsas = routers.filter(exportsRoutes).flatMap((router) => {
    const inAreas = (type: string) => areas.of(router).filter((area) => areas.typeOf(router, area) === type);
    return exportedBy(router, inUse).flatMap((route) => {
      const local = inAreas("nssa").map((nssa) => ({ ...route, router, nssa }));
      if (inAreas("normal").length > 0) return [{ ...route, router }, ...local];
      return [...local, ...local.flatMap((lsa) => translated(areas, lsa, lsa.nssa))];
    });
  });

  // A router whose database overflows withdraws its own external routes, all but the default.
  const isCounted = (lsa: External) => lsa.nssa === undefined && lsa.prefix !== DEFAULT_ROUTE;
  const overflows = (router: Router) => {
    const { aseLimit } = ospfSettings.get(router.device.config);
    return (
      aseLimit > 0 && lsas.filter((lsa) => isCounted(lsa) && internal.pathTo(router, lsa.router)).length > aseLimit
    );
  };
  const overflowing = new Set([...new Set(lsas.map((lsa) => lsa.router))].filter(overflows));
  return lsas.filter((lsa) => !(isCounted(lsa) && overflowing.has(lsa.router)));
}

/** The way from a router to an LSA's origin, if the LSA is flooded as far as that router. */
export function reachOf(internal: InternalRoutes, router: Router, lsa: External): Reach<NextHop> | undefined {
  const { areas } = internal;
  if (lsa.nssa !== undefined)
    return areas.of(router).includes(lsa.nssa) ? areas.tree(router, lsa.nssa).get(lsa.router) : undefined;
  const path = internal.pathTo(router, lsa.router);
  if (!path || internal.intraArea(router).has(lsa.router)) return path;
  const letsIn = (border: Router) =>
    areas.isBorder(border) && entersArea(border.device.config, path.area, "external", lsa.prefix);
  for (const border of areas.tree(router, path.area).keys()) if (letsIn(border)) return path;
  return undefined;
}

export interface ExternalPath extends Reach<NextHop> {
  readonly lsa: External;
  /** To the router that exported it. */
  readonly distance: number;
}

function compare(a: ExternalPath, b: ExternalPath): number {
  const byDistance = a.lsa.type === "ase-type-2" ? a.distance - b.distance : 0;
  return a.lsa.type.localeCompare(b.lsa.type) || a.cost - b.cost || byDistance;
}

/** A router's best external path to each network that it has no internal path to. */
export function externalPaths(internal: InternalRoutes, router: Router, lsas: readonly External[]) {
  const paths = new Map<Prefix, ExternalPath>();
  for (const lsa of lsas) {
    const reach = lsa.router !== router && !internal.pathTo(router, lsa.prefix) && reachOf(internal, router, lsa);
    if (!reach) continue;
    const distance = reach.cost + (lsa.beyond ?? 0);
    const path = { lsa, distance, hops: reach.hops, cost: lsa.cost + (lsa.type === "ase-type-1" ? distance : 0) };
    const known = paths.get(lsa.prefix);
    const order = known ? compare(path, known) : -1;
    if (order < 0) paths.set(lsa.prefix, path);
    else if (known && order === 0) paths.set(lsa.prefix, { ...known, hops: mergeHops(known.hops, path.hops) });
  }
  return paths;
}
