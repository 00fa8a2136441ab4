import type { Config } from "@/lib/config/config";
import { addressOf, contains, lengthOf, type Ip, type Prefix } from "@/lib/values/ip";
import { matchesAsPath, type AsPath } from "./as-path";
import { accessProfiles, entriesOf, type ProfileEntry } from "./config";
import { communityNumber, type Community } from "./entry-types";

/** What a profile says of something that `matches` some of its entries. Where there is no profile, all is permitted. */
export function permitsMatching(
  config: Config,
  profile: string | null,
  matches: (entry: ProfileEntry) => boolean,
): boolean {
  if (profile === null) return true;
  const { mode } = accessProfiles.get(config, profile);
  const entry = entriesOf(config, profile).find(matches);
  if (mode === "none") return entry?.action === "permit";
  return (entry !== undefined) === (mode === "permit");
}

/** Whether a profile permits an address, or a route to a prefix. */
export function permits(config: Config, profile: string | null, subject: Ip | Prefix): boolean {
  const [address, length] = subject.includes("/") ? [addressOf(subject), lengthOf(subject)] : [subject, 32];
  return permitsMatching(config, profile, ({ prefix, exact }) => {
    if (prefix === null || !contains(prefix, address)) return false;
    return exact ? length === lengthOf(prefix) : length >= lengthOf(prefix);
  });
}

export function permitsAsPath(config: Config, profile: string | null, path: AsPath): boolean {
  return permitsMatching(config, profile, ({ asPath }) => asPath !== null && matchesAsPath(asPath, path));
}

/** Every route belongs to the community `internet`. */
export function hasCommunity(communities: readonly Community[], wanted: Community): boolean {
  return wanted === "internet" || communities.some((each) => communityNumber(each) === communityNumber(wanted));
}

export function permitsCommunities(config: Config, profile: string | null, communities: readonly Community[]): boolean {
  return permitsMatching(
    config,
    profile,
    ({ community }) => community !== null && hasCommunity(communities, community),
  );
}
