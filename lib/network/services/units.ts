import { interfaceFacing } from "@/lib/features/ip/config";
import type { LearnedRoute } from "@/lib/features/ip-routes/table";
import { hasSide, isWildcard, slbSettings, slbVips, unitOf, type Vip } from "@/lib/features/slb/config";
import { activeUnits, slbEsrp, slbFailover, type Partners } from "@/lib/features/slb/failover";
import { ipOf } from "@/lib/features/slb/value-types";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { interfaceAt, interfacesOn } from "../routing/interfaces";
import type { Converged } from "../routing/protocol";
import { responderAt } from "./neighbours";

function gatewayAnswers(network: Network, device: Device): boolean {
  const { pingCheck, gateway } = slbFailover.get(device.config);
  return !pingCheck || gateway === null || responderAt(network, device, gateway) !== undefined;
}

/** The switch that answers at the failover peer's address, if it runs failover too. */
export function failoverPeer(network: Network, device: Device): Device | undefined {
  const { enabled, remote } = slbFailover.get(device.config);
  const peer = enabled && remote ? responderAt(network, device, remote)?.face?.device : undefined;
  const isPartner = peer && peer !== device && slbSettings.get(peer.config).enabled;
  return isPartner && slbFailover.get(peer.config).enabled ? peer : undefined;
}

export function partnersOf(network: Network, device: Device): Partners {
  const peer = failoverPeer(network, device);
  const routesIn = (vlan: string) => Boolean(interfaceAt(network, device, vlan)?.stations.length);
  return {
    peerServes: peer !== undefined && gatewayAnswers(network, peer),
    gatewayAnswers: gatewayAnswers(network, device),
    standbyVlans: slbEsrp.rows(device.config).flatMap(({ vlan }) => (routesIn(vlan) ? [] : vlan)),
  };
}

const servedIn = once((network: Network) =>
  once((device: Device) => {
    const { config } = device;
    const units = activeUnits(config, partnersOf(network, device));
    const served = slbVips.rows(config).filter((vip) => units.includes(unitOf(config, vip)));
    return groupBy(served, ({ address }) => ipOf(address));
  }),
);

const NONE: ReadonlyMap<string, readonly Vip[]> = new Map();

export const isBalancing = ({ config }: Device) => slbVips.size(config) > 0 && slbSettings.get(config).enabled;

/** The virtual servers that are this switch's to serve, by address. */
export function servedVips(network: Network, device: Device): ReadonlyMap<string, readonly Vip[]> {
  return isBalancing(device) ? servedIn(network)(device) : NONE;
}

/** A host route for each virtual server that clients do not find by ARP. Routing protocols export these as `vip`. */
export function convergeVips(network: Network): Converged {
  function learnedBy(device: Device): LearnedRoute[] {
    const { config } = device;
    if (!isBalancing(device)) return [];
    const isClientVlan = (name: string | undefined) => name !== undefined && hasSide(config, name, "client");
    const face = interfacesOn(network, device).find(({ up, vlan }) => up && isClientVlan(vlan.name));
    return [...servedVips(network, device)].flatMap(([ip, vips]) => {
      const isOffered = vips.some((vip) => vip.enabled && !isWildcard(vip));
      if (!face || !isOffered || isClientVlan(interfaceFacing(config, ip)?.name)) return [];
      return { destination: `${ip}/32`, gateway: face.ip, vlan: face.vlan.name, origin: "vip" as const, metric: 1 };
    });
  }
  return { learnedBy };
}
