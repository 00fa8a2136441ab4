import { interfaceFacing } from "@/lib/features/ip/config";
import type { Ip } from "@/lib/values/ip";
import type { Attached } from "../bridging/stations";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { interfaceAt, stationsIn } from "../routing/interfaces";

const stationsByIp = once((network: Network) => groupBy(stationsIn(network), ({ ip }) => ip));

/**
 * Those with an address who answer a switch's health checks on an attached subnet. Only layer 2 is asked, because
 * routes depend on the answer.
 */
export function neighboursAt(network: Network, device: Device, ip: Ip): Attached[] {
  const { fabric } = network;
  const face = interfaceAt(network, device, interfaceFacing(device.config, ip)?.name);
  const askers = face?.stations.filter(({ bridge }) => fabric.flood(bridge).loop === undefined) ?? [];
  return (stationsByIp(network).get(ip) ?? []).filter(
    (station) =>
      station.face !== face &&
      station.end?.wire.entry.errorRate !== 1 &&
      askers.some(({ bridge }) => fabric.joins(bridge, station.bridge)),
  );
}

/** The same for an address that may be beyond a router, where it is enough that its owner is up. */
export function responderAt(network: Network, device: Device, ip: Ip): Attached | undefined {
  return interfaceFacing(device.config, ip) ? neighboursAt(network, device, ip)[0] : stationsByIp(network).get(ip)?.[0];
}
