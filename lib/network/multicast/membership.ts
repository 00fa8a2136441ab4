import { multicastInterfaces } from "@/lib/features/igmp/config";
import { ipToNumber, type Ip } from "@/lib/values/ip";
import type { Bridge } from "../bridging/fabric";
import type { Attached, HostStation } from "../bridging/stations";
import { memo, once } from "../memo";
import type { Network } from "../network";
import { allInterfaces, type Interface } from "../routing/interfaces";
import { routerPortsIn } from "./routers";

/** The hosts that have joined each group. */
export const membersIn = once((network: Network): ReadonlyMap<Ip, readonly HostStation[]> => {
  const members = new Map<Ip, HostStation[]>();
  for (const station of network.hosts.values())
    for (const group of new Set(station.host.groups)) memo(members, group, () => []).push(station);
  return members;
});

export function speaksIgmp({ device, vlan }: Interface): boolean {
  return multicastInterfaces.get(device.config, vlan.name).igmp;
}

const candidatesIn = once((network: Network): Attached[] =>
  allInterfaces(network)
    .filter(speaksIgmp)
    .flatMap((face) => face.stations)
    .sort((a, b) => ipToNumber(a.ip) - ipToNumber(b.ip)),
);

/** Of the interfaces that a VLAN hears, the one with the lowest address sends the queries. */
export function querierOf(network: Network, bridge: Bridge): Attached | undefined {
  return candidatesIn(network).find((station) => network.fabric.joins(bridge, station.bridge));
}

/** The DVMRP and PIM routers that a VLAN hears. */
export function routersOf(network: Network, bridge: Bridge): Attached[] {
  return routerPortsIn(network)
    .flatMap(({ face }) => face.stations)
    .filter((station) => network.fabric.joins(bridge, station.bridge));
}
