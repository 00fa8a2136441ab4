import { contains } from "@/lib/values/ip";
import type { HostStation } from "../bridging/stations";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { interfacesOn, type Interface } from "../routing/interfaces";
import { firstPacket, replyTo } from "../walk/packet";
import { walk, walkBack } from "../walk/walk";

/** How many hosts and addresses are tried for each switch, which bounds the cost in a large lab. */
const MOST_HOSTS = 24;
const MOST_ADDRESSES = 4;

const isForManagement = ({ vlan, forwards }: Interface) => !forwards || /mgmt|manage|admin/i.test(vlan.name);

/** Why a host's ping to an address goes unanswered, if it does. */
function pingFault(network: Network, host: HostStation, ip: string): (() => string) | undefined {
  const packet = firstPacket(host.ip, ip, { protocol: "icmp" });
  const journey = walk(network, host, packet);
  const back = walkBack(network, journey, replyTo(packet), host.name);
  if (back?.arrives) return undefined;
  return () => (back ? `the reply does not get back: ${back.explain().reason}` : journey.explain().reason);
}

/** One host for each switch and VLAN, since its neighbours there fare alike. */
const samplesIn = once((network: Network): HostStation[] => {
  const attached = [...network.hosts.values()].filter((host) => typeof host.bridge !== "string");
  return [...groupBy(attached, (host) => host.bridge).values()].flatMap((hosts) => hosts.slice(0, 1));
});

/** A host that can ping an address: by choice one on another switch, and on the address's own subnet. */
function witnessFor(network: Network, { device, ip, subnet }: Interface, isRemote: boolean): HostStation | undefined {
  const hosts = samplesIn(network).filter((host) => (host.device.name !== device.name) === isRemote);
  const near = hosts.filter((host) => contains(subnet, host.ip));
  const tried = [...new Set([...near, ...hosts.filter((host) => host.host.gateway)])].slice(0, MOST_HOSTS);
  return tried.find((host) => !pingFault(network, host, ip));
}

/** For each switch: the addresses that it is likely managed by, each with a host that reaches it. */
const accessIn = once((network: Network) =>
  once((device: Device) => {
    const up = interfacesOn(network, device).filter((face) => face.up);
    const named = up.filter(isForManagement);
    const addresses = (named.length > 0 ? named : up).slice(0, MOST_ADDRESSES).map((face) => {
      return { face, witness: witnessFor(network, face, true) ?? witnessFor(network, face, false) };
    });
    return { addresses, needsAll: named.length > 0 };
  }),
);

export interface LostAddress {
  readonly face: Interface;
  /** A host that could reach it before. */
  readonly from: string | undefined;
  readonly why: () => string;
}

function lossOf(after: Network, face: Interface, witness: HostStation | undefined): LostAddress | undefined {
  const { device, ip, vlan } = face;
  const host = witness && after.hosts.get(witness.name);
  const fault = host && pingFault(after, host, ip);
  if (host && !fault) return undefined;
  const later = after.plant.devices.get(device.name);
  const same = later && interfacesOn(after, later).find((each) => each.ip === ip);
  if (!same) return { face, from: host?.name, why: () => `${device.name} no longer has this address` };
  if (!fault)
    return same.up ? undefined : { face, from: undefined, why: () => `VLAN ${vlan.name} has no active port left` };
  // The host itself may be what was cut off.
  if (witnessFor(after, face, host.device.name !== device.name)) return undefined;
  return { face, from: host.name, why: fault };
}

/** The management addresses that could be reached before, and no longer can. */
export function lostAddresses(before: Network, after: Network): LostAddress[] {
  return [...before.plant.devices.values()].flatMap((device) => {
    const { addresses, needsAll } = accessIn(before)(device);
    const lost = addresses.flatMap(({ face, witness }) => lossOf(after, face, witness) ?? []);
    // A router with no VLAN set aside for management can be managed by any address that is left.
    const isLeft = ({ face, witness }: (typeof addresses)[number]) =>
      witness && !lost.some((each) => each.face === face);
    return needsAll || !addresses.some(isLeft) ? lost : [];
  });
}
