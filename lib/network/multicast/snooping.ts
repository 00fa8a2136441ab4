import { floodsGroup, igmpSettings } from "@/lib/features/igmp/config";
import type { Ip } from "@/lib/values/ip";
import { pathTo, type Bridge } from "../bridging/fabric";
import { isAttached, type Attached } from "../bridging/stations";
import type { Network } from "../network";
import { membersIn, querierOf, routersOf } from "./membership";

/** A vMAN does not look into what it tunnels. */
function floods({ device, vlan, inner }: Bridge, group: Ip): boolean {
  return inner.length > 0 || floodsGroup(device.config, vlan.name, group);
}

/** The switches that a group's frames get to from one sender, each pruning by what it has snooped. */
function bridgesGetting(network: Network, origin: Bridge, group: Ip, listeners: readonly Attached[]): Set<Bridge> {
  const flood = network.fabric.flood(origin);
  const waysTo = (stations: readonly Attached[]) =>
    new Set(stations.flatMap(({ bridge }) => pathTo(flood, bridge).map((trunk) => trunk.to)));
  const querier = querierOf(network, origin);
  const [toListeners, toQuerier] = [waysTo(listeners), waysTo(querier ? [querier] : [])];
  const getting = new Set([origin]);
  for (const [bridge, via] of flood.reached) {
    if (!via || !getting.has(via.from)) continue;
    const isRouterPort = toQuerier.has(bridge) && !igmpSettings.get(via.from.device.config).routersOnly;
    if (floods(via.from, group) || toListeners.has(bridge) || isRouterPort) getting.add(bridge);
  }
  return getting;
}

/** Where a group's frames end within one VLAN: at hosts, at routers, and in switches that have nobody to give them to. */
export function endsOf(network: Network, sender: Attached, group: Ip): Attached[] {
  // Hosts report only when asked, so without a querier snooping knows of no members.
  const reporting = querierOf(network, sender.bridge) ? (membersIn(network).get(group) ?? []) : [];
  const members = new Set<Attached>(reporting.filter(isAttached));
  const routers = routersOf(network, sender.bridge);
  const getting = bridgesGetting(network, sender.bridge, group, [...members, ...routers]);
  const hosts = [...network.hosts.values()]
    .filter(isAttached)
    .filter((host) => getting.has(host.bridge) && (members.has(host) || floods(host.bridge, group)));
  const stations = [...hosts, ...routers].filter((station) => station !== sender);
  const served = new Set([sender, ...stations].map(({ bridge }) => bridge));
  const { mac, ip, prefix } = sender;
  const switches = [...getting]
    .filter((bridge) => !served.has(bridge))
    .map((bridge) => ({ name: bridge.device.name, device: bridge.device, bridge, mac, ip, prefix }));
  return [...stations, ...switches];
}
