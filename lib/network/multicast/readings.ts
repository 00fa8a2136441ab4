import { dvmrpNeighbors, dvmrpRoutes } from "@/lib/features/dvmrp/readings";
import { igmpSettings, snoops } from "@/lib/features/igmp/config";
import {
  igmpGroups,
  igmpQueriers,
  igmpRouterPorts,
  multicastCache,
  type MulticastEntry,
} from "@/lib/features/igmp/readings";
import { pimNeighbors, pimRendezvousSet, rendezvousPoint } from "@/lib/features/pim/readings";
import { portsOf, vlans } from "@/lib/features/vlans/config";
import { isLocalGroup } from "@/lib/values/groups";
import { portTowards } from "../bridging/admission";
import type { Bridge } from "../bridging/fabric";
import { isAttached } from "../bridging/stations";
import { groupBy } from "../memo";
import { source, type Scene } from "../readings/source";
import { interfacesOn } from "../routing/interfaces";
import { dvmrpRoutesIn } from "./dvmrp";
import { groupFlowsIn, type GroupFlow } from "./flows";
import { membersIn, querierOf, routersOf, speaksIgmp } from "./membership";
import { rendezvousIn } from "./rendezvous";
import { routerPortsOn } from "./routers";

function neighbours({ network, device }: Scene, ofDvmrp: boolean) {
  return routerPortsOn(network, device)
    .filter(({ mode }) => (mode === "dvmrp") === ofDvmrp)
    .flatMap((port) => port.neighbours.map(({ face }) => ({ vlan: port.face.vlan.name, address: face.ip })));
}

function routerPorts({ network, device }: Scene, bridge: Bridge) {
  const querier = igmpSettings.get(device.config).routersOnly ? undefined : querierOf(network, bridge);
  return [...new Set([...routersOf(network, bridge), ...(querier ? [querier] : [])])].flatMap((router) => {
    const port = portTowards(network, bridge, router);
    return port ? { vlan: bridge.vlan.name, port, address: router.ip } : [];
  });
}

function memberships({ network, device }: Scene) {
  const querying = new Set(interfacesOn(network, device).flatMap((face) => (speaksIgmp(face) ? face.vlan.name : [])));
  const listens = ({ device: owner, vlan, inner }: Bridge) =>
    owner === device && inner.length === 0 && (snoops(device.config, vlan.name) || querying.has(vlan.name));
  return [...membersIn(network)].flatMap(([group, members]) => {
    const reports = (isLocalGroup(group) ? [] : members.filter(isAttached)).flatMap((member) =>
      [...network.fabric.flood(member.bridge).reached.keys()].filter(listens).flatMap((bridge) => {
        const port = querierOf(network, bridge) && portTowards(network, bridge, member);
        return port ? { vlan: bridge.vlan.name, port, ip: member.ip } : [];
      }),
    );
    return [...groupBy(reports, ({ vlan, port }) => `${vlan} ${port}`).values()].flatMap((alike) =>
      alike.slice(0, 1).map(({ vlan, port }) => ({ vlan, group, port, members: alike.map(({ ip }) => ip) })),
    );
  });
}

function cacheEntries({ device }: Scene, { packet, journeys }: GroupFlow): MulticastEntry[] {
  const entries = new Map<string, MulticastEntry>();
  for (const { hops, crossings } of journeys) {
    for (const { device: at, in: port, vlan, out, after } of hops) {
      if (at !== device || !port || !vlan) continue;
      const key = `${vlan.name} ${port}`;
      const entry = entries.get(key) ?? {
        group: packet.destination,
        source: packet.source,
        vlan: vlan.name,
        port,
        out: [],
      };
      const sentIn = crossings[after]?.sentIn?.name;
      const isNew = out && sentIn && !entry.out.some((exit) => exit.port === out && exit.vlan === sentIn);
      entries.set(key, isNew ? { ...entry, out: [...entry.out, { vlan: sentIn, port: out }] } : entry);
    }
  }
  return [...entries.values()];
}

export const multicastSources = [
  source(igmpQueriers, ({ network, device }) => {
    const heard = interfacesOn(network, device).flatMap(({ vlan, stations: [station] }) => {
      const querier = station && querierOf(network, station.bridge);
      return querier ? [[vlan.name, querier.ip] as const] : [];
    });
    return Object.fromEntries(heard);
  }),
  source(igmpGroups, memberships),
  source(igmpRouterPorts, (scene) => {
    const { network, device } = scene;
    return vlans
      .rows(device.config)
      .filter((vlan) => snoops(device.config, vlan.name) && portsOf(vlan).length > 0)
      .flatMap((vlan) => routerPorts(scene, network.fabric.bridge(device, vlan)));
  }),
  source(multicastCache, (scene) => groupFlowsIn(scene.network).flatMap((flow) => cacheEntries(scene, flow))),
  source(dvmrpNeighbors, (scene) => neighbours(scene, true)),
  source(dvmrpRoutes, ({ network, device }) => [...dvmrpRoutesIn(network)(device)]),
  source(pimNeighbors, (scene) => neighbours(scene, false)),
  source(pimRendezvousSet, ({ network, device }) => {
    const { bootstrap, points } = rendezvousIn(network)(device);
    return {
      bootstrap,
      points: points.map((point) => rendezvousPoint(point.config, point.address, point.origin, point)),
    };
  }),
];
