import { runningDomains, type RunningDomain } from "@/lib/features/eaps/config";
import { ports } from "@/lib/features/ports/config";
import { vlans } from "@/lib/features/vlans/config";
import { Fabric, type Bridge, type Gate } from "../bridging/fabric";
import type { Plant } from "../links/plant";
import type { Device } from "../links/wire";
import { groupBy } from "../memo";

/** One running domain on one switch. */
export interface RingNode {
  readonly device: Device;
  readonly domain: RunningDomain;
  /** On a master: its health check comes back by its secondary port. */
  complete: boolean;
  /** The other nodes that are masters, and whose health checks get here. */
  readonly masters: RingNode[];
}

export type Rings = ReadonlyMap<Device, readonly RingNode[]>;

/** EAPS messages travel in EDP. */
const edpGate: Gate = ({ config, name }, vlan, port) =>
  !ports.get(config, port).edp && runningDomains(config).some(({ control }) => control === vlan.name)
    ? `EDP is off on port ${port} of ${name}`
    : undefined;

/** Follows a master's health check from its primary port. */
function sendHealthCheck(master: RingNode, origin: Bridge, fabric: Fabric, nodesAt: Map<Bridge, RingNode[]>): void {
  const { primary, secondary } = master.domain;
  const seen = new Set<Bridge>();
  const queue = fabric.trunksOf(origin).filter((trunk) => trunk.out.logical === primary);
  for (const { to, in: arrival } of queue) {
    if (to === origin) master.complete ||= arrival.logical === secondary;
    if (to === origin || seen.has(to)) continue;
    seen.add(to);
    for (const node of nodesAt.get(to) ?? []) node.masters.push(master);
    queue.push(...fabric.trunksOf(to).filter((trunk) => trunk.out.logical !== arrival.logical));
  }
}

export function settleRings({ devices }: Plant): Rings {
  const nodes = [...devices.values()].flatMap((device) =>
    (device.powered ? runningDomains(device.config) : []).map((domain): RingNode => {
      return { device, domain, complete: false, masters: [] };
    }),
  );
  const fabric = new Fabric([edpGate]);
  const controlOf = ({ device, domain }: RingNode) => fabric.bridge(device, vlans.get(device.config, domain.control));
  const nodesAt = groupBy(nodes, controlOf);
  for (const node of nodes) if (node.domain.mode === "master") sendHealthCheck(node, controlOf(node), fabric, nodesAt);
  return groupBy(nodes, (node) => node.device);
}

/** The control VLAN is not blocked, but its messages end at the master, which comes to the same for anything else. */
export function ringGates(rings: Rings): Gate[] {
  if (rings.size === 0) return [];
  const gate: Gate = (device, { name: vlan }, port) => {
    const blocker = rings.get(device)?.find(({ complete, domain }) => {
      return complete && domain.secondary === port && (domain.control === vlan || domain.protectedVlans.includes(vlan));
    });
    return blocker && `port ${port} of ${device.name} is blocked by EAPS domain ${blocker.domain.name}`;
  };
  return [gate];
}
