import { BACKBONE } from "@/lib/features/ospf/config";
import type { Lsa, OspfNeighbour } from "@/lib/features/ospf/readings";
import { addressOf } from "@/lib/values/ip";
import { neighboursOf, type OspfPort, type Router } from "./adjacency";
import type { Areas } from "./areas";
import { reachOf, type External } from "./external";
import type { InternalRoutes } from "./internal";

function roleOf(port: OspfPort): OspfNeighbour["role"] {
  if (port.segment?.designated === port) return "dr";
  return port.segment?.backup === port ? "bdr" : "other";
}

export function neighbourTable(areas: Areas, router: Router): OspfNeighbour[] {
  const real = router.ports.flatMap((port) =>
    neighboursOf(port).map((other): OspfNeighbour => {
      const isFull = port.segment?.pointToPoint || roleOf(port) !== "other" || roleOf(other) !== "other";
      return {
        routerId: other.router.id,
        address: other.face.ip,
        area: port.settings.area,
        vlan: port.face.vlan.name,
        priority: other.settings.priority,
        state: isFull ? "full" : "2way",
        role: roleOf(other),
      };
    }),
  );
  const virtual = areas.virtualLinks(router).map(({ to, transit }): OspfNeighbour => {
    const address = to.ports.find((port) => port.settings.area === transit)?.face.ip ?? to.id;
    return { routerId: to.id, address, area: transit, vlan: null, priority: 0, state: "full", role: "other" };
  });
  return [...real, ...virtual];
}

function linksOf(port: OspfPort): Lsa["links"] {
  const { segment, face, cost: metric } = port;
  const neighbours = neighboursOf(port);
  if (segment?.designated && neighbours.length > 0) return [{ to: segment.designated.face.ip, metric }];
  const peers = segment?.pointToPoint ? neighbours.map((other) => ({ to: other.router.id, metric })) : [];
  return [...peers, { to: face.subnet, metric }];
}

/** The LSAs that one router floods into one area. */
function lsasOf(internal: InternalRoutes, router: Router, area: string): Lsa[] {
  const from = { area, routerId: router.id };
  const ports = router.ports.filter((port) => port.settings.area === area);
  const virtual = area === BACKBONE ? internal.areas.virtualLinks(router) : [];
  const links = [...ports.flatMap(linksOf), ...virtual.map(({ to, cost }) => ({ to: to.id, metric: cost }))];
  const networks = ports
    .filter((port) => roleOf(port) === "dr" && neighboursOf(port).length > 0)
    .map((port): Lsa => {
      const attached = [port, ...neighboursOf(port)].map((member) => ({ to: member.router.id, metric: 0 }));
      return { ...from, type: "network", id: port.face.ip, links: attached };
    });
  const summaries = Array.from(internal.summariesOf(router, area), ([to, metric]): Lsa => {
    if (typeof to === "string") return { ...from, type: "summary-net", id: addressOf(to), links: [{ to, metric }] };
    return { ...from, type: "summary-asb", id: to.id, links: [{ to: to.id, metric }] };
  });
  return [{ ...from, type: "router", id: router.id, links }, ...networks, ...summaries];
}

export function linkStateDatabase(internal: InternalRoutes, router: Router, externals: readonly External[]): Lsa[] {
  const { areas } = internal;
  const inAreas = areas
    .of(router)
    .flatMap((area) => [...areas.tree(router, area).keys()].flatMap((other) => lsasOf(internal, other, area)));
  const outside = externals
    .filter((lsa) => reachOf(internal, router, lsa))
    .map(({ nssa, prefix, cost, router: origin }): Lsa => {
      const type = nssa === undefined ? "as-external" : "external-type7";
      return {
        area: nssa ?? null,
        type,
        id: addressOf(prefix),
        routerId: origin.id,
        links: [{ to: prefix, metric: cost }],
      };
    });
  return [...inAreas, ...outside];
}
