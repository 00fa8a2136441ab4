import type { View } from "@/lib/config/view";
import { DOTTED_QUAD, type Ip } from "@/lib/values/ip";
import { refuse } from "@/lib/values/problem";
import { dnsClient, namesToTry } from "../dns/config";
import { prober } from "./probe";

/** The lab's host names stand in for DNS, once a name server is configured. */
export function lookUp(view: View, target: string): Ip | undefined {
  if (DOTTED_QUAD.test(target)) return target;
  if (dnsClient.get(view.config).nameServers.length === 0) {
    refuse(
      `"${target}" cannot be looked up without a name server. Use configure dns-client add, or give an IP address.`,
    );
  }
  return [...namesToTry(view.config, target), target].map(view.read(prober).addressOf).find(Boolean);
}

export const unknownHost = (target: string) => `No host in the lab is called ${target}.`;
