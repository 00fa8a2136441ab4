import { reading } from "@/lib/config/view";
import { addressOf, type Ip, type Prefix } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { routerInterfaces } from "../ip/config";
import { ipInterfacesUp } from "../ip/status";
import { multicastInterfaces, snoops } from "./config";

/** The querier that each VLAN with an address hears. Alone, a switch is its own. */
export const igmpQueriers = reading("igmpQueriers", (view): Record<string, Ip> => {
  const up = new Set(view.read(ipInterfacesUp));
  const querying = routerInterfaces(view.config).filter(
    ({ name }) => up.has(name) && multicastInterfaces.get(view.config, name).igmp,
  );
  return Object.fromEntries(querying.map(({ name, address }) => [name, addressOf(address)]));
});

export interface IgmpInterfaceState {
  readonly vlan: string;
  readonly address: Prefix;
  readonly igmp: boolean;
  readonly snooping: boolean;
  readonly forwarding: boolean;
  readonly querier: Ip | null;
}

export const igmpInterfaceStates = reading("igmpInterfaceStates", (view): IgmpInterfaceState[] => {
  const queriers = new Map(Object.entries(view.read(igmpQueriers)));
  return routerInterfaces(view.config).map(({ name, address }) => ({
    ...multicastInterfaces.get(view.config, name),
    address,
    snooping: snoops(view.config, name),
    querier: queriers.get(name) ?? null,
  }));
});

export interface Membership {
  readonly vlan: string;
  readonly group: Ip;
  readonly port: Port;
  /** The hosts behind the port that have joined. */
  readonly members: readonly Ip[];
}

/** The reports that the switch hears, as a snooper or as a router. */
export const igmpGroups = reading("igmpGroups", (): Membership[] => []);

export interface RouterPort {
  readonly vlan: string;
  readonly port: Port;
  readonly address: Ip;
}

/** The ports that snooping gives every group to. */
export const igmpRouterPorts = reading("igmpRouterPorts", (): RouterPort[] => []);

export interface MulticastEntry {
  readonly group: Ip;
  readonly source: Ip;
  readonly vlan: string;
  readonly port: Port;
  readonly out: readonly { readonly vlan: string; readonly port: Port }[];
}

/** Where each sender's traffic to a group comes in, and the ports that it leaves by. */
export const multicastCache = reading("multicastCache", (): MulticastEntry[] => []);
