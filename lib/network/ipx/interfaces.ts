import { ipInterfaces } from "@/lib/features/ip/config";
import { FILTER_ENTRIES, ipxInterfaces, type IpxInterface } from "@/lib/features/ipx/config";
import { vlans } from "@/lib/features/vlans/config";
import { carries } from "../bridging/tagging";
import { isStandby } from "../gateways/roles";
import { isLive, type Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";

/** An IPX interface that is up. */
export interface IpxPort extends IpxInterface {
  readonly device: Device;
  /** The other routers' interfaces that its frames reach and come back from, whatever their NetIDs. */
  readonly reached: IpxPort[];
}

function isUp({ gateways }: Network, device: Device, name: string): boolean {
  if (!device.powered || isStandby(gateways.esrp, device, name)) return false;
  const vlan = vlans.get(device.config, name);
  const hasLink = [...device.ends.values()].some((end) => isLive(end) && carries(vlan, end.logical));
  return hasLink || ipInterfaces.get(device.config, name).loopback;
}

export const ipxPortsIn = once((network: Network): ReadonlyMap<Device, readonly IpxPort[]> => {
  const ports = [...network.plant.devices.values()].flatMap((device) =>
    ipxInterfaces
      .rows(device.config)
      .filter(({ vlan }) => isUp(network, device, vlan))
      .map((row): IpxPort => ({ ...row, device, reached: [] })),
  );
  for (const [encapsulation, senders] of groupBy(ports, (port) => port.encapsulation)) {
    const fabric = network.fabric.carrying(FILTER_ENTRIES[encapsulation]);
    const bridgeOf = ({ device, vlan }: IpxPort) => fabric.bridge(device, vlans.get(device.config, vlan));
    const byBridge = groupBy(ports, bridgeOf);
    for (const port of senders) {
      const bridge = bridgeOf(port);
      const joined = [...fabric.flood(bridge).reached.keys()].filter(
        (other) => other.device !== port.device && byBridge.has(other) && fabric.joins(bridge, other),
      );
      port.reached.push(...joined.flatMap((other) => byBridge.get(other) ?? []));
    }
  }
  return groupBy(ports, (port) => port.device);
});

export function neighboursOf({ reached, netId, encapsulation }: IpxPort): IpxPort[] {
  return reached.filter((other) => other.netId === netId && other.encapsulation === encapsulation);
}
