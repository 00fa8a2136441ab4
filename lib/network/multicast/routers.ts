import type { Config } from "@/lib/config/config";
import { permits } from "@/lib/features/access-profiles/permits";
import { dvmrpInterfaces, dvmrpSettings } from "@/lib/features/dvmrp/config";
import { multicastInterfaces } from "@/lib/features/igmp/config";
import { pimInterfaces, pimSettings } from "@/lib/features/pim/config";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { allInterfaces, shareSegment, type Interface } from "../routing/interfaces";

/** An interface that routes multicast. */
export interface RouterPort {
  readonly face: Interface;
  readonly mode: "dvmrp" | "dense" | "sparse";
  /** The other multicast routers on its subnet, and those of them that run the same and are trusted. */
  readonly others: RouterPort[];
  readonly neighbours: RouterPort[];
}

function modeOf(config: Config, vlan: string): RouterPort["mode"] | null {
  if (!multicastInterfaces.find(config, vlan)?.forwarding) return null;
  const pim = pimSettings.get(config).enabled ? pimInterfaces.get(config, vlan).mode : null;
  return pim ?? (dvmrpSettings.get(config).enabled && dvmrpInterfaces.get(config, vlan).enabled ? "dvmrp" : null);
}

function trusts({ face: { device, vlan }, mode }: RouterPort, other: RouterPort): boolean {
  const { trustedGateway } = (mode === "dvmrp" ? dvmrpInterfaces : pimInterfaces).get(device.config, vlan.name);
  return permits(device.config, trustedGateway, other.face.ip);
}

export const routerPortsIn = once((network: Network): readonly RouterPort[] => {
  const ports = allInterfaces(network).flatMap((face): RouterPort[] => {
    const mode = face.up && face.forwards && modeOf(face.device.config, face.vlan.name);
    return mode ? [{ face, mode, others: [], neighbours: [] }] : [];
  });
  for (const onSubnet of groupBy(ports, ({ face }) => face.subnet).values()) {
    for (const port of onSubnet) {
      port.others.push(...onSubnet.filter((other) => other !== port && shareSegment(network, port.face, other.face)));
      port.neighbours.push(...port.others.filter((other) => other.mode === port.mode && trusts(port, other)));
    }
  }
  return ports;
});

export const multicastRoutersIn = once((network: Network): ReadonlyMap<Device, readonly RouterPort[]> => {
  return groupBy(routerPortsIn(network), ({ face }) => face.device);
});

export function routerPortsOn(network: Network, device: Device): readonly RouterPort[] {
  return multicastRoutersIn(network).get(device) ?? [];
}
