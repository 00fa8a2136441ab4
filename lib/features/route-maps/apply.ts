import type { Config } from "@/lib/config/config";
import type { Ip, Prefix } from "@/lib/values/ip";
import type { AsPath } from "../access-profiles/as-path";
import { entriesOf } from "../access-profiles/config";
import { communityNumber, type Community } from "../access-profiles/entry-types";
import { hasCommunity, permits, permitsAsPath, permitsCommunities } from "../access-profiles/permits";
import { entriesOfMap, MAX_MED, type MapEntry } from "./config";

const COPIED = [
  "nextHop",
  "localPreference",
  "weight",
  "origin",
  "tag",
  "cost",
  "costType",
  "accountingBin",
  "lookup",
  "dampening",
] as const;

/** What a route map can look at and change. A route has only the attributes that its protocol gives it. */
export type MappedRoute = {
  readonly prefix: Prefix;
  readonly nextHop?: Ip;
  /** The metric to the next hop, for `set med internal`. */
  readonly nextHopMetric?: number;
  readonly asPath?: AsPath;
  readonly communities?: readonly Community[];
  readonly med?: number;
} & { readonly [Name in (typeof COPIED)[number]]?: NonNullable<MapEntry[Name]> };

function matches(config: Config, entry: MapEntry, route: MappedRoute): boolean {
  const { asPath = [], communities = [] } = route;
  const results = [
    ...entry.matchPrefixes.map((profile) => permits(config, profile, route.prefix)),
    ...entry.matchPaths.map((profile) => permitsAsPath(config, profile, asPath)),
    ...entry.matchAs.map((number) => asPath.includes(number)),
    ...entry.matchCommunityProfiles.map((profile) => permitsCommunities(config, profile, communities)),
    ...entry.matchCommunities.map((community) => hasCommunity(communities, community)),
    ...entry.matchNextHops.map((nextHop) => nextHop === route.nextHop),
    ...entry.matchMeds.map((med) => med === route.med),
    ...entry.matchOrigins.map((origin) => origin === route.origin),
    ...entry.matchTags.map((tag) => tag === route.tag),
  ];
  return results.length === 0 || (entry.matching === "match-all" ? !results.includes(false) : results.includes(true));
}

function newCommunities(config: Config, entry: MapEntry, route: MappedRoute): MappedRoute["communities"] {
  const listed = (profiles: readonly string[]) =>
    profiles.flatMap((profile) => entriesOf(config, profile).flatMap(({ community }) => community ?? []));
  const set = [...entry.setCommunities, ...listed(entry.setCommunityProfiles)];
  const added = [...entry.addCommunities, ...listed(entry.addCommunityProfiles)];
  const kept = entry.removeCommunities || set.length > 0 ? set : (route.communities ?? []);
  const byNumber = new Map([...kept, ...added].map((each) => [communityNumber(each), each]));
  for (const each of [...entry.deleteCommunities, ...listed(entry.deleteCommunityProfiles)])
    byNumber.delete(communityNumber(each));
  return byNumber.size > 0 ? [...byNumber.values()] : undefined;
}

function newMed({ med, medSource, addMed, deleteMed }: MapEntry, route: MappedRoute): number | undefined {
  if (medSource === "remove") return undefined;
  const base = medSource === "internal" ? route.nextHopMetric : (med ?? route.med);
  if (addMed === null && deleteMed === null) return base;
  return Math.min(MAX_MED, Math.max(0, (base ?? 0) + (addMed ?? 0) - (deleteMed ?? 0)));
}

function changed<R extends MappedRoute>(config: Config, entry: MapEntry, route: R): R {
  const { prependAs } = entry;
  return {
    ...route,
    ...Object.fromEntries(COPIED.filter((name) => entry[name] !== null).map((name) => [name, entry[name]])),
    asPath: prependAs.length > 0 ? [...prependAs.toReversed(), ...(route.asPath ?? [])] : route.asPath,
    communities: newCommunities(config, entry, route),
    med: newMed(entry, route),
  };
}

/** The route as a map leaves it and the entries that permitted it, or nothing if it is denied. */
export function followRouteMap<R extends MappedRoute>(
  config: Config,
  map: string | null,
  route: R,
): { route: R & MappedRoute; entries: MapEntry[] } | undefined {
  const entries: MapEntry[] = [];
  const visited = new Set<string>();
  let result = route;
  for (let next = map; next !== null;) {
    // A route that goes round in a circle is never permitted.
    if (visited.has(next)) return undefined;
    visited.add(next);
    const entry = entriesOfMap(config, next).find((each) => matches(config, each, result));
    if (entry?.action !== "permit") return undefined;
    result = changed(config, entry, result);
    entries.push(entry);
    next = entry.goto;
  }
  return { route: result, entries };
}

/** The route as a map leaves it, or nothing if it is denied. Without a map, a route passes unchanged. */
export function applyRouteMap<R extends MappedRoute>(
  config: Config,
  map: string | null,
  route: R,
): (R & MappedRoute) | undefined {
  return followRouteMap(config, map, route)?.route;
}
