import { aggregationOptions, superVlanOf } from "@/lib/features/vlan-aggregation/config";
import type { Ip } from "@/lib/values/ip";
import { pathTo, type Bridge, type Trunk } from "../bridging/fabric";
import type { Attached, Station } from "../bridging/stations";
import { carries } from "../bridging/tagging";
import { describeEnd, peerOf, type Device, type SwitchEnd } from "../links/wire";
import type { Network } from "../network";
import { allInterfaces } from "../routing/interfaces";
import { arpRefusal, staticMac } from "./arp";
import type { Explanation, Hop } from "./journey";

/** The hops of a broadcast from a station along some trunks. */
export function hopsAlong({ bridge, end }: Attached, trunks: readonly Trunk[]): Hop[] {
  const stays = [
    { at: bridge, port: end?.port ?? null },
    ...trunks.map((trunk) => ({ at: trunk.to, port: trunk.in.port })),
  ];
  return stays.map(({ at, port }, index) => {
    return { device: at.device, vlan: at.vlan, in: port, out: trunks[index]?.out.port ?? null, after: index };
  });
}

/** How many cables, up or down, each switch is from this one. */
function cableDistances(from: Device): Map<Device, number> {
  const distances = new Map([[from, 0]]);
  for (const [device, distance] of distances) {
    for (const end of device.ends.values()) {
      const next = peerOf(end).device;
      if (next && !distances.has(next)) distances.set(next, distance + 1);
    }
  }
  return distances;
}

/** How likely a cable is to be the one at fault, the likeliest first. */
function suspicion(here: Bridge, out: SwitchEnd, peer: SwitchEnd, there: Bridge | undefined): number {
  const [sends, takes] = [carries(here.vlan, out.logical), there !== undefined && carries(there.vlan, peer.logical)];
  if (!sends && !takes) return 4;
  if (out.wire.fault) return out.wire.standby ? 3 : 2;
  return sends && takes ? 1 : 0;
}

/** The end of a sentence, where two bridges are sub-VLANs that their super-VLAN keeps apart. */
function isolation(here: Bridge | undefined, { device, vlan }: Bridge): string {
  const above = superVlanOf(device.config, vlan.name);
  if (!here || !above || superVlanOf(device.config, here.vlan.name) !== above) return "";
  const { proxyArp } = aggregationOptions.get(device.config, above);
  return proxyArp ? "" : `, and super-VLAN ${above} of ${device.name} isolates its sub-VLANs`;
}

/** Where a broadcast stops on its way to a station, and why: of the cables that it cannot cross, the nearest to it. */
function deadEnd({ fabric }: Network, asker: Attached, goal: Station): Explanation {
  const flood = fabric.flood(asker.bridge);
  const reached = new Map([...flood.reached.keys()].reverse().map((bridge) => [bridge.device, bridge]));
  const beside = reached.get(goal.device);
  if (beside || typeof goal.bridge === "string") {
    const hops = hopsAlong(asker, beside ? pathTo(flood, beside) : []);
    if (typeof goal.bridge === "string") return { reason: goal.bridge, hops };
    const where = goal.end ? `${goal.name}, on ${describeEnd(goal.end)},` : `${goal.ip} of ${goal.device.name}`;
    const other =
      beside?.vlan === goal.bridge.vlan
        ? "but under other tags"
        : `not in VLAN ${beside?.vlan.name}${isolation(beside, goal.bridge)}`;
    return { reason: `${where} is in VLAN ${goal.bridge.vlan.name}, ${other}`, hops };
  }

  const beyond = new Map([...fabric.flood(goal.bridge).reached.keys()].map((bridge) => [bridge.device, bridge]));
  const distances = cableDistances(goal.device);
  const suspects = [...flood.reached.keys()].flatMap((bridge) =>
    [...bridge.device.ends.values()].flatMap((out) => {
      const peer = peerOf(out);
      const distance = peer.device && !reached.has(peer.device) ? distances.get(peer.device) : undefined;
      if (!peer.device || distance === undefined) return [];
      const there = beyond.get(peer.device);
      const rank = suspicion(bridge, out, peer, there);
      return { bridge, out, peer, rank, distance: there ? 0 : distance, isStranger: Number(rank === 4) };
    }),
  );
  const [best] = suspects.sort((a, b) => a.isStranger - b.isStranger || a.distance - b.distance || a.rank - b.rank);
  if (!best)
    return { reason: `no cable leads from ${asker.device.name} to ${goal.device.name}`, hops: hopsAlong(asker, []) };

  const { bridge, out, peer } = best;
  const hops = hopsAlong(asker, pathTo(flood, bridge));
  const last = hops.at(-1);
  if (last && !fabric.sendFault(bridge, out)) {
    last.out = out.port;
    hops.push({ device: peer.device, in: peer.port, out: null, after: hops.length });
  }
  return { reason: String(fabric.cross(bridge, out)), hops };
}

/** Whatever has this address, whether or not it can be reached. */
function ownersOf(network: Network, ip: Ip): Station[] {
  const interfaces = allInterfaces(network).filter((face) => face.ip === ip);
  const routers = interfaces.map(({ device, vlan, stations }): Station => {
    const down = { name: device.name, mac: device.mac, ip, prefix: vlan.address, device };
    // An interface is down for want of a port, which the search for a dead end can name.
    return (
      stations[0] ?? {
        ...down,
        bridge: device.powered ? network.fabric.bridge(device, vlan) : `${device.name} is powered off`,
      }
    );
  });
  return [...[...network.hosts.values()].filter((host) => host.ip === ip), ...routers];
}

/** Why nothing answers a station's ARP request. */
export function whyUnanswered(network: Network, asker: Attached, ip: Ip, expected?: string): Explanation {
  const here = hopsAlong(asker, []);
  const fixed = staticMac(asker, ip);
  const owners = ownersOf(network, ip).filter((owner) => owner !== asker);
  const goal = owners.find((owner) => owner.name === expected) ?? owners[0];
  if (fixed && goal?.mac !== fixed) {
    return {
      reason: `${asker.device.name} has a static ARP entry that sends ${ip} to ${fixed}, which is not there`,
      hops: here,
    };
  }
  if (!goal) {
    const role = asker.host?.gateway === ip ? `, the gateway of ${asker.name},` : "";
    return {
      reason: `nothing answers ARP for ${ip}${role} in VLAN ${asker.bridge.vlan.name} of ${asker.device.name}`,
      hops: here,
    };
  }
  const flood = network.fabric.flood(asker.bridge);
  if (typeof goal.bridge === "string" || !flood.reached.has(goal.bridge)) return deadEnd(network, asker, goal);

  const answerer = { ...goal, bridge: goal.bridge };
  const hops = hopsAlong(asker, pathTo(flood, goal.bridge));
  const refusal = arpRefusal(answerer, asker) ?? arpRefusal(asker, answerer);
  if (refusal) return { reason: refusal, hops };
  return {
    reason: `the ARP reply of ${goal.name} does not get back: ${deadEnd(network, answerer, asker).reason}`,
    hops,
  };
}
