/** A link out of a node. `firstHops` are the ways to take it, for when the node is the source. */
export interface Edge<Node, Hop> {
  readonly to: Node;
  readonly cost: number;
  readonly firstHops: readonly Hop[];
}

export interface Reach<Hop> {
  readonly cost: number;
  /** How each path of that cost starts. None for the source itself. */
  readonly hops: readonly Hop[];
}

export function mergeHops<Hop>(a: readonly Hop[], b: readonly Hop[]): readonly Hop[] {
  return a === b ? a : [...new Set([...a, ...b])];
}

/** Dijkstra's algorithm, keeping every path of equal cost. Costs must be positive. */
export function shortestPaths<Node, Hop>(
  source: Node,
  edgesOf: (node: Node) => readonly Edge<Node, Hop>[],
): Map<Node, Reach<Hop>> {
  const settled = new Map<Node, Reach<Hop>>();
  const frontier = new Map<Node, Reach<Hop>>([[source, { cost: 0, hops: [] }]]);
  for (;;) {
    let nearest: [Node, Reach<Hop>] | undefined;
    for (const entry of frontier) if (!nearest || entry[1].cost < nearest[1].cost) nearest = entry;
    if (!nearest) return settled;
    const [node, reach] = nearest;
    frontier.delete(node);
    settled.set(node, reach);
    for (const { to, cost: step, firstHops } of edgesOf(node)) {
      if (settled.has(to)) continue;
      const [cost, known] = [reach.cost + step, frontier.get(to)];
      const hops = node === source ? firstHops : reach.hops;
      if (!known || cost < known.cost) frontier.set(to, { cost, hops });
      else if (cost === known.cost) frontier.set(to, { cost, hops: mergeHops(known.hops, hops) });
    }
  }
}
