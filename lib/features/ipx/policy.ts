import type { Config } from "@/lib/config/config";
import type { Mac } from "@/lib/values/mac";
import type { ProfileEntry } from "../access-profiles/config";
import { permitsMatching } from "../access-profiles/permits";
import { DEFAULT_NETWORK, DEFAULT_ROUTE } from "./config";
import type { IpxRoute, IpxService } from "./tables";

const ANY_SERVICE = "ffff";

/** The router that an advertisement comes from. */
export interface Advertiser {
  readonly netId: string;
  readonly node: Mac;
}

function coversNetwork({ ipxNet, ipxMask }: ProfileEntry, netId: string): boolean {
  if (ipxNet === null || ipxMask === null) return false;
  return ((parseInt(ipxNet, 16) ^ parseInt(netId, 16)) & parseInt(ipxMask, 16)) === 0;
}

function coversService({ sapType, sapName }: ProfileEntry, { type, name }: IpxService): boolean {
  if (sapName === null || (sapType !== type && sapType !== ANY_SERVICE)) return false;
  const [pattern, actual] = [sapName.toLowerCase(), name.toLowerCase()];
  return pattern.endsWith("*") ? actual.startsWith(pattern.slice(0, -1)) : actual === pattern;
}

/** Whether a filter lets a route or a service through. */
export function permitsAdvertisement(
  config: Config,
  profile: string | null,
  advertised: IpxRoute | IpxService,
  from: Advertiser,
): boolean {
  return permitsMatching(config, profile, (entry) => {
    if (entry.ipxNode !== null) return entry.ipxNode === from.node && coversNetwork(entry, from.netId);
    if ("socket" in advertised) return coversService(entry, advertised);
    return coversNetwork(entry, advertised.destination === DEFAULT_ROUTE ? DEFAULT_NETWORK : advertised.destination);
  });
}
