import { pimSettings } from "@/lib/features/pim/config";
import { ipToNumber, type Ip } from "@/lib/values/ip";
import type { Attached } from "../bridging/stations";
import type { Device } from "../links/wire";
import type { Network } from "../network";
import { speaksIgmp } from "./membership";
import { rendezvousFor } from "./rendezvous";
import { pathToRouter, reversePath, type Step } from "./reverse-path";
import { routerPortsIn, type RouterPort } from "./routers";

/** One sender's traffic to one group. */
export interface Feed {
  readonly source: Ip;
  readonly group: Ip;
  readonly kbps: number;
}

/** A member's way back to the sender: straight, or to a rendezvous point and from there. */
interface Join {
  readonly lastHop: RouterPort;
  readonly toRendezvous?: readonly Step[];
  readonly toSource: readonly Step[];
}

export interface Tree {
  readonly routers: ReadonlyMap<Device, { readonly incoming: RouterPort; readonly outgoing: Set<RouterPort> }>;
  /** Why a member could not join. */
  readonly faults: ReadonlyMap<Attached, string>;
}

const isSparse = ({ mode }: RouterPort) => mode === "sparse";

/** Sparse mode learns of a sender only through a rendezvous point on which both sides agree. */
function sharedPath(network: Network, device: Device, { source, group }: Feed): Omit<Join, "lastHop"> | string {
  const address = rendezvousFor(network, device, group);
  if (!address) return `${device.name} knows no rendezvous point for ${group}`;
  const path = pathToRouter(network, device, address);
  if (typeof path === "string") return `the rendezvous point is out of reach: ${path}`;
  const toSource = reversePath(network, path.router, source);
  if (typeof toSource === "string") return toSource;
  const registering = toSource.map(({ port }) => port).findLast(isSparse)?.face.device ?? path.router;
  const other = [registering, path.router].find((router) => rendezvousFor(network, router, group) !== address);
  if (other) return `${other.name} does not take ${address} for the rendezvous point of ${group}`;
  return { toRendezvous: path.steps, toSource };
}

function joinFrom(network: Network, lastHop: RouterPort, feed: Feed): Join | string {
  const { device } = lastHop.face;
  const toSource = reversePath(network, device, feed.source);
  const direct = typeof toSource === "string" ? toSource : { lastHop, toSource };
  const border = [lastHop, ...(typeof toSource === "string" ? [] : toSource.map(({ port }) => port))].find(isSparse);
  if (!border) return direct;
  const shared = sharedPath(network, border.face.device, feed);
  if (typeof shared === "string") return shared;
  const staysShared = typeof direct === "string" || feed.kbps < pimSettings.get(device.config).leafThreshold;
  return border === lastHop && staysShared ? { lastHop, ...shared } : direct;
}

/** In sparse mode the designated router, which has the highest address, joins. Otherwise the nearest forwards. */
function joinFor(network: Network, member: Attached, feed: Feed): Join | string {
  const routers = routerPortsIn(network)
    .filter(
      ({ face }) => speaksIgmp(face) && face.stations.some((at) => network.fabric.joins(at.bridge, member.bridge)),
    )
    .sort((a, b) => ipToNumber(b.face.ip) - ipToNumber(a.face.ip));
  const [designated] = routers;
  if (!designated) return `no multicast router hears ${member.name} in VLAN ${member.bridge.vlan.name}`;
  const first = joinFrom(network, designated, feed);
  if (isSparse(designated)) return first;
  const joins = [first, ...routers.slice(1).map((port) => joinFrom(network, port, feed))];
  return (
    joins.filter((join) => typeof join !== "string").sort((a, b) => a.toSource.length - b.toSource.length)[0] ?? first
  );
}

/** The routers that carry a feed to these members once all else is pruned. Each takes it in on one interface. */
export function treeFor(network: Network, feed: Feed, members: readonly Attached[]): Tree {
  const routers = new Map<Device, { incoming: RouterPort; outgoing: Set<RouterPort> }>();
  const faults = new Map<Attached, string>();

  function graft(leaf: RouterPort | undefined, steps: readonly Step[]): void {
    let out = leaf;
    for (const { port, upstream } of steps) {
      const known = routers.get(port.face.device);
      const router = known ?? { incoming: port, outgoing: new Set<RouterPort>() };
      routers.set(port.face.device, router);
      if (out) router.outgoing.add(out);
      if (known) return;
      out = upstream;
    }
  }

  const joins = members.flatMap((member) => {
    const join = joinFor(network, member, feed);
    if (typeof join !== "string") return join;
    faults.set(member, join);
    return [];
  });
  // A router on a shortest path prunes the sender from the shared tree, so those paths come first.
  for (const { lastHop, toRendezvous, toSource } of joins) graft(toRendezvous ? undefined : lastHop, toSource);
  for (const { lastHop, toRendezvous, toSource } of joins)
    if (toRendezvous) graft(lastHop, [...toRendezvous, ...toSource]);
  return { routers, faults };
}
