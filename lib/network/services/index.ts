import { flowRedirects } from "@/lib/features/flow-redirect/config";
import { natRules, natVlans } from "@/lib/features/nat/config";
import { isOutsideAddress, isTranslating } from "@/lib/features/nat/evaluate";
import { slbVips } from "@/lib/features/slb/config";
import { gogoGroups } from "@/lib/features/slb/gogo";
import { contains, type Ip } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import type { Interface } from "../routing/interfaces";
import { route } from "../walk/routing";
import { balance, hashToServer } from "./balancing";
import { refuseUnasked, translateOutward } from "./nat";
import { redirect } from "./redirection";
import { isBalancing, servedVips } from "./units";
import type { Visit } from "./visit";

const BEFORE_ROUTING = [refuseUnasked, balance, redirect];

const runsServices = once(({ config }: Device) =>
  [natRules, natVlans, slbVips, flowRedirects, gogoGroups].some((table) => table.size(config) > 0),
);

/** Routes a packet, with load balancing and redirection before and NAT after. Gives the address to ask ARP for. */
export function routeWithServices(visit: Visit): Ip | undefined {
  const { network, journey, device, routed } = visit;
  if (!runsServices(device)) return route(network, journey, device, routed);
  const isOver = () => routed.fate !== "forwarded";
  for (const step of BEFORE_ROUTING) if (!isOver() && routed.ingress?.forwards !== false) step(visit);
  const nextHop = isOver() ? undefined : route(network, journey, device, routed);
  if (nextHop === undefined) return undefined;
  hashToServer(visit, nextHop);
  translateOutward(visit);
  return isOver() ? undefined : nextHop;
}

export const hasServiceAddresses = (device: Device) => isTranslating(device.config) || isBalancing(device);

/** True if an interface answers ARP for this address as a NAT outside address or a virtual server. */
export function answersAsService(network: Network, { device, vlan, subnet }: Interface, ip: Ip): boolean {
  if (!contains(subnet, ip)) return false;
  return isOutsideAddress(device.config, vlan.name, ip) || servedVips(network, device).has(ip);
}
