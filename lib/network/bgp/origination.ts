import type { AsPath } from "@/lib/features/access-profiles/as-path";
import { bgpAggregates, bgpExports, bgpNetworks } from "@/lib/features/bgp/config";
import type { Path } from "@/lib/features/bgp/readings";
import { applyRouteMap, type MappedRoute } from "@/lib/features/route-maps/apply";
import { covers, type Prefix } from "@/lib/values/ip";
import { exportSourceOf, type RoutesInUse } from "../routing/protocol";
import { ORIGIN_ORDER, type Candidate } from "./selection";
import { asNumberTowards, type Speaker } from "./sessions";
import { withMapped } from "./updates";

function own(speaker: Speaker, map: string | null, given: Omit<Path, "nextHop">, source?: Partial<MappedRoute>) {
  const path = { ...given, nextHop: "0.0.0.0", localPreference: speaker.settings.localPreference };
  const mapped = applyRouteMap(speaker.device.config, map, { ...path, ...source });
  if (!mapped) return undefined;
  // The map may match on the source route's gateway, which is not the next hop that neighbours are given.
  const nextHop = mapped.nextHop === source?.nextHop ? path.nextHop : mapped.nextHop;
  const changed = withMapped(path, { ...mapped, nextHop });
  return { path: changed, weight: mapped.weight ?? 0, status: "standby", reason: "" } satisfies Candidate;
}

/** The routes of `network` and `export` commands. Where both name a route, the network command decides. */
export function originated(speaker: Speaker, interior: RoutesInUse): Candidate[] {
  const { config } = speaker.device;
  if (bgpNetworks.size(config) + bgpExports.size(config) === 0) return [];
  const routes = new Map<Prefix, Candidate>();
  for (const route of interior(speaker.device)) {
    const { destination: prefix, gateway: nextHop, attributes } = route;
    const network = bgpNetworks.find(config, prefix);
    const policy = network ?? bgpExports.find(config, exportSourceOf(route));
    const origin = network ? "igp" : "incomplete";
    const made = policy && own(speaker, policy.routeMap, { prefix, asPath: [], origin }, { ...attributes, nextHop });
    if (made) routes.set(prefix, made);
  }
  return [...routes.values()];
}

function setOf(paths: readonly Path[]): AsPath {
  const numbers = new Set(paths.flatMap(({ asPath }) => asPath.filter((hop) => typeof hop === "number")));
  return numbers.size > 0 ? ["{", ...[...numbers].sort((a, b) => a - b), "}"] : [];
}

/** The aggregates that a speaker's best routes give rise to, and the prefixes that those withhold. */
export function aggregated(speaker: Speaker, best: readonly Path[]) {
  const { config } = speaker.device;
  const aggregates: Candidate[] = [];
  const withheld = new Set<Prefix>();
  for (const row of speaker.settings.aggregation ? bgpAggregates.rows(config) : []) {
    const inside = best.filter(({ prefix }) => prefix !== row.prefix && covers(row.prefix, prefix));
    const parts = inside.filter((path) => applyRouteMap(config, row.advertiseMap, path));
    const [first] = parts;
    if (!first || (row.paths === "as-match" && parts.some(({ asPath }) => `${asPath}` !== `${first.asPath}`))) continue;
    const communities = [...new Set(parts.flatMap((part) => part.communities ?? []))];
    const made = own(speaker, row.attributeMap, {
      prefix: row.prefix,
      asPath: row.paths === null ? [] : row.paths === "as-set" ? setOf(parts) : first.asPath,
      origin: ORIGIN_ORDER.findLast((origin) => parts.some((part) => part.origin === origin)) ?? "igp",
      communities: row.paths !== null && communities.length > 0 ? communities : undefined,
      aggregator: `AS ${asNumberTowards(speaker, "external")}, ${speaker.routerId}`,
      atomicAggregate: row.paths === null,
    });
    if (!made) continue;
    aggregates.push(made);
    if (row.summaryOnly) for (const { prefix } of inside) withheld.add(prefix);
  }
  return { aggregates, withheld };
}
