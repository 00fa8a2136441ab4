import { superVlanOf } from "@/lib/features/vlan-aggregation/config";
import { relayTargets } from "@/lib/features/udp-relay/config";
import type { Ip } from "@/lib/values/ip";
import type { Bridge } from "../bridging/fabric";
import { isAttached, type Attached, type HostStation } from "../bridging/stations";
import type { Network } from "../network";
import { allInterfaces, interfaceAt } from "../routing/interfaces";
import type { Journey } from "../walk/journey";
import { firstPacket } from "../walk/packet";
import { walk } from "../walk/walk";

/** What becomes of a broadcast that a switch sends on to one destination. */
export interface Copy {
  /** The interface that heard the broadcast. */
  readonly relay: Attached;
  /** `10.1.1.1`, or `VLAN servers`. */
  readonly target: string;
  readonly receivers: readonly HostStation[];
  /** Why nobody gets it. */
  readonly fault?: string;
  /** Its way to an address. A broadcast into a VLAN has none. */
  readonly journey?: Journey;
}

/** The hosts that hear a broadcast. */
export function hostsAround(network: Network, bridge: Bridge): HostStation[] {
  return [...network.hosts.values()].filter((host) => isAttached(host) && network.fabric.joins(bridge, host.bridge));
}

/** The router interfaces that take it. Of a multinetted group, only the primary VLAN does. */
export function routersAround(network: Network, bridge: Bridge): Attached[] {
  return allInterfaces(network).flatMap(({ device, vlan, stations }) =>
    stations.filter((station) => {
      const heardIn = station.bridge.vlan.name;
      const isOwn = heardIn === vlan.name || superVlanOf(device.config, heardIn) === vlan.name;
      return isOwn && network.fabric.joins(bridge, station.bridge);
    }),
  );
}

function toAddress(network: Network, relay: Attached, source: Ip, address: Ip, port: number): Copy {
  const journey = walk(network, relay.device, firstPacket(source, address, { protocol: "udp", port }));
  const { receiver } = journey;
  const host = receiver && !("stations" in receiver) ? network.hosts.get(receiver.name) : undefined;
  const fault = host ? undefined : journey.arrives ? "it is a switch's address" : journey.explain().reason;
  return { relay, target: address, receivers: host ? [host] : [], fault, journey };
}

function toVlan(network: Network, relay: Attached, vlan: string): Copy {
  const stations = interfaceAt(network, relay.device, vlan)?.stations ?? [];
  const receivers = stations.flatMap(({ bridge }) => hostsAround(network, bridge));
  const fault = stations.length === 0 ? "its router interface is missing or down" : "no host is there";
  return { relay, target: `VLAN ${vlan}`, receivers, fault: receivers.length === 0 ? fault : undefined };
}

/** The copies that switches make of a UDP broadcast. A DHCP request, which has no source, takes the relay's address. */
export function copiesOf(network: Network, bridge: Bridge, port: number, source?: Ip): Copy[] {
  return routersAround(network, bridge).flatMap((relay) => {
    const { face, device } = relay;
    if (!face) return [];
    const { addresses, vlans } = relayTargets(device.config, face.vlan.name, port);
    if (!face.forwards) {
      const fault = `IP forwarding is off in VLAN ${face.vlan.name} of ${device.name}`;
      return [...addresses, ...vlans.map((vlan) => `VLAN ${vlan}`)].map((target) => ({
        relay,
        target,
        receivers: [],
        fault,
      }));
    }
    return [
      ...addresses.map((address) => toAddress(network, relay, source ?? relay.ip, address, port)),
      ...vlans.map((vlan) => toVlan(network, relay, vlan)),
    ];
  });
}
