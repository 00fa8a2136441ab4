import { ripInterfaces, ripSettings, type RipInterface } from "@/lib/features/rip/config";
import { hears } from "@/lib/features/rip/policy";
import { contains } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { allInterfaces, shareSegment, type Interface } from "../routing/interfaces";

/** An interface that is running RIP. */
export interface RipPort {
  readonly face: Interface;
  readonly settings: RipInterface;
  /** The other routers' interfaces on its subnet, and those of them that take in its updates. */
  readonly neighbours: RipPort[];
  readonly listeners: RipPort[];
}

export const ripPortsIn = once((network: Network): ReadonlyMap<Device, readonly RipPort[]> => {
  const ports = allInterfaces(network).flatMap((face): RipPort[] => {
    const { config } = face.device;
    const settings = ripInterfaces.find(config, face.vlan.name);
    const runs = settings?.enabled && face.up && face.forwards && ripSettings.get(config).enabled;
    return runs ? [{ face, settings, neighbours: [], listeners: [] }] : [];
  });
  const byBridge = groupBy(ports, (port) => port.face.stations[0]?.bridge);
  for (const [bridge, senders] of byBridge) {
    const heard = bridge
      ? [...network.fabric.flood(bridge).reached.keys()].flatMap((each) => byBridge.get(each) ?? [])
      : [];
    for (const { face, settings, neighbours, listeners } of senders) {
      const isNeighbour = ({ face: other }: RipPort) =>
        other.device !== face.device && contains(other.subnet, face.ip) && shareSegment(network, face, other);
      neighbours.push(...heard.filter(isNeighbour));
      listeners.push(...neighbours.filter((other) => hears(other.settings, settings)));
    }
  }
  return groupBy(ports, (port) => port.face.device);
});
