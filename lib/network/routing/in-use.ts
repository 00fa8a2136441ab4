import { sameValue, type Config } from "@/lib/config/config";
import { buildRouteTable, LOOPBACK_ROUTE, type LearnedRoute, type TableRoute } from "@/lib/features/ip-routes/table";

interface Built {
  readonly up: readonly string[];
  readonly learned: readonly LearnedRoute[];
  readonly table: readonly TableRoute[];
}

/** Enough for the running network and a preview, or for the rounds of a switch that exports routes. */
const MOST_KEPT = 3;

const built = new WeakMap<Config, readonly Built[]>();

function sameRoute(a: LearnedRoute, b: LearnedRoute | undefined): boolean {
  if (a.destination !== b?.destination || a.gateway !== b.gateway || a.vlan !== b.vlan) return false;
  if (a.origin !== b.origin || a.metric !== b.metric) return false;
  return a.attributes === b.attributes || JSON.stringify(a.attributes) === JSON.stringify(b.attributes);
}

export function sameRoutes(a: readonly LearnedRoute[], b: readonly LearnedRoute[]): boolean {
  return a.length === b.length && a.every((route, index) => sameRoute(route, b[index]));
}

/** The routes that a switch forwards by. Most changes leave most tables as they were, and then this is the same object. */
export function routesInUse(
  config: Config,
  up: readonly string[],
  learned: readonly LearnedRoute[],
): readonly TableRoute[] {
  const known = built.get(config) ?? [];
  const found = known.find((each) => sameValue(each.up, up) && sameRoutes(each.learned, learned));
  const isInUse = (route: TableRoute) => route.preferred && route.unicast && route.destination !== LOOPBACK_ROUTE;
  const latest = found ?? { up, learned, table: buildRouteTable(config, up, learned).filter(isInUse) };
  built.set(config, [latest, ...known.filter((each) => each !== found)].slice(0, MOST_KEPT));
  return latest.table;
}
