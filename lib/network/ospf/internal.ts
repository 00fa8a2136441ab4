import { DEFAULT_ROUTE } from "@/lib/features/ip-routes/config";
import { BACKBONE, ospfAreas, ospfDefaultRoute, ospfExports, ospfRanges } from "@/lib/features/ospf/config";
import { entersArea } from "@/lib/features/ospf/policy";
import { covers, type Prefix } from "@/lib/values/ip";
import { memo, once } from "../memo";
import { mergeHops, type Reach } from "../routing/shortest-paths";
import type { Router } from "./adjacency";
import type { Areas, NextHop } from "./areas";

/** A network, or a router that external routes lead to. */
export type Destination = Prefix | Router;

export interface Path extends Reach<NextHop> {
  readonly area: string;
}

export type Paths = Map<Destination, Path>;

/** Keeps the cheaper path, or both if they cost the same. */
function offer(paths: Paths, to: Destination, path: Path): void {
  const known = paths.get(to);
  if (!known || path.cost < known.cost) paths.set(to, path);
  else if (path.cost === known.cost) paths.set(to, { ...known, hops: mergeHops(known.hops, path.hops) });
}

export function exportsRoutes({ device: { config } }: Router): boolean {
  return ospfExports.size(config) + ospfDefaultRoute.size(config) > 0;
}

/** The routes within the autonomous system. */
export class InternalRoutes {
  private readonly summaries = new Map<Router, Map<string, Map<Destination, number>>>();

  constructor(readonly areas: Areas) {}

  readonly intraArea = once((router: Router): Paths => {
    const paths: Paths = new Map();
    for (const area of this.areas.of(router)) {
      const type = this.areas.typeOf(router, area);
      for (const [other, { cost, hops }] of this.areas.tree(router, area)) {
        for (const port of other.ports) {
          if (port.settings.area === area) offer(paths, port.face.subnet, { cost: cost + port.cost, hops, area });
        }
        if (type === "normal" && this.isBoundary(other)) offer(paths, other, { cost, hops, area });
      }
    }
    return paths;
  });

  /** A router in several areas believes only the backbone's summaries, which is what keeps loops out. */
  readonly interArea = once((router: Router): Paths => {
    const paths: Paths = new Map();
    const attached = this.areas.of(router);
    const area = attached.length === 1 ? attached[0] : attached.find((each) => each === BACKBONE);
    if (area === undefined) return paths;
    const nearer = this.intraArea(router);
    const ownRanges = new Set<Destination>(ospfRanges.rows(router.device.config).map((range) => range.prefix));
    for (const [border, { cost, hops }] of this.areas.tree(router, area)) {
      if (border === router) continue;
      for (const [to, further] of this.summariesOf(border, area)) {
        const isOwn = nearer.has(to) || (attached.length > 1 && ownRanges.has(to));
        if (!isOwn) offer(paths, to, { cost: cost + further, hops, area });
      }
    }
    return paths;
  });

  /** It exports routes, or may pass on those of an NSSA. */
  readonly isBoundary = once((router: Router): boolean => {
    const bordersNssa = this.areas.of(router).some((area) => this.areas.typeOf(router, area) === "nssa");
    return exportsRoutes(router) || (bordersNssa && this.areas.isBorder(router));
  });

  pathTo(router: Router, to: Destination): Path | undefined {
    return this.intraArea(router).get(to) ?? this.interArea(router).get(to);
  }

  /** What a border router tells an area of the others, with the costs. */
  summariesOf(border: Router, area: string): ReadonlyMap<Destination, number> {
    const byArea = memo(this.summaries, border, () => new Map());
    return memo(byArea, area, () => (this.areas.isBorder(border) ? this.summarise(border, area) : new Map()));
  }

  private summarise(border: Router, area: string): Map<Destination, number> {
    const { config } = border.device;
    const { type, defaultCost } = ospfAreas.get(config, area);
    const ranges = ospfRanges.rows(config).filter((range) => range.lsaType === "type-3");
    const summaries = new Map<Destination, number>();
    const intra = this.intraArea(border);
    for (const [to, path] of [...intra, ...(area === BACKBONE ? [] : this.interArea(border))]) {
      const leadsBack = path.hops.length > 0 && path.hops.every((hop) => hop.area === area);
      if (path.area === area || leadsBack || to === border) continue;
      if (typeof to !== "string") {
        if (type === "normal") summaries.set(to, path.cost);
        continue;
      }
      const range = intra.has(to)
        ? ranges.find((each) => each.area === path.area && covers(each.prefix, to))
        : undefined;
      const prefix = range?.prefix ?? to;
      if (range?.advertise === false || !entersArea(config, area, "inter-area", prefix)) continue;
      summaries.set(prefix, Math.max(path.cost, summaries.get(prefix) ?? 0));
    }
    if (type !== "normal") summaries.set(DEFAULT_ROUTE, defaultCost);
    return summaries;
  }
}
