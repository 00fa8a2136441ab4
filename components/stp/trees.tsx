import type { Tree, TreePort } from "@/lib/features/stp/state";
import { capitalise } from "@/lib/values/wording";
import type { PortLook } from "../faceplate/Jack";
import { Badge } from "../ui/Badge";

export const TREE_LEGEND =
  "solid: forwarding · hatched: blocking · outline: disabled, no link · bar: root port · corner: STP off";

export const PORT_MODES = { dot1d: "802.1D", emistp: "EMISTP", "pvst-plus": "PVST+" } as const;

const FILLS = { forwarding: "solid", blocking: "hatched", disabled: "outlined" } as const;

export function treeNamed(trees: readonly Tree[] | undefined, name: string): Tree | undefined {
  return trees?.find((tree) => tree.name.toLowerCase() === name.toLowerCase());
}

export function treePortLook({ state, election, enabled }: TreePort): PortLook {
  const text = [state, election && `${election.role} port`, !enabled && "spanning tree off"];
  return {
    fill: FILLS[state],
    alert: !enabled,
    load: election?.role === "root" ? 1 : undefined,
    text: text.filter(Boolean).join(", "),
  };
}

export function rootText({ root }: Tree): string | null {
  return root && (root.port === null ? "This switch" : (root.name ?? root.id));
}

export function countIn(tree: Tree, state: TreePort["state"]): number {
  return tree.ports.filter((port) => port.state === state).length;
}

export function runningText(tree: Pick<Tree, "enabled"> | undefined): string {
  return tree?.enabled ? "Running" : "Off";
}

export function RunningBadge({ tree }: { tree: Pick<Tree, "enabled"> | undefined }) {
  return <Badge tone={tree?.enabled ? "good" : "neutral"}>{runningText(tree)}</Badge>;
}

export function PortStateBadge({ state }: { state: TreePort["state"] }) {
  if (state === "disabled") return <span className="pl-2 text-xs text-muted">Disabled</span>;
  return <Badge tone={state === "forwarding" ? "good" : "warn"}>{capitalise(state)}</Badge>;
}

/** Ports that block or lead to the root come first, and those without a link last. */
export function portInterest(port: TreePort | undefined): number {
  if (!port || port.state === "disabled") return 0;
  return port.election && port.election.role !== "designated" ? 2 : 1;
}
