import { ospfInterfaces, ospfSettings, type OspfInterface } from "@/lib/features/ospf/config";
import { adjacencyFault, costOfSpeed, routerIdOf } from "@/lib/features/ospf/policy";
import { ipToNumber, type Ip } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { interfacesOn, shareSegment, type Interface } from "../routing/interfaces";

export interface Router {
  readonly device: Device;
  readonly id: Ip;
  readonly ports: OspfPort[];
}

/** An interface that is running OSPF. */
export interface OspfPort {
  readonly router: Router;
  readonly face: Interface;
  readonly settings: OspfInterface;
  readonly cost: number;
  segment?: Segment;
}

/** Interfaces on one subnet whose hellos agree. */
interface Segment {
  readonly members: readonly OspfPort[];
  readonly pointToPoint: boolean;
  readonly designated: OspfPort | undefined;
  readonly backup: OspfPort | undefined;
}

/** Why two interfaces on one subnet do not become neighbours, if they do not. */
export function helloFault(a: OspfPort, b: OspfPort): string | undefined {
  if (a.face.subnet !== b.face.subnet) return `subnets differ (${a.face.subnet} and ${b.face.subnet})`;
  const endOf = ({ face }: OspfPort) => ({ config: face.device.config, vlan: face.vlan.name });
  return adjacencyFault(endOf(a), endOf(b));
}

function routerOf(network: Network, device: Device): Router | undefined {
  const { config } = device;
  const id = device.powered && ospfSettings.get(config).enabled && routerIdOf(config);
  if (!id) return undefined;
  const router: Router = { device, id, ports: [] };
  for (const face of interfacesOn(network, device)) {
    const settings = ospfInterfaces.find(config, face.vlan.name);
    if (!settings?.enabled || !face.up || !face.forwards) continue;
    router.ports.push({ router, face, settings, cost: settings.cost ?? costOfSpeed(config, face.speed) });
  }
  return router;
}

/** As if all had started together: the highest priority, and then the highest router ID. */
function elect(members: readonly OspfPort[]): Segment {
  const pointToPoint = members.every((port) => port.settings.linkType === "point-to-point");
  const [designated, backup] = members
    .filter((port) => !pointToPoint && port.settings.priority > 0)
    .sort((a, b) => b.settings.priority - a.settings.priority || ipToNumber(b.router.id) - ipToNumber(a.router.id));
  return { members, pointToPoint, designated, backup };
}

export const ospfRoutersIn = once((network: Network): ReadonlyMap<Device, Router> => {
  const routers = [...network.plant.devices.values()].flatMap((device) => routerOf(network, device) ?? []);
  const speaking = routers.flatMap((router) => router.ports).filter((port) => !port.settings.passive);
  for (const onSubnet of groupBy(speaking, (port) => port.face.subnet).values()) {
    const groups: [OspfPort, ...OspfPort[]][] = [];
    for (const port of onSubnet) {
      const group = groups.find(
        (others) =>
          shareSegment(network, others[0].face, port.face) &&
          !helloFault(others[0], port) &&
          others.every((other) => other.router.id !== port.router.id && other.face.ip !== port.face.ip),
      );
      if (group) group.push(port);
      else groups.push([port]);
    }
    for (const segment of groups.map(elect)) for (const port of segment.members) port.segment = segment;
  }
  return new Map(routers.map((router) => [router.device, router]));
});

/** The interfaces that this one exchanges hellos with. */
export function neighboursOf(port: OspfPort): OspfPort[] {
  const { members = [], pointToPoint } = port.segment ?? {};
  const others = members.filter((other) => other !== port);
  if (!pointToPoint || others.length < 2) return others;
  // With more than two routers, a point-to-point link works only between those that name each other.
  const names = (a: OspfPort, b: OspfPort) => a.settings.neighbours.includes(b.face.ip);
  return others.filter((other) => names(port, other) && names(other, port));
}

/** Without a designated router, neighbours on a broadcast network never exchange their databases. */
export function carriesRoutes({ segment }: OspfPort): boolean {
  return segment !== undefined && (segment.pointToPoint || segment.designated !== undefined);
}
