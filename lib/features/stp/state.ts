import { reading, type View } from "@/lib/config/view";
import { own } from "@/lib/values/own";
import type { Port } from "@/lib/values/ports";
import { systemMac } from "../identity/config";
import { logicalLink } from "../sharing/config";
import { withWanLinks } from "../wan-vlans/config";
import { bridgesOf, type Bridge, type BridgePort } from "./bridge";
import type { Stpd } from "./config";

/** What the election on one port's link came to. */
export interface PortElection {
  readonly role: "root" | "designated" | "alternate" | "backup";
  readonly designatedBridge: string;
  readonly designatedPort: number;
  readonly designatedCost: number;
}

export interface Root {
  readonly id: string;
  /** The switch that has this ID, where the lab knows it. */
  readonly name?: string;
  readonly cost: number;
  /** Null on the root itself. */
  readonly port: Port | null;
  /** The root's timers, which every bridge adopts. */
  readonly timers: Pick<Stpd, "helloTime" | "forwardDelay" | "maxAge">;
}

/** What a domain has learned from its neighbours. A port that is absent heard no better BPDU. */
export interface Election {
  readonly root: Root;
  readonly ports: Partial<Record<Port, PortElection>>;
  readonly changes?: { readonly count: number; readonly lastAt: number };
}

/** By the domain's name in lower case. A domain that is absent has no neighbours, and is its own root. */
export const stpElections = reading("stpElections", (): Partial<Record<string, Election>> => ({}));

export interface TreePort extends BridgePort {
  readonly state: "forwarding" | "blocking" | "disabled";
  /** Null where the link is down or spanning tree is off. */
  readonly election: PortElection | null;
}

export interface Tree extends Omit<Bridge, "ports"> {
  /** Null while the domain is disabled. */
  readonly root: Root | null;
  readonly ports: readonly TreePort[];
  readonly topologyChanges: number;
  readonly secondsSinceChange: number | null;
}

function treeOf(view: View, bridge: Bridge): Tree {
  const heard = bridge.enabled ? own(view.read(stpElections), bridge.name.toLowerCase()) : undefined;
  const { id, helloTime, forwardDelay, maxAge } = bridge;
  const root = heard?.root ?? { id, cost: 0, port: null, timers: { helloTime, forwardDelay, maxAge } };

  function treePort(port: BridgePort): TreePort {
    if (logicalLink(view, port.port).state !== "active") return { ...port, state: "disabled", election: null };
    if (!bridge.enabled || !port.enabled) return { ...port, state: "forwarding", election: null };
    const election = heard?.ports[port.port] ?? {
      role: "designated",
      designatedBridge: id,
      designatedPort: port.id,
      designatedCost: root.cost,
    };
    const forwards = election.role === "root" || election.role === "designated";
    return { ...port, state: forwards ? "forwarding" : "blocking", election };
  }

  return {
    ...bridge,
    root: bridge.enabled ? root : null,
    ports: bridge.ports.map(treePort),
    topologyChanges: heard?.changes?.count ?? 0,
    secondsSinceChange: heard?.changes ? Math.floor((view.now - heard.changes.lastAt) / 1000) : null,
  };
}

export const spanningTrees = reading("spanningTrees", (view): Tree[] =>
  bridgesOf(withWanLinks(view.config), systemMac(view.name), (port) => logicalLink(view, port).speed).map((bridge) =>
    treeOf(view, bridge),
  ),
);
