import type { Config } from "@/lib/config/config";
import type { Ip, Prefix } from "@/lib/values/ip";
import { permits } from "../access-profiles/permits";
import { applyRouteMap, type MappedRoute } from "../route-maps/apply";
import { ripExports, ripInterfaces, type RipInterface, type RipSource } from "./config";

/** Whether one interface takes in the updates that another sends. */
export function hears({ rxMode }: RipInterface, { txMode }: RipInterface): boolean {
  if (txMode === "none" || rxMode === "none") return false;
  if (rxMode === "any" || txMode === "v1comp") return true;
  return rxMode === txMode;
}

/** Whether a VLAN's filters let in a route from a neighbour. */
export function acceptsRoute(config: Config, vlan: string, gateway: Ip, route: Prefix): boolean {
  const { trustedGateway, importFilter } = ripInterfaces.get(config, vlan);
  return permits(config, trustedGateway, gateway) && permits(config, importFilter, route);
}

export function advertisesRoute(config: Config, vlan: string, route: Prefix): boolean {
  return permits(config, ripInterfaces.get(config, vlan).exportFilter, route);
}

/** The cost and tag with which a route from another source enters RIP, if it does. */
export function exportIntoRip(
  config: Config,
  source: RipSource,
  route: MappedRoute & { readonly cost: number },
): { cost: number; tag: number } | undefined {
  const policy = ripExports.find(config, source);
  if (!policy) return undefined;
  if (policy.routeMap === null) return { cost: policy.cost || route.cost, tag: policy.tag };
  const mapped = applyRouteMap(config, policy.routeMap, route);
  return mapped && { cost: mapped.cost, tag: mapped.tag ?? 0 };
}
