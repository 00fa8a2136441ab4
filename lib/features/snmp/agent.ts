import type { Config } from "@/lib/config/config";
import type { Ip } from "@/lib/values/ip";
import { permits } from "../access-profiles/permits";
import { communities, snmp, trapReceivers, type Community, type TrapReceiver } from "./config";

/** What a request may do, if anything. Encrypted strings are opaque, so no request matches one. */
export function grantedAccess(config: Config, community: string, from: Ip): Community["access"] | undefined {
  const { access, readProfile, writeProfile } = snmp.get(config);
  const has = (kind: Community["access"]) => communities.find(config, { access: kind, community, encrypted: false });
  if (!access) return undefined;
  if (has("readwrite") && permits(config, writeProfile, from)) return "readwrite";
  return has("readonly") && permits(config, readProfile, from) ? "readonly" : undefined;
}

/** False only where it is certain: a clear string cannot be compared with an encrypted one. */
export function mayKnowCommunity(config: Config, { community, encrypted }: TrapReceiver): boolean {
  return communities.rows(config).some((row) => row.encrypted !== encrypted || row.community === community);
}

/** The receivers that a trap goes to. */
export function trapTargets(config: Config): TrapReceiver[] {
  if (!snmp.get(config).traps) return [];
  return trapReceivers.rows(config).filter((receiver) => mayKnowCommunity(config, receiver));
}
