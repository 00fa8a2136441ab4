import { reading, type View } from "@/lib/config/view";
import type { Mac } from "@/lib/values/mac";
import { ipInterfaces } from "../ip/config";
import { linkSpeeds } from "../routing/interfaces";
import { ipxInterfaces, ipxRip, ipxSap, ipxSettings, type IpxInterface } from "./config";
import { ownRoutes, ownServices, type IpxRoute, type IpxService } from "./tables";

export interface IpxInterfaceState extends IpxInterface {
  readonly up: boolean;
  readonly rip: boolean;
  readonly sap: boolean;
  readonly gnsReply: boolean;
}

/** The VLANs whose IPX interface is up. */
export const ipxInterfacesUp = reading("ipxInterfacesUp", (view): string[] =>
  ipxInterfaces
    .rows(view.config)
    .map(({ vlan }) => vlan)
    .filter((vlan) => ipInterfaces.get(view.config, vlan).loopback || linkSpeeds(view, vlan).length > 0),
);

export const ipxInterfaceStates = reading("ipxInterfaceStates", (view): IpxInterfaceState[] => {
  const { config } = view;
  const { rip, sap } = ipxSettings.get(config);
  const up = new Set(view.read(ipxInterfacesUp));
  return ipxInterfaces.rows(config).map((row) => ({
    ...row,
    up: up.has(row.vlan),
    rip: rip && ipxRip.get(config, row.vlan).enabled,
    sap: sap && ipxSap.get(config, row.vlan).enabled,
    gnsReply: ipxSap.get(config, row.vlan).gnsReply,
  }));
});

const interfacesUp = (view: View) => view.read(ipxInterfaceStates).filter(({ up }) => up);

export interface IpxNeighbor {
  readonly vlan: string;
  readonly netId: string;
  readonly node: Mac;
  /** The protocols that both ends run. */
  readonly rip: boolean;
  readonly sap: boolean;
}

export const ipxNeighbors = reading("ipxNeighbors", (): IpxNeighbor[] => []);

/** The routes in use. */
export const ipxRoutes = reading("ipxRoutes", (view): IpxRoute[] => ownRoutes(view.config, interfacesUp(view)));

export const ipxServices = reading("ipxServices", (view): IpxService[] => ownServices(view.config, interfacesUp(view)));

/** What a Get Nearest Server request on each VLAN is answered with, for each type of service. */
export const ipxNearestServers = reading("ipxNearestServers", (view) => {
  const nearest = new Map<string, IpxService>();
  for (const service of view.read(ipxServices).toSorted((a, b) => a.hops - b.hops))
    if (!nearest.has(service.type)) nearest.set(service.type, service);
  return interfacesUp(view)
    .filter(({ sap, gnsReply }) => sap && gnsReply)
    .flatMap(({ vlan }) => Array.from(nearest.values(), ({ type, name, hops }) => ({ vlan, type, name, hops })));
});
