import { esrpMac } from "@/lib/features/esrp/config";
import { ipInterfaces, routerInterfaces, type RouterInterface } from "@/lib/features/ip/config";
import { multinettedOnto } from "@/lib/features/multinetting/config";
import { subVlansOf } from "@/lib/features/vlan-aggregation/config";
import { vlans, type Vlan } from "@/lib/features/vlans/config";
import { addressOf, subnetOf, type Ip, type Prefix } from "@/lib/values/ip";
import { isAttached, type Attached } from "../bridging/stations";
import { carries } from "../bridging/tagging";
import { esrpSeatOf, withVirtualRouters } from "../gateways/roles";
import { isLive, type Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";

/** A VLAN with an address. */
export interface Interface {
  readonly device: Device;
  readonly vlan: RouterInterface;
  readonly ip: Ip;
  readonly subnet: Prefix;
  readonly up: boolean;
  /** It routes packets, both in and out. The management port never does. */
  readonly forwards: boolean;
  /** Of its fastest link, in Mb/s. */
  readonly speed: number;
  /** Its presence in each VLAN that it serves. None while it is down. */
  readonly stations: Attached[];
}

/** Where an interface's frames go: its own VLAN and any sub-VLANs, or the primary VLAN of a multinetted group. */
export function servedVlans({ config }: Device, vlan: Vlan): Vlan[] {
  const primary = multinettedOnto(config, vlan);
  return [primary ?? vlan, ...subVlansOf(config, vlan.name).map((name) => vlans.get(config, name))];
}

function interfacesOf({ fabric, hosts, gateways }: Network, device: Device): Map<string, Interface> {
  const ends = [...device.ends.values()].filter(isLive).map((end) => {
    const bridge = end.wire.far.host && hosts.get(end.wire.far.host.name)?.bridge;
    return { end, joined: typeof bridge === "object" ? bridge.vlan : undefined };
  });
  const interfaces = new Map<string, Interface>();
  for (const vlan of routerInterfaces(device.config)) {
    const served = servedVlans(device, vlan);
    const links = ends.filter(({ end, joined }) =>
      served.some((each) => each === joined || carries(each, end.logical)),
    );
    const { forwarding, loopback } = ipInterfaces.get(device.config, vlan.name);
    const ip = addressOf(vlan.address);
    const esrp = esrpSeatOf(gateways.esrp, device, vlan.name);
    const face: Interface = {
      device,
      vlan,
      ip,
      subnet: subnetOf(vlan.address),
      up: device.powered && (loopback || links.length > 0) && esrp?.isMaster !== false,
      forwards: forwarding && vlan.builtIn !== "mgmt",
      speed: Math.max(0, ...links.map(({ end }) => end.wire.speed)),
      stations: [],
    };
    const name = `${device.name} in VLAN ${vlan.name}`;
    const mac = esrp ? esrpMac(esrp.settings.group) : device.mac;
    for (const each of face.up ? served : [])
      face.stations.push({ name, mac, ip, prefix: vlan.address, device, face, bridge: fabric.bridge(device, each) });
    interfaces.set(vlan.name, face);
  }
  return interfaces;
}

/** Each switch's router interfaces, by the VLAN's name. */
export const interfacesIn = once((network: Network): ReadonlyMap<Device, ReadonlyMap<string, Interface>> => {
  return new Map(Array.from(network.plant.devices.values(), (device) => [device, interfacesOf(network, device)]));
});

export function interfaceAt(network: Network, device: Device, vlan: string | null | undefined): Interface | undefined {
  return vlan ? interfacesIn(network).get(device)?.get(vlan) : undefined;
}

export function interfacesOn(network: Network, device: Device): Interface[] {
  return [...(interfacesIn(network).get(device)?.values() ?? [])];
}

export const allInterfaces = once((network: Network): Interface[] =>
  [...network.plant.devices.values()].flatMap((device) => interfacesOn(network, device)),
);

/** Every host and router interface that can send a frame, the hosts first. */
export const stationsIn = once((network: Network): Attached[] => [
  ...[...network.hosts.values()].filter(isAttached),
  ...allInterfaces(network)
    .flatMap((face) => face.stations)
    .flatMap((station) => withVirtualRouters(network.gateways, station)),
]);

/** True if two interfaces can hear each other. */
export function shareSegment({ fabric }: Network, a: Interface, b: Interface): boolean {
  const [here, there] = [a.stations[0], b.stations[0]];
  return here !== undefined && there !== undefined && fabric.joins(here.bridge, there.bridge);
}
