import { routeKey, type LearnedRoute, type TableRoute } from "@/lib/features/ip-routes/table";
import { ipToNumber, lengthOf, networkBits, type Ip } from "@/lib/values/ip";
import { convergeBgp } from "../bgp";
import { convergeIsis } from "../isis";
import type { Device } from "../links/wire";
import { memo, once } from "../memo";
import type { Network } from "../network";
import { convergeOspf } from "../ospf";
import { convergeRip } from "../rip";
import { convergeVips } from "../services/units";
import { routesInUse, sameRoutes } from "./in-use";
import { interfacesOn } from "./interfaces";
import type { Converged, Protocol, RoutesInUse } from "./protocol";

const PROTOCOLS = {
  vip: convergeVips,
  rip: convergeRip,
  ospf: convergeOspf,
  isis: convergeIsis,
  bgp: convergeBgp,
} satisfies Record<string, Protocol>;

/** Protocols that export to each other settle in a few rounds, unless they feed each other's routes back for ever. */
const MAX_ROUNDS = 8;

type States = { readonly [Name in keyof typeof PROTOCOLS]: ReturnType<(typeof PROTOCOLS)[Name]> };

export interface Routing extends Converged {
  readonly states: States;
  readonly inUse: RoutesInUse;
}

function tablesFrom(network: Network, states: readonly Converged[]) {
  const learnedBy = once((device: Device) =>
    ([] as LearnedRoute[]).concat(...states.map((state) => state.learnedBy(device))),
  );
  const inUse = once((device: Device) => {
    const up = interfacesOn(network, device).flatMap((face) => (face.up ? [face.vlan.name] : []));
    return routesInUse(device.config, up, learnedBy(device));
  });
  return { learnedBy, inUse };
}

/** Runs every protocol, and again for as long as that changes what the exporting switches have learned. */
export const routingIn = once((network: Network): Routing => {
  let tables = tablesFrom(network, []);
  let interior = tables;
  for (let round = 1; ; round++) {
    const before = tables;
    const exporters = new Set<Device>();
    const consult =
      ({ inUse }: typeof tables): RoutesInUse =>
      (device) => {
        exporters.add(device);
        return inUse(device);
      };
    const results = Object.entries(PROTOCOLS).map(
      ([name, converge]) => [name, converge(network, consult(before), consult(interior))] as const,
    );
    const states = Object.fromEntries(results) as unknown as States;
    tables = tablesFrom(network, Object.values(states));
    interior = tablesFrom(
      network,
      Object.values(states).filter((state) => state !== states.bgp),
    );
    const isSettled = (device: Device) => sameRoutes(before.learnedBy(device), tables.learnedBy(device));
    if (round === MAX_ROUNDS || [...exporters].every(isSettled)) return { ...tables, states };
  }
});

/** The `routeKey` of each route in a table. */
export const routeKeysOf = once((table: readonly TableRoute[]): ReadonlySet<string> => new Set(table.map(routeKey)));

/** A table by mask length, the longest first, and then by network. */
const indexOf = once((table: readonly TableRoute[]) => {
  const byLength = new Map<number, Map<number, TableRoute[]>>();
  for (const route of table) {
    const length = lengthOf(route.destination);
    const networks = memo(byLength, length, () => new Map<number, TableRoute[]>());
    memo(networks, networkBits(ipToNumber(route.destination), length), () => []).push(route);
  }
  return Array.from(byLength, ([length, networks]) => ({ length, networks })).sort((a, b) => b.length - a.length);
});

/** The routes that a switch uses for an address: several only with route sharing. */
export function routesTo(network: Network, device: Device, ip: Ip): readonly TableRoute[] {
  const address = ipToNumber(ip);
  for (const { length, networks } of indexOf(routingIn(network).inUse(device))) {
    const routes = networks.get(networkBits(address, length));
    if (routes) return routes;
  }
  return [];
}
