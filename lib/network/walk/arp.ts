import { arpSettings, proxyArpAnswer, proxyArpEntries, staticArpEntries } from "@/lib/features/arp/config";
import { admitsHost, aggregationOptions, secondariesByIp } from "@/lib/features/vlan-aggregation/config";
import { contains, type Ip } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import type { Attached } from "../bridging/stations";
import { groupBy, memo, once } from "../memo";
import type { Network } from "../network";
import { stationsIn } from "../routing/interfaces";
import { answersAsService, hasServiceAddresses } from "../services";

const directoryOf = once((network: Network) => {
  const stations = stationsIn(network);
  const isProxy = ({ face, device }: Attached) =>
    face && (face.stations.length > 1 || proxyArpEntries.size(device.config) > 0 || hasServiceAddresses(device));
  return {
    byIp: groupBy(stations, (each) => each.ip),
    byMac: groupBy(stations, (each) => each.mac),
    proxies: stations.filter(isProxy),
    /** For each asker and address: the stations with it that answer. */
    owners: new Map<Attached, Map<Ip, readonly Attached[]>>(),
  };
});

/** Why a router ignores the ARP traffic of a station that it can hear. */
export function arpRefusal({ face, device, bridge }: Attached, { ip }: Attached): string | undefined {
  if (!face) return undefined;
  if (!contains(face.subnet, ip) && arpSettings.get(device.config).checking) {
    return `${device.name} ignores ARP from ${ip}, which is outside ${face.subnet}`;
  }
  const isOutOfRange = bridge.vlan !== face.vlan && !admitsHost(device.config, bridge.vlan.name, ip);
  return isOutOfRange
    ? `${ip} is outside the address range of sub-VLAN ${bridge.vlan.name} on ${device.name}`
    : undefined;
}

function withMac(network: Network, asker: Attached, mac: Mac): Attached | undefined {
  return directoryOf(network)
    .byMac.get(mac)
    ?.find((station) => network.fabric.joins(asker.bridge, station.bridge));
}

function proxyFor(network: Network, asker: Attached, ip: Ip): Attached | undefined {
  for (const proxy of directoryOf(network).proxies) {
    const { face, device, bridge } = proxy;
    if (!face || (asker.face && device === asker.device) || !network.fabric.joins(asker.bridge, bridge)) continue;
    const { config } = device;
    const mac = proxyArpAnswer(config, face.vlan.name, ip, device.mac);
    if (mac) return mac === device.mac ? proxy : withMac(network, asker, mac);
    if (answersAsService(network, face, ip)) return proxy;
    if (secondariesByIp.find(config, ip).some((row) => row.vlan === face.vlan.name)) return proxy;
    const joinsSubVlans = bridge.vlan !== face.vlan && aggregationOptions.get(config, face.vlan.name).proxyArp;
    if (joinsSubVlans && contains(face.subnet, ip)) return proxy;
  }
  return undefined;
}

/** The MAC address that a router has been told to use for an IP address. */
export function staticMac({ face, device }: Attached, ip: Ip): Mac | undefined {
  return face && staticArpEntries.size(device.config) > 0 ? staticArpEntries.find(device.config, ip)?.mac : undefined;
}

function ownersOf(network: Network, asker: Attached, ip: Ip): readonly Attached[] {
  const { byIp, owners } = directoryOf(network);
  const answers = (station: Attached) =>
    station !== asker &&
    network.fabric.joins(asker.bridge, station.bridge) &&
    !arpRefusal(station, asker) &&
    !arpRefusal(asker, station);
  const known = memo(owners, asker, () => new Map<Ip, readonly Attached[]>());
  return memo(known, ip, () => byIp.get(ip)?.filter(answers) ?? []);
}

/** The station that gets the frames which `asker` sends for an address. Of several with it, `expected` answers first. */
export function resolve(network: Network, asker: Attached, ip: Ip, expected?: string): Attached | undefined {
  const fixed = staticMac(asker, ip);
  if (fixed) return withMac(network, asker, fixed);
  const owners = directoryOf(network).owners.get(asker)?.get(ip) ?? ownersOf(network, asker, ip);
  if (owners.length === 1) return owners[0];
  return owners.find((owner) => owner.name === expected) ?? owners[0] ?? proxyFor(network, asker, ip);
}
