import type { Attached, Station } from "../bridging/stations";
import { isisRoutersIn } from "../isis/adjacency";
import type { Device } from "../links/wire";
import { once } from "../memo";
import { groupFlowsIn } from "../multicast/flows";
import type { Network } from "../network";
import { ospfRoutersIn } from "../ospf/adjacency";
import { ripPortsIn } from "../rip/peers";
import { stationsIn } from "../routing/interfaces";
import { routeKeysOf, routingIn } from "../routing/tables";
import type { Tree } from "../stp/election";
import { flowsIn } from "../traffic/flows";
import type { Journey } from "../walk/journey";

/** A station that moves, or changes its VLAN or address, is a new one. */
const keyOf = once(
  ({ name, mac, ip, end, bridge }: Station) =>
    `${name},${mac},${ip},${end?.port},${typeof bridge === "string" ? "" : bridge.vlan.name}`,
);

/** Both ends of every frame: the target too speaks, since it answers ARP. */
function noteParties(parties: Set<Station>, journey: Journey | undefined): Set<Station> {
  for (const { between } of journey?.crossings ?? []) if (between) parties.add(between.sender).add(between.target);
  return parties;
}

/** The stations that never fall silent: those that flows pass between, and routers that send updates or hellos. */
const talkersIn = once((network: Network): ReadonlySet<Station> => {
  const inFlows = new Set<Station>();
  for (const { outward, back } of flowsIn(network)) noteParties(noteParties(inFlows, outward), back);
  const toGroups = groupFlowsIn(network).flatMap(({ flow }) => network.hosts.get(flow.from) ?? []);
  const rip = [...ripPortsIn(network).values()].flat().filter((port) => port.settings.txMode !== "none");
  const ospf = [...ospfRoutersIn(network).values()].flatMap((router) => router.ports).filter((port) => port.segment);
  const isis = isisRoutersIn(network).flatMap((router) => router.circuits);
  return new Set([...inFlows, ...toGroups, ...[...rip, ...ospf, ...isis].flatMap((port) => port.face.stations)]);
});

const treeKey = ({ instance }: Tree) => `${instance.device.name}/${instance.domain.name}`;

function shapeOf({ root, roles }: Tree): string {
  return [root.domain.id, ...Array.from(roles, ([port, { role }]) => `${port} ${role}`)].join();
}

/** When things last happened, which a converged network alone cannot tell. */
export class Recollection {
  private heard = new Map<string, number>();
  private leases = new Map<string, number>();
  private routes = new Map<
    string,
    { readonly keys: ReadonlySet<string>; readonly since: ReadonlyMap<string, number> }
  >();
  private trees = new Map<string, { shape: string; count: number; lastAt: number }>();

  /** Notes what changes as one network gives way to the next. A station announces itself when it comes up. */
  turn(before: Network, after: Network, now: number): void {
    for (const station of talkersIn(before)) this.heard.set(keyOf(station), now);
    this.heard = new Map(
      stationsIn(after)
        .map(keyOf)
        .map((key) => [key, this.heard.get(key) ?? now]),
    );

    const leased = [...after.hosts.values()].filter(({ lease }) => lease).map(keyOf);
    this.leases = new Map(leased.map((key) => [key, this.leases.get(key) ?? now]));

    const routes = Array.from(after.plant.devices.values(), (device) => {
      const known = this.routes.get(device.name);
      const keys = routeKeysOf(routingIn(after).inUse(device));
      if (known?.keys === keys) return [device.name, known] as const;
      const since = new Map<string, number>();
      for (const key of keys) since.set(key, known?.since.get(key) ?? now);
      return [device.name, { keys, since }] as const;
    });
    this.routes = new Map(routes);

    const trees = [...after.trees.values()].flat().map((tree) => {
      const [shape, known] = [shapeOf(tree), this.trees.get(treeKey(tree))];
      const changed = { shape, count: known ? known.count + 1 : 0, lastAt: now };
      return [treeKey(tree), known?.shape === shape ? known : changed] as const;
    });
    this.trees = new Map(trees);
  }

  /** Notes a single packet, such as a ping. */
  witness(journey: Journey, now: number): void {
    for (const station of noteParties(new Set(), journey)) this.heard.set(keyOf(station), now);
  }

  lastHeard(network: Network, station: Attached, now: number): number {
    return talkersIn(network).has(station) ? now : Math.min(now, this.heard.get(keyOf(station)) ?? now);
  }

  leasedAt(host: Station): number | undefined {
    return this.leases.get(keyOf(host));
  }

  routeSince(device: Device, key: string): number | undefined {
    return this.routes.get(device.name)?.since.get(key);
  }

  changesOf(tree: Tree): { count: number; lastAt: number } | undefined {
    const { count = 0, lastAt = 0 } = this.trees.get(treeKey(tree)) ?? {};
    return count > 0 ? { count, lastAt } : undefined;
  }
}
