import { governingDomain } from "@/lib/features/stp/bridge";
import type { PortElection } from "@/lib/features/stp/state";
import type { Port } from "@/lib/values/ports";
import type { Gate } from "../bridging/fabric";
import type { Plant } from "../links/plant";
import type { Device } from "../links/wire";
import { groupBy } from "../memo";
import { stpInstances, type Instance, type StpPort } from "./ports";

/** A priority vector of 802.1D. The lower wins, from the first part on. */
type Vector = readonly (string | number)[];

function isBetter(a: Vector, b: Vector): boolean {
  const at = a.findIndex((part, index) => part !== b[index]);
  return at >= 0 && (a[at] ?? 0) < (b[at] ?? 0);
}

/** What one domain on one switch has settled on. */
export interface Tree {
  readonly instance: Instance;
  root: Instance;
  cost: number;
  rootPort: StpPort | undefined;
  readonly roles: Map<Port, PortElection>;
}

/** Each switch's enabled domains. */
export type Trees = ReadonlyMap<Device, readonly Tree[]>;

type TreeOf = (port: StpPort) => Tree;

/** What a port's BPDUs say. */
function offerOf(port: StpPort, treeOf: TreeOf): Vector {
  const { root, cost } = treeOf(port);
  return [root.domain.id, cost, port.instance.domain.id, port.settings.id];
}

/** Takes the best way to a root that any neighbour offers. True if the switch now offers something new itself. */
function chooseRoot(tree: Tree, treeOf: TreeOf): boolean {
  const before = { ...tree };
  let best: Vector = [tree.instance.domain.id, 0];
  for (const port of tree.instance.ports) {
    for (const sender of port.hears) {
      if (sender.instance === tree.instance) continue;
      const { root, cost } = treeOf(sender);
      const total = cost + port.settings.cost;
      const vector = [root.domain.id, total, sender.instance.domain.id, sender.settings.id, port.settings.id];
      if (!isBetter(vector, best)) continue;
      best = vector;
      Object.assign(tree, { root, cost: total, rootPort: port });
    }
  }
  return tree.root.domain.id !== before.root.domain.id || tree.cost !== before.cost;
}

function roleOf(port: StpPort, treeOf: TreeOf): PortElection {
  let winner = port;
  for (const rival of port.hears) if (isBetter(offerOf(rival, treeOf), offerOf(winner, treeOf))) winner = rival;
  const loser = winner.instance === port.instance ? "backup" : "alternate";
  const role = winner === port ? "designated" : loser;
  return {
    role: treeOf(port).rootPort === port ? "root" : role,
    designatedBridge: winner.instance.domain.id,
    designatedPort: winner.settings.id,
    designatedCost: treeOf(winner).cost,
  };
}

/** `gates` are the protocols that stop BPDUs too. */
export function electTrees(plant: Plant, gates: readonly Gate[]): Trees {
  const trees = new Map<Instance, Tree>();
  for (const instance of stpInstances(plant, gates)) {
    trees.set(instance, { instance, root: instance, cost: 0, rootPort: undefined, roles: new Map() });
  }
  const treeOf: TreeOf = (port) => trees.get(port.instance) as Tree;
  for (let changed = true; changed;) {
    changed = false;
    for (const tree of trees.values()) changed = chooseRoot(tree, treeOf) || changed;
  }
  for (const { instance, roles } of trees.values()) {
    for (const port of instance.ports) roles.set(port.settings.port, roleOf(port, treeOf));
  }
  return groupBy(trees.values(), (tree) => tree.instance.device);
}

export function isBlocking(election: PortElection | undefined): boolean {
  return election?.role === "alternate" || election?.role === "backup";
}

export function spanningTreeGate(trees: Trees): Gate {
  return (device, vlan, port) => {
    for (const { roles, instance } of trees.get(device) ?? []) {
      const { name } = instance.domain;
      if (isBlocking(roles.get(port)) && governingDomain(device.config, vlan.name, port) === name) {
        return `port ${port} of ${device.name} is blocked by spanning tree domain ${name}`;
      }
    }
    return undefined;
  };
}
