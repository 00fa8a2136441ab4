import type { Config } from "@/lib/config/config";
import type { RowOf } from "@/lib/config/table";
import type { Mac } from "@/lib/values/mac";
import { ipxStaticRoutes, ipxStaticServices, type IpxInterface } from "./config";

export interface IpxRoute {
  readonly destination: string;
  readonly origin: "direct" | "static" | "rip";
  readonly vlan: string;
  readonly nextNode: Mac | null;
  readonly hops: number;
  readonly ticks: number;
}

export interface IpxService extends RowOf<typeof ipxStaticServices> {
  readonly origin: "static" | "sap";
  /** Where it was learned, or the VLAN that has its NetID. */
  readonly vlan: string | null;
}

/** IPX takes the quickest way, and of those the shortest. */
export function compareRoutes(a: IpxRoute, b: IpxRoute): number {
  return a.ticks - b.ticks || a.hops - b.hops;
}

/** The routes that a switch has without neighbours, given its interfaces that are up. One for each destination. */
export function ownRoutes(config: Config, up: readonly IpxInterface[]): IpxRoute[] {
  const routes = new Map<string, IpxRoute>();
  for (const { vlan, netId } of up)
    routes.set(netId, { destination: netId, origin: "direct", vlan, nextNode: null, hops: 0, ticks: 1 });
  const usable = ipxStaticRoutes.rows(config).flatMap(({ nextNet, ...route }): IpxRoute[] => {
    const vlan = up.find(({ netId }) => netId === nextNet)?.vlan;
    return vlan ? [{ ...route, origin: "static", vlan }] : [];
  });
  for (const route of usable.sort(compareRoutes))
    if (!routes.has(route.destination)) routes.set(route.destination, route);
  return [...routes.values()];
}

export function ownServices(config: Config, up: readonly IpxInterface[]): IpxService[] {
  return ipxStaticServices.rows(config).map((service) => ({
    ...service,
    origin: "static",
    vlan: up.find(({ netId }) => netId === service.netId)?.vlan ?? null,
  }));
}
