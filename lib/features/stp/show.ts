import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import type { PortList } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { ENCAPSULATIONS } from "./config";
import type { Tree, TreePort } from "./state";

const NO_BRIDGE = "00:00:00:00:00:00:00:00";
const NO_TIMERS = { maxAge: 0, helloTime: 0, forwardDelay: 0 };

const portId = (id: number) => id.toString(16).padStart(4, "0");

export function treeSummary(trees: readonly Tree[]): string {
  const rows = trees.map((tree) => [
    tree.name,
    `${tree.tag ?? "none"}`,
    `${tree.enabled ? "E" : "D"}${tree.rapidRootFailover ? "R" : "-"}`,
    tree.ports.length,
    tree.id,
    tree.root?.id ?? NO_BRIDGE,
    tree.root?.port ?? "----",
    tree.root?.cost ?? 0,
  ]);
  const table = textTable(["Name", "Tag", "Flags", "Ports", "Bridge ID", "Designated Root", "Rt Port", "Cost"], rows);
  return `${table}\n\nFlags: (D) Disabled, (E) Enabled, (R) Rapid Root Failover\nTotal number of STPDs: ${rows.length}`;
}

export function treeDetail(tree: Tree): string {
  const { root, secondsSinceChange } = tree;
  const { maxAge, helloTime, forwardDelay } = root?.timers ?? NO_TIMERS;
  const changeTime = tree.maxAge + tree.forwardDelay;
  const changing = secondsSinceChange !== null && secondsSinceChange < changeTime ? "TRUE" : "FALSE";
  // The switch lists the latest VLAN first.
  const vlans = tree.vlans.toReversed().map((name) => ` ${name}`);
  return [
    `Stpd: ${tree.name}\t\tStp: ${enabledText(tree.enabled).toUpperCase()}\t\tNumber of Ports: ${tree.ports.length}`,
    `Rapid Root Failover: ${enabledText(tree.rapidRootFailover)}`,
    `Operational Mode: ${tree.protocol === "dot1d" ? "802.1D" : "802.1W"}`,
    `802.1Q Tag: ${tree.tag ?? "(none)"}`,
    `Ports: ${tree.ports.map(({ port }) => port).join(",") || "(none)"}`,
    `Active Vlans: ${vlans.join("") || "(none)"}`,
    `Bridge Priority: ${tree.priority}`,
    `BridgeID:\t\t${tree.id}`,
    `Designated root:\t${root?.id ?? NO_BRIDGE}`,
    `RootPathCost: ${root?.cost ?? 0} \tRoot Port: ${root?.port ?? "----"}`,
    `MaxAge: ${maxAge}s\t\tHelloTime: ${helloTime}s\t\tForwardDelay: ${forwardDelay}s`,
    `CfgBrMaxAge: ${tree.maxAge}s\tCfgBrHelloTime: ${tree.helloTime}s\tCfgBrForwardDelay: ${tree.forwardDelay}s`,
    `Topology Change Time: ${changeTime}s\t\t\tHold time: 1s`,
    `Topology Change Detected: ${changing}\t\t\tTopology Change: ${changing}`,
    `Number of Topology Changes: ${tree.topologyChanges}`,
    `Time Since Last Topology Change: ${secondsSinceChange ?? 0}s`,
    "",
  ].join("\n");
}

function portDetail(tree: Tree, port: TreePort): string {
  const { election } = port;
  return labelled([
    ["Stpd", tree.name],
    ["Port", port.port],
    ["Port ID", portId(port.id)],
    ["Stp", enabledText(port.enabled).toUpperCase()],
    ["Port Mode", ENCAPSULATIONS[port.encapsulation]],
    ["Link Type", port.linkType],
    ["Path Cost", port.cost],
    ["Port Priority", port.priority],
    ["Vlans", port.vlans.join(" ")],
    ["Port State", port.state.toUpperCase()],
    ["Port Role", capitalise(election?.role ?? "none")],
    ["Designated Root", tree.root?.id ?? NO_BRIDGE],
    ["Designated Cost", election?.designatedCost ?? 0],
    ["Designated Bridge", election?.designatedBridge ?? NO_BRIDGE],
    ["Designated Port", portId(election?.designatedPort ?? 0)],
  ]);
}

export function treePorts(tree: Tree, named: PortList | undefined, detail: boolean): string {
  const ports = tree.ports.filter(({ port }) => named?.includes(port) ?? true);
  if (ports.length === 0) return `STPD ${tree.name} has ${named ? "none of these" : "no"} ports.`;
  if (detail) return ports.map((port) => portDetail(tree, port)).join("\n\n");
  const rows = ports.map(({ port, enabled, encapsulation, state, election, cost, priority }) => [
    port,
    enabled ? "on" : "off",
    ENCAPSULATIONS[encapsulation],
    state.toUpperCase(),
    capitalise(election?.role ?? "-"),
    cost,
    priority,
    election?.designatedBridge ?? NO_BRIDGE,
  ]);
  const table = textTable(["Port", "Stp", "Mode", "State", "Role", "Cost", "Pri", "Designated Bridge"], rows);
  return `Stpd: ${tree.name}\tDesignated root: ${tree.root?.id ?? NO_BRIDGE}\n${table}`;
}
