import { prefix } from "@/lib/cli/address-types";
import { flag } from "@/lib/cli/basic-types";
import { maybe, type ArgsOf } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { covers } from "@/lib/values/ip";
import { asPathExpression, matchesAsPath } from "../access-profiles/as-path";
import { profileOf } from "../access-profiles/config";
import { community } from "../access-profiles/entry-types";
import { hasCommunity, permitsAsPath, permitsCommunities } from "../access-profiles/permits";
import { applyRouteMap } from "../route-maps/apply";
import { routeMaps } from "../route-maps/config";
import type { Path } from "./readings";

/** The ways in which a show or clear command picks routes. */
export const FILTERS = [
  "all",
  "net <net> {<exact>}",
  "route-map <map>",
  "community [access-profile <communityProfile> | <community>]",
  "as-path [access-profile <pathProfile> | <expression>]",
].join(" | ");

export const FILTER_ARGS = {
  detail: maybe(flag("detail")),
  net: maybe(prefix({ network: true })),
  exact: maybe(flag("exact")),
  map: maybe(routeMaps.ref),
  communityProfile: maybe(profileOf("bgp-community")),
  community: maybe(community),
  pathProfile: maybe(profileOf("as-path")),
  expression: maybe(asPathExpression),
};

export function passes(config: Config, filter: ArgsOf<typeof FILTER_ARGS>, path: Path): boolean {
  const { net, exact, map = null, communityProfile = null, pathProfile = null, expression } = filter;
  const { asPath, communities = [] } = path;
  if (net && exact) return path.prefix === net;
  if (net) return covers(net, path.prefix);
  if (filter.community) return hasCommunity(communities, filter.community);
  if (expression) return matchesAsPath(expression, asPath);
  return (
    permitsCommunities(config, communityProfile, communities) &&
    permitsAsPath(config, pathProfile, asPath) &&
    applyRouteMap(config, map, path) !== undefined
  );
}
