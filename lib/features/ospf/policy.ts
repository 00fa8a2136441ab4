import type { Config } from "@/lib/config/config";
import { addressOf, ipToNumber, numberToIp, type Ip, type Prefix } from "@/lib/values/ip";
import { permits } from "../access-profiles/permits";
import { applyRouteMap, type MappedRoute } from "../route-maps/apply";
import { vlans } from "../vlans/config";
import {
  BACKBONE,
  ospfAreas,
  ospfExports,
  ospfInterfaces,
  ospfSettings,
  ospfVirtualLinks,
  type OspfInterface,
  type OspfLink,
  type OspfSource,
} from "./config";

/** The configured router ID, or else the highest interface address. */
export function routerIdOf(config: Config): Ip | null {
  const { routerId } = ospfSettings.get(config);
  if (routerId !== null) return routerId;
  const addresses = vlans
    .rows(config)
    .flatMap(({ address, builtIn }) => (address && builtIn !== "mgmt" ? [ipToNumber(addressOf(address))] : []));
  return addresses.length > 0 ? numberToIp(Math.max(...addresses)) : null;
}

export function runningInterfaces(config: Config): OspfInterface[] {
  return ospfInterfaces.rows(config).filter(({ enabled }) => enabled);
}

/** The areas that the switch has an interface in. A virtual link belongs to the backbone. */
export function attachedAreas(config: Config): Set<string> {
  const areas = new Set(runningInterfaces(config).map(({ area }) => area));
  return ospfVirtualLinks.size(config) > 0 ? areas.add(BACKBONE) : areas;
}

/** What the metric table gives for a speed in Mb/s. */
export function costOfSpeed(config: Config, speed: number): number {
  const { cost10M, cost100M, cost1G, cost10G } = ospfSettings.get(config);
  if (speed >= 10_000) return cost10G;
  if (speed >= 1000) return cost1G;
  return speed >= 100 ? cost100M : cost10M;
}

/** Why the two ends of an interface or a virtual link disagree, if they do. It never quotes a secret. */
export function linkMismatch(a: OspfLink, b: OspfLink): string | undefined {
  if (a.helloInterval !== b.helloInterval) return `hello intervals differ (${a.helloInterval} and ${b.helloInterval})`;
  if (a.deadInterval !== b.deadInterval) return `dead intervals differ (${a.deadInterval} and ${b.deadInterval})`;
  const sameMethod = (a.password === null) === (b.password === null) && a.md5KeyId === b.md5KeyId;
  // An encrypted secret cannot be compared with a clear one, so it gets the benefit of the doubt.
  const sameSecret = a.encrypted !== b.encrypted || (a.password === b.password && a.md5Key === b.md5Key);
  return sameMethod && sameSecret ? undefined : "authentication differs";
}

interface End {
  readonly config: Config;
  readonly vlan: string;
}

/** Why two OSPF interfaces on one subnet do not become neighbours, if they do not. */
export function adjacencyFault(near: End, far: End): string | undefined {
  const [a, b] = [ospfInterfaces.get(near.config, near.vlan), ospfInterfaces.get(far.config, far.vlan)];
  if (a.passive || b.passive) return "one end is passive";
  if (a.area !== b.area) return `areas differ (${a.area} and ${b.area})`;
  const [typeA, typeB] = [ospfAreas.get(near.config, a.area).type, ospfAreas.get(far.config, b.area).type];
  if (typeA !== typeB) return `area types differ (${typeA} and ${typeB})`;
  return routerIdOf(near.config) === routerIdOf(far.config) ? "both have the same router ID" : linkMismatch(a, b);
}

/** Whether a border router lets a route from outside an area into it. */
export function entersArea(config: Config, area: string, kind: "inter-area" | "external", route: Prefix): boolean {
  const { type, summary, interareaFilter, externalFilter } = ospfAreas.get(config, area);
  if (kind === "external") return type === "normal" && permits(config, externalFilter, route);
  return summary && permits(config, interareaFilter, route);
}

/** How a route from another source enters OSPF, if it does. */
export function exportIntoOspf(
  config: Config,
  source: OspfSource,
  route: MappedRoute & { readonly cost: number },
): { cost: number; type: "ase-type-1" | "ase-type-2"; tag: number } | undefined {
  const policy = ospfExports.find(config, source);
  const { asbrFilter, directFilter } = ospfSettings.get(config);
  if (!policy || !permits(config, source === "direct" ? directFilter : asbrFilter, route.prefix)) return undefined;
  if (policy.routeMap === null) return { cost: policy.cost || route.cost, type: policy.type, tag: policy.tag };
  const mapped = applyRouteMap(config, policy.routeMap, route);
  return mapped && { cost: mapped.cost, type: mapped.costType ?? "ase-type-1", tag: mapped.tag ?? 0 };
}
