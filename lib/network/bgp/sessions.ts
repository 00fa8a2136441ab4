import {
  bgpNeighbours,
  bgpSettings,
  kindOf,
  whyIdle,
  type BgpSettings,
  type Neighbour,
  type PeerKind,
} from "@/lib/features/bgp/config";
import { lookupRoutes } from "@/lib/features/ip-routes/lookup";
import type { Ip } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { allInterfaces, interfaceAt, interfacesOn, shareSegment, type Interface } from "../routing/interfaces";
import type { RoutesInUse } from "../routing/protocol";

/** A switch that is running BGP. */
export interface Speaker {
  readonly device: Device;
  readonly settings: BgpSettings;
  readonly asNumber: number;
  readonly routerId: Ip;
  readonly sessions: Session[];
  /** Why there is no session with a neighbour that is enabled, by its address. */
  readonly faults: Map<Ip, Fault>;
}

export interface Fault {
  readonly reason: string;
  /** The switch that answered, and disagreed. */
  readonly far?: Device;
}

/** One end of an established session. */
export interface Session {
  readonly neighbour: Neighbour;
  readonly kind: PeerKind;
  readonly localAddress: Ip;
  readonly far: Speaker;
  readonly farNeighbour: Neighbour;
}

const MAX_HOPS = 64;

const interfacesByIp = once((network: Network) =>
  groupBy(
    allInterfaces(network).filter(({ up }) => up),
    ({ ip }) => ip,
  ),
);

/** Where interior routes take a packet for an address: the switch that has it, and each interface that it left by. */
function follow(network: Network, interior: RoutesInUse, from: Device, ip: Ip) {
  const exits: Interface[] = [];
  let device = from;
  while (!interfacesOn(network, device).some((face) => face.up && face.ip === ip)) {
    const [route] = lookupRoutes(interior(device), ip, false);
    const exit = interfaceAt(network, device, route?.vlan);
    if (!route || !exit || exits.length === MAX_HOPS || (device !== from && !exit.forwards)) return undefined;
    const answering = interfacesByIp(network).get(route.origin === "direct" ? ip : route.gateway);
    const entry = answering?.find((face) => shareSegment(network, exit, face));
    if (!entry) return undefined;
    exits.push(exit);
    device = entry.device;
  }
  return { device, exits };
}

/** Outside its confederation, a switch goes by the confederation's number. */
export function asNumberTowards({ settings, asNumber }: Speaker, kind: PeerKind): number {
  return kind === "external" ? (settings.confederationId ?? asNumber) : asNumber;
}

/** What one end holds against the other. It never quotes a secret. */
function objection(network: Network, near: Speaker, session: Session): string | undefined {
  const { neighbour, kind, localAddress, far, farNeighbour } = session;
  const [name, farName] = [near.device.name, far.device.name];
  const actual = asNumberTowards(far, kindOf(far.settings, farNeighbour));
  if (actual !== neighbour.remoteAs) return `${name} expects AS ${neighbour.remoteAs}, but ${farName} says ${actual}`;
  if (near.routerId === far.routerId) return `both have the router ID ${near.routerId}`;

  const own = interfacesOn(network, near.device).find((face) => face.ip === localAddress);
  if (neighbour.sourceVlan !== null && own?.vlan.name !== neighbour.sourceVlan)
    return `${farName} does not name ${name} by the address of its source interface`;
  const isNextDoor = (face: Interface) => own !== undefined && face.subnet === own.subnet;
  if (kind !== "internal" && !neighbour.multiHop && !interfacesByIp(network).get(neighbour.address)?.some(isNextDoor))
    return `${farName} is not on a subnet of ${name}, and the neighbour is not multihop`;

  // An encrypted secret cannot be compared with a clear one, so it gets the benefit of the doubt.
  const isComparable = neighbour.encrypted === farNeighbour.encrypted || !neighbour.password || !farNeighbour.password;
  return isComparable && neighbour.password !== farNeighbour.password ? "the passwords differ" : undefined;
}

function speakerOn(device: Device): Speaker[] {
  const settings = bgpSettings.get(device.config);
  const { enabled, asNumber, routerId } = settings;
  if (!device.powered || !enabled || asNumber === null || routerId === null) return [];
  return [{ device, settings, asNumber, routerId, sessions: [], faults: new Map() }];
}

/** Every switch that runs BGP, with the sessions that come up over the interior routes. */
export function connectSpeakers(network: Network, interior: RoutesInUse): Map<Device, Speaker> {
  const speakers = new Map([...network.plant.devices.values()].flatMap(speakerOn).map((each) => [each.device, each]));

  function open(near: Speaker, neighbour: Neighbour): Fault | undefined {
    const way = follow(network, interior, near.device, neighbour.address);
    if (!way?.exits[0]) return { reason: way ? "its address is this switch's own" : "nothing answers at its address" };
    const { sourceVlan } = neighbour;
    const own = sourceVlan === null ? way.exits[0] : interfaceAt(network, near.device, sourceVlan);
    if (!own?.up) return { reason: `the source interface, VLAN ${sourceVlan}, is down` };

    const { name, config } = way.device;
    const refusal = (reason: string) => ({ reason, far: way.device });
    const [far, farNeighbour] = [speakers.get(way.device), bgpNeighbours.find(config, own.ip)];
    if (!far) return refusal(`${name} does not run BGP`);
    if (!farNeighbour) return refusal(`${name} has no neighbour ${own.ip}`);
    if (!farNeighbour.enabled) return refusal(`${name} has disabled its neighbour ${own.ip}`);
    if (follow(network, interior, far.device, own.ip)?.device !== near.device)
      return refusal(`${name} has no way back to ${own.ip}`);

    const here = { neighbour, kind: kindOf(near.settings, neighbour), localAddress: own.ip, far, farNeighbour };
    const there = {
      neighbour: farNeighbour,
      kind: kindOf(far.settings, farNeighbour),
      localAddress: neighbour.address,
      far: near,
      farNeighbour: neighbour,
    };
    const reason = objection(network, near, here) ?? objection(network, far, there);
    if (reason) return refusal(reason);
    if (isConnected(far, farNeighbour)) return refusal(`${name} has a session with another ${own.ip}`);
    near.sessions.push(here);
    far.sessions.push(there);
    // It is enough for one end to get through.
    far.faults.delete(own.ip);
    return undefined;
  }

  for (const speaker of speakers.values()) {
    for (const neighbour of bgpNeighbours.rows(speaker.device.config)) {
      const fault =
        !whyIdle(speaker.settings, neighbour) && !isConnected(speaker, neighbour) && open(speaker, neighbour);
      if (fault) speaker.faults.set(neighbour.address, fault);
    }
  }
  return speakers;
}

function isConnected({ sessions }: Speaker, { address }: Neighbour): boolean {
  return sessions.some(({ neighbour }) => neighbour.address === address);
}
