import { dhcpPorts, dhcpServers, endsOf } from "@/lib/features/dhcp/config";
import { BOOTP_SERVER_PORT } from "@/lib/features/udp-relay/config";
import { addressOf, contains, lengthOf, type Ip } from "@/lib/values/ip";
import { portTowards, sourceFault } from "../bridging/admission";
import type { Bridge } from "../bridging/fabric";
import type { Attached, HostStation, Lease } from "../bridging/stations";
import { memo, once } from "../memo";
import type { Network } from "../network";
import { firstPacket } from "../walk/packet";
import { walk } from "../walk/walk";
import { isForSubnetOf, poolOf, type Pool } from "./pools";
import { copiesOf, hostsAround, routersAround, type Copy } from "./relay";

export interface Offer extends Lease {
  readonly pool: Pool;
  readonly gateway?: Ip;
}

/** An offer, or why one server makes none. */
export type Answer = Offer | string;

/** What a switch's own server has for one of its VLANs. */
function switchOffer({ device, vlan }: Bridge, port: string): Answer {
  const { range } = dhcpServers.get(device.config, vlan.name);
  const { address } = vlan;
  const [first, last] = range ? endsOf(range) : [];
  if (!address || !first || !last || !contains(address, first) || !contains(address, last))
    return `${device.name} has no DHCP range within the subnet of VLAN ${vlan.name}`;
  const pool = { first, last, length: lengthOf(address) };
  return { server: device.name, from: { vlan: vlan.name, port }, pool, gateway: addressOf(address) };
}

function hostOffers({ name, host }: HostStation, subnetAddress: Ip): Offer[] {
  const pools = (host.dhcpPools ?? []).map(poolOf).filter((pool) => isForSubnetOf(pool, subnetAddress));
  return pools.map((pool) => ({ server: name, pool }));
}

function relayedAnswers(network: Network, { relay, target, receivers, fault }: Copy): Answer[] {
  const failed = (why: string) => [`${relay.device.name} relays the request to ${target}, but ${why}`];
  const servers = receivers.filter(({ host }) => host.dhcpPools?.length);
  if (servers.length === 0) return failed(fault ?? "no DHCP server is there");
  return servers.flatMap((server): Answer[] => {
    const offers = hostOffers(server, relay.ip);
    if (offers.length === 0) return failed(`${server.name} has no pool for ${relay.face?.subnet}`);
    const back = walk(network, server, firstPacket(server.ip, relay.ip, { protocol: "udp", port: BOOTP_SERVER_PORT }));
    if (!back.arrives) return failed(`the answer does not get back: ${back.explain().reason}`);
    return offers.map((offer) => ({ ...offer, relay: relay.device.name, gateway: relay.ip }));
  });
}

/** What is the same for every client of a bridge, by the bridge. */
const knownIn = once<Network, Map<Bridge, { routers: Attached[]; answers: Answer[] }>>(() => new Map());

function surroundings(network: Network, bridge: Bridge) {
  return memo(knownIn(network), bridge, () => {
    const local = hostsAround(network, bridge).flatMap((server) =>
      hostOffers(server, server.ip).map((offer) => ({ ...offer, gateway: server.host.gateway })),
    );
    const relayed = copiesOf(network, bridge, BOOTP_SERVER_PORT).flatMap((copy) => relayedAnswers(network, copy));
    return { routers: routersAround(network, bridge), answers: [...local, ...relayed] };
  });
}

/** What a client hears in answer to its request, the nearest server first. */
export function answersTo(network: Network, client: HostStation): Answer[] {
  const { bridge, heldIn, end, mac } = client;
  // Before login only the switch itself answers, with a temporary address.
  if (heldIn) return [switchOffer(heldIn, end.port)];
  if (typeof bridge === "string") return [];
  if (network.fabric.flood(bridge).loop) return [`VLAN ${bridge.vlan.name} has a broadcast storm`];
  const refusal = sourceFault(network, bridge, end.logical, mac);
  if (refusal) return [refusal];

  const { routers, answers } = surroundings(network, bridge);
  const own = routers.flatMap((router): Answer[] => {
    const [{ config, name }, vlan] = [router.device, router.bridge.vlan.name];
    const port = portTowards(network, router.bridge, { ...client, bridge });
    if (port !== undefined && dhcpPorts.find(config, { vlan, port })) return [switchOffer(router.bridge, port)];
    return dhcpServers.get(config, vlan).range
      ? [`DHCP is not enabled on port ${port} of ${name} in VLAN ${vlan}`]
      : [];
  });
  return [...own, ...answers];
}
