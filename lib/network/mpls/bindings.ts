import { DEFAULT_ROUTE } from "@/lib/features/ip-routes/config";
import type { TableRoute } from "@/lib/features/ip-routes/table";
import { ldpDirectRoutes, ldpExportedRoutes, mpls, mplsVlans, passesFilter } from "@/lib/features/mpls/config";
import { PARTITIONS } from "@/lib/features/mpls/labels";
import { addressOf, type Prefix } from "@/lib/values/ip";
import { IMPLICIT_NULL } from "@/lib/values/label";
import { compareNatural } from "@/lib/values/names";
import type { Device } from "../links/wire";
import { groupBy, memo, once } from "../memo";
import type { Network } from "../network";
import { ospfRoutersIn } from "../ospf/adjacency";
import { exportedBy } from "../ospf/external";
import { interfaceAt, type Interface } from "../routing/interfaces";
import { routesTo, routingIn } from "../routing/tables";
import { lsrsIn, type Lsr } from "./sessions";

/** A label that one router has chosen for a network. */
export interface Binding {
  readonly fec: Prefix;
  label: number;
  readonly isEgress: boolean;
  /** The FEC is an OSPF router ID, which needs no route of its own. */
  readonly isRouterId: boolean;
}

/** A peer's binding, as it was heard. Every one is retained, used or not. */
export interface Mapping {
  readonly binding: Binding;
  readonly face: Interface;
  readonly peerFace: Interface;
  readonly active: boolean;
}

export interface LabelTables {
  readonly bindings: Map<Prefix, Binding>;
  readonly mappings: Map<Prefix, Mapping[]>;
}

/** The bindings that paths end at. */
function originated(network: Network, { device, id }: Lsr): Binding[] {
  const { config } = device;
  const { inUse } = routingIn(network);
  const ospf = ospfRoutersIn(network).get(device);
  const exported = new Set(ospf ? exportedBy(ospf, inUse).map(({ prefix }) => prefix) : []);
  const forwards = ({ vlan }: TableRoute) => interfaceAt(network, device, vlan)?.forwards;
  const attached = inUse(device)
    .filter((route) => route.origin === "direct" && route.up && forwards(route))
    .map(({ destination }) => destination)
    .filter((fec) => passesFilter(config, ldpDirectRoutes.get(config), fec));
  const beyond = inUse(device).flatMap(({ origin, destination: fec }) => {
    if ((origin !== "static" && origin !== "rip") || fec === DEFAULT_ROUTE || !exported.has(fec)) return [];
    return passesFilter(config, ldpExportedRoutes.get(config, origin), fec) ? fec : [];
  });

  const { php } = mpls.get(config);
  const { first, last } = PARTITIONS.ip;
  const ownId = ospf && `${id}/32`;
  const own = [...new Set([...(ownId ? [ownId] : []), ...attached.sort(compareNatural)])];
  const bind = (fec: Prefix, label: number) => ({ fec, label, isEgress: true, isRouterId: fec === ownId });
  return [
    ...own.map((fec, index) => bind(fec, php ? IMPLICIT_NULL : first + index)).filter(({ label }) => label <= last),
    ...[...new Set(beyond)].map((fec) => bind(fec, IMPLICIT_NULL)),
  ];
}

const routesByDestination = once((routes: readonly TableRoute[]) => groupBy(routes, (route) => route.destination));

/** True if the route for a FEC leads to this peer. */
function leadsTo(network: Network, { fec, isRouterId }: Binding, face: Interface, peer: Interface): boolean {
  const routes = isRouterId
    ? routesTo(network, face.device, addressOf(fec)).filter(({ destination }) => destination !== DEFAULT_ROUTE)
    : (routesByDestination(routingIn(network).inUse(face.device)).get(fec) ?? []);
  return routes.some(({ origin, gateway, vlan }) => {
    const nextHop = origin === "direct" && isRouterId ? addressOf(fec) : gateway;
    return vlan === face.vlan.name && nextHop === peer.ip;
  });
}

/** Downstream unsolicited, with ordered control: a router binds a label only once its next hop has sent one. */
export const labelsIn = once((network: Network): ReadonlyMap<Device, LabelTables> => {
  const tables = new Map<Device, LabelTables>();
  const tablesOf = ({ device }: Lsr) => memo(tables, device, () => ({ bindings: new Map(), mappings: new Map() }));
  const news: [Lsr, Binding][] = [];
  function bind(lsr: Lsr, binding: Binding): void {
    tablesOf(lsr).bindings.set(binding.fec, binding);
    news.push([lsr, binding]);
  }

  for (const lsr of lsrsIn(network).values()) for (const binding of originated(network, lsr)) bind(lsr, binding);
  for (const [{ device, adjacencies }, binding] of news) {
    for (const { face, peer, peerFace } of adjacencies) {
      if (!passesFilter(device.config, mplsVlans.get(device.config, face.vlan.name), binding.fec)) continue;
      const { bindings, mappings } = tablesOf(peer);
      const active = !bindings.get(binding.fec)?.isEgress && leadsTo(network, binding, peerFace, face);
      memo(mappings, binding.fec, () => []).push({ binding, face: peerFace, peerFace: face, active });
      if (active && !bindings.has(binding.fec)) bind(peer, { ...binding, isEgress: false });
    }
  }

  for (const { bindings } of tables.values()) {
    const transit = [...bindings.values()].filter(({ isEgress }) => !isEgress);
    transit.sort((a, b) => compareNatural(a.fec, b.fec));
    transit.forEach((binding, index) => (binding.label = PARTITIONS.lsr.first + index));
  }
  return tables;
});

/** The label that a route's packets are sent with, if its next hop has given one. */
export function mappingFor(network: Network, device: Device, route: TableRoute): Mapping | undefined {
  const heard = labelsIn(network).get(device)?.mappings.get(route.destination);
  return heard?.find(({ active, peerFace }) => active && peerFace.ip === route.gateway);
}
