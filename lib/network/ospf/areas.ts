import { BACKBONE, ospfAreas, ospfVirtualLinks } from "@/lib/features/ospf/config";
import { linkMismatch } from "@/lib/features/ospf/policy";
import type { Ip } from "@/lib/values/ip";
import { memo, once } from "../memo";
import { shortestPaths, type Edge, type Reach } from "../routing/shortest-paths";
import { carriesRoutes, neighboursOf, type Router } from "./adjacency";

export interface NextHop {
  readonly gateway: Ip;
  readonly vlan: string;
  readonly area: string;
}

type Link = Edge<Router, NextHop>;

export interface VirtualLink extends Link {
  readonly transit: string;
}

/** The graph of each area, and the shortest paths within it. */
export class Areas {
  private readonly links = new Map<string, Map<Router, Link[]>>();
  private readonly trees = new Map<string, Map<Router, ReadonlyMap<Router, Reach<NextHop>>>>();

  /** The virtual links that are up: configured alike at both ends, which reach each other in the transit area. */
  readonly virtualLinks = once((router: Router): VirtualLink[] =>
    ospfVirtualLinks.rows(router.device.config).flatMap((near) => {
      const { area: transit, routerId } = near;
      const [to, reach] = [...this.tree(router, transit)].find(([other]) => other.id === routerId) ?? [];
      const far =
        to && to !== router && ospfVirtualLinks.find(to.device.config, { routerId: router.id, area: transit });
      if (!to || !reach || !far || linkMismatch(near, far)) return [];
      return { to, cost: reach.cost, firstHops: reach.hops, transit };
    }),
  );

  /** The areas that a router is active in. */
  readonly of = once((router: Router): string[] => {
    const areas = router.ports.map((port) => port.settings.area);
    return [...new Set(this.virtualLinks(router).length > 0 ? [...areas, BACKBONE] : areas)];
  });

  /** Only a router on the backbone passes routes between its areas. */
  isBorder(router: Router): boolean {
    return this.of(router).length > 1 && this.of(router).includes(BACKBONE);
  }

  typeOf(router: Router, area: string) {
    return ospfAreas.get(router.device.config, area).type;
  }

  /** The routers that one reaches within an area, itself included. */
  tree(router: Router, area: string): ReadonlyMap<Router, Reach<NextHop>> {
    const ofArea = memo(this.trees, area, () => new Map());
    return memo(ofArea, router, () => shortestPaths(router, (each) => this.linksOf(each, area)));
  }

  private linksOf(router: Router, area: string): Link[] {
    const ofArea = memo(this.links, area, () => new Map<Router, Link[]>());
    return memo(ofArea, router, () => {
      const ports = router.ports.filter((port) => port.settings.area === area && carriesRoutes(port));
      const real = ports.flatMap((port) =>
        neighboursOf(port).map(({ router: to, face }) => {
          const firstHops = [{ gateway: face.ip, vlan: port.face.vlan.name, area }];
          return { to, cost: port.cost, firstHops };
        }),
      );
      return area === BACKBONE ? [...real, ...this.virtualLinks(router)] : real;
    });
  }
}
