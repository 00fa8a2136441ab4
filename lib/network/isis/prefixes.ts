import { permits } from "@/lib/features/access-profiles/permits";
import { DEFAULT_ROUTE } from "@/lib/features/ip-routes/config";
import { exportsOf, isisAreas, isisSummaries, limitsOf } from "@/lib/features/isis/config";
import type { Reachable } from "@/lib/features/isis/readings";
import { applyRouteMap } from "@/lib/features/route-maps/apply";
import { covers, type Prefix } from "@/lib/values/ip";
import { exportSourceOf, hasForeignDefault, type RoutesInUse } from "../routing/protocol";
import type { Router } from "./adjacency";

function exported({ device, level, settings }: Router, inUse: RoutesInUse): Reachable[] {
  const { config } = device;
  const policies = exportsOf(config, level);
  return (policies.length > 0 ? inUse(device) : []).flatMap((route): Reachable[] => {
    const { destination: prefix, gateway: nextHop, metric: cost, attributes } = route;
    const policy = policies.find(({ source }) => source === exportSourceOf(route));
    if (!policy || !permits(config, settings.externalFilter, prefix)) return [];
    const mapped = applyRouteMap(config, policy.routeMap, { ...attributes, prefix, nextHop, cost });
    if (!mapped) return [];
    const external = mapped.costType === "ase-type-2" ? "external" : policy.type;
    return [{ prefix, metric: policy.cost || mapped.cost, external }];
  });
}

function defaultRoute({ device, settings }: Router, inUse: RoutesInUse): Reachable[] {
  if (!settings.originateDefault || !(settings.always || hasForeignDefault(inUse(device), "isis"))) return [];
  return [{ prefix: DEFAULT_ROUTE, metric: settings.defaultCost, external: settings.defaultType }];
}

/** What a level 1/2 switch tells level 2 of the routes in its area. */
export function summarised({ device: { config } }: Router, area: readonly Reachable[]): Reachable[] {
  const filter = isisAreas.rows(config)[0]?.domainFilter ?? null;
  return area
    .filter(({ prefix }) => prefix !== DEFAULT_ROUTE && permits(config, filter, prefix))
    .toSorted((a, b) => a.metric - b.metric)
    .flatMap(({ prefix, metric, external }) => {
      const range = isisSummaries.rows(config).findLast((each) => covers(each.prefix, prefix));
      if (!range) return [{ prefix, metric, external }];
      return range.advertise ? [{ prefix: range.prefix, metric: range.cost || metric }] : [];
    });
}

/** The prefixes in a router's link-state packet. Where one is named twice, the first counts. */
export function advertised(router: Router, inUse: RoutesInUse, fromArea: readonly Reachable[]): Reachable[] {
  const subnets = router.circuits.map(({ face, cost }) => ({ prefix: face.subnet, metric: cost }));
  const { link } = limitsOf(router.settings);
  const prefixes = new Map<Prefix, Reachable>();
  for (const each of [...subnets, ...fromArea, ...defaultRoute(router, inUse), ...exported(router, inUse)])
    if (!prefixes.has(each.prefix)) prefixes.set(each.prefix, { ...each, metric: Math.min(each.metric, link) });
  return [...prefixes.values()];
}
