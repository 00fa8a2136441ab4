import { DEFAULT_ROUTE } from "@/lib/features/ip-routes/config";
import { MAX_ISIS_PATHS } from "@/lib/features/ip-routes/lookup";
import { isisSettings, METRIC_LIMITS } from "@/lib/features/isis/config";
import type { IsisRoute, Lsp, Reachable } from "@/lib/features/isis/readings";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import type { Converged, RoutesInUse } from "../routing/protocol";
import { mergeHops } from "../routing/shortest-paths";
import { isisRoutersIn, type Router } from "./adjacency";
import { advertised, summarised } from "./prefixes";
import { bestPaths, databaseOf, treeOf, type Best } from "./spf";

export interface IsisState extends Converged {
  learnedBy(device: Device): IsisRoute[];
  lspsOf(device: Device): Lsp[];
}

const ATTACHED_METRIC = 2047;

function asRoutes({ level }: Router, { prefix, metric, external, hops }: Omit<Best, "distance">): IsisRoute[] {
  const origin = `isis-level-${level}${external ? "-external" : ""}` as const;
  return hops.slice(0, MAX_ISIS_PATHS).map((hop) => ({ destination: prefix, origin, metric, ...hop }));
}

export function convergeIsis(network: Network, inUse: RoutesInUse): IsisState {
  const routers = isisRoutersIn(network);
  const byDevice = groupBy(routers, ({ device }) => device);
  const otherLevelOf = (router: Router) => byDevice.get(router.device)?.find((each) => each !== router);

  const pathsOf = once((router: Router): Best[] => [...bestPaths(router, prefixesOf).values()]);
  const prefixesOf: (router: Router) => Reachable[] = once((router: Router) => {
    const area = router.level === 2 ? otherLevelOf(router) : undefined;
    return advertised(router, inUse, area ? summarised(router, [...prefixesOf(area), ...pathsOf(area)]) : []);
  });

  /** A level 1/2 switch is attached once level 2 tells it of an area address that its own area lacks. */
  const isAttached = once((router: Router) => {
    const backbone = router.level === 1 ? otherLevelOf(router) : undefined;
    if (!backbone) return false;
    const ours = new Set(databaseOf(router).flatMap(({ addresses }) => addresses));
    return [...treeOf(backbone).keys()].some(
      (far) => far !== backbone && far.addresses.some((each) => !ours.has(each)),
    );
  });

  function attachedDefault(router: Router): IsisRoute[] {
    if (router.level === 2 || otherLevelOf(router) || isisSettings.get(router.device.config).ignoreAttachedBit)
      return [];
    if ([...prefixesOf(router), ...pathsOf(router)].some(({ prefix }) => prefix === DEFAULT_ROUTE)) return [];
    const exits = [...treeOf(router)].flatMap(([far, reach]) =>
      isAttached(far) && !far.settings.overload ? [reach] : [],
    );
    const nearest = Math.min(...exits.map(({ cost }) => cost));
    const hops = exits.flatMap((exit) => (exit.cost === nearest ? [exit.hops] : [])).reduce(mergeHops, []);
    const regular = { metric: ATTACHED_METRIC, external: "internal" } as const;
    const values = router.settings.metricSize === "regular" ? regular : { metric: METRIC_LIMITS.wide.path };
    return asRoutes(router, { prefix: DEFAULT_ROUTE, hops, ...values });
  }

  function lspOf(router: Router): Lsp {
    const { level, systemId, addresses, settings, circuits } = router;
    return {
      level,
      systemId,
      areaAddresses: addresses,
      attached: isAttached(router),
      overload: settings.overload,
      neighbours: circuits.flatMap(({ neighbours, cost }) =>
        neighbours.map((other) => ({ systemId: other.router.systemId, metric: cost })),
      ),
      prefixes: prefixesOf(router),
    };
  }

  // A protocol must ask for the routes in use before it returns.
  for (const router of routers) prefixesOf(router);
  const routersOf = (device: Device) => byDevice.get(device) ?? [];
  return {
    lspsOf: (device) => routersOf(device).flatMap(databaseOf).map(lspOf),
    learnedBy: (device) =>
      routersOf(device).flatMap((router) => [
        ...pathsOf(router).flatMap((path) => asRoutes(router, path)),
        ...attachedDefault(router),
      ]),
  };
}
