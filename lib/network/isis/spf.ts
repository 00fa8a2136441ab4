import { authenticates } from "@/lib/features/isis/authentication";
import { limitsOf } from "@/lib/features/isis/config";
import type { Reachable } from "@/lib/features/isis/readings";
import type { Ip, Prefix } from "@/lib/values/ip";
import { once } from "../memo";
import { mergeHops, shortestPaths, type Reach } from "../routing/shortest-paths";
import type { Circuit, Router } from "./adjacency";

export interface NextHop {
  readonly gateway: Ip;
  readonly vlan: string;
}

export interface Best extends Reachable {
  /** To the router that advertises it. */
  readonly distance: number;
  readonly hops: readonly NextHop[];
}

/** A router with a secret takes in only the link-state packets that carry it. */
export const believes = (reader: Router, writer: Router) =>
  reader.settings.method === null || authenticates(reader.settings, writer.settings);

const edgesOver = once(({ face, cost, neighbours }: Circuit) =>
  neighbours.map((other) => ({
    to: other.router,
    cost,
    firstHops: [{ gateway: other.face.ip, vlan: face.vlan.name }],
  })),
);

/** The routers whose link-state packets a router has. */
export const databaseOf = once((source: Router): Router[] => {
  const found = new Set([source]);
  for (const router of found) {
    for (const { to } of router.circuits.flatMap(edgesOver)) if (believes(source, to)) found.add(to);
  }
  return [...found];
});

/** An overloaded router can be reached, but no path leads through it. */
export const treeOf = once((source: Router): ReadonlyMap<Router, Reach<NextHop>> =>
  shortestPaths(source, (router) =>
    router !== source && router.settings.overload
      ? []
      : router.circuits.flatMap(edgesOver).filter(({ to }) => believes(source, to)),
  ),
);

const rankOf = ({ external }: Best) => [undefined, "internal", "external"].indexOf(external);

function compare(a: Best, b: Best): number {
  return rankOf(a) - rankOf(b) || a.metric - b.metric || (a.external === "external" ? a.distance - b.distance : 0);
}

/** The best way to each prefix that the other routers of a level advertise. */
export function bestPaths(source: Router, prefixesOf: (router: Router) => readonly Reachable[]): Map<Prefix, Best> {
  const paths = new Map<Prefix, Best>();
  for (const [router, { cost: distance, hops }] of treeOf(source)) {
    for (const { prefix, metric, external } of router === source ? [] : prefixesOf(router)) {
      const path = { prefix, external, distance, hops, metric: external === "external" ? metric : distance + metric };
      if (Math.max(distance, path.metric) > limitsOf(source.settings).path) continue;
      const known = paths.get(prefix);
      if (!known || compare(path, known) < 0) paths.set(prefix, path);
      else if (compare(path, known) === 0) paths.set(prefix, { ...known, hops: mergeHops(known.hops, hops) });
    }
  }
  for (const { prefix } of prefixesOf(source)) paths.delete(prefix);
  return paths;
}
