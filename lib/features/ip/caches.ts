import { oneOf, text } from "@/lib/cli/basic-types";
import type { ActionContext } from "@/lib/config/command";
import { required } from "@/lib/config/field";
import { entries } from "@/lib/config/table";
import { reading, type View } from "@/lib/config/view";
import { ipToNumber, type Ip } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import { MAX_NAME_LENGTH } from "@/lib/values/names";
import type { Port } from "@/lib/values/ports";
import { instant } from "../clock/config";

/** A station that the switch knows of from traffic, in the ARP table or the IP FDB. */
export interface CachedHost {
  readonly ip: Ip;
  readonly mac: Mac;
  readonly vlan: string;
  readonly port: Port;
  /** When traffic last refreshed the entry. */
  readonly seenAt: number;
}

type Cache = "arp" | "ipfdb";

/** No address or VLAN name looks like this. */
const EVERYTHING = "*";

export const ipCacheClears = entries("ipCacheClears", {
  noun: "clearing of an IP cache",
  key: {
    cache: required(oneOf("arp", "ipfdb"), "Cache"),
    scope: required(text(MAX_NAME_LENGTH), "Address or VLAN"),
  },
  fields: { at: required(instant, "Time") },
});

/** Forgets one address, one VLAN or everything, until traffic brings it back. */
export function clearCache({ device, now }: ActionContext, cache: Cache, scope: string = EVERYTHING): void {
  if (scope === EVERYTHING)
    for (const row of ipCacheClears.rows(device)) if (row.cache === cache) device.remove(ipCacheClears, row);
  device.put(ipCacheClears, { cache, scope, at: now });
}

/** The entries that have been refreshed since they were last cleared. */
export function notCleared<Host extends CachedHost>(view: View, cache: Cache, hosts: readonly Host[]): Host[] {
  const clearedAt = (scope: string) => ipCacheClears.find(view.device, { cache, scope })?.at ?? -Infinity;
  return hosts.filter(({ ip, vlan, seenAt }) => [EVERYTHING, ip, vlan].every((scope) => seenAt > clearedAt(scope)));
}

export function byAddress(a: { readonly ip: Ip }, b: { readonly ip: Ip }): number {
  return ipToNumber(a.ip) - ipToNumber(b.ip);
}

/** The destinations that traffic has been routed to, each with its next hop's MAC address, VLAN and port. */
export const learnedIpFdb = reading("learnedIpFdb", (): CachedHost[] => []);

export const ipFdb = reading("ipFdb", (view) => notCleared(view, "ipfdb", view.read(learnedIpFdb)).sort(byAddress));
