import { Position, type NodeHandle } from "@xyflow/react";
import { comparePorts } from "@/lib/values/ports";
import type { Highlight } from "../highlight";
import { neighboursIn, placeOf, type End, type LiveCable, type LiveLab, type Selection } from "../lab";
import { hostsOffset, routeBack, routeBetween, SWITCH_SIZE, type Point } from "../layout";
import type { CableEdgeType } from "./CableEdge";
import { hostsSize, type HostsNodeType, type SwitchNodeType } from "./nodes";

export interface Scene {
  readonly lab: LiveLab;
  readonly current: string;
  readonly highlight?: Highlight;
  readonly selection?: Selection;
  /** The switches whose hosts are shown. */
  readonly open: ReadonlySet<string>;
  onToggle(name: string): void;
  onSelect(selection: Selection | undefined): void;
}

export type LabNode = SwitchNodeType | HostsNodeType;
type Positions = ReadonlyMap<string, Point>;

const ORIGIN = { x: 0, y: 0 };

/** React Flow draws no edge without handles, though cables find their own way to a switch's edge. */
const HANDLES: NodeHandle[] = (["source", "target"] as const).map((type) => ({
  type,
  position: Position.Top,
  ...ORIGIN,
}));

/** With its size given, a node stays in view when fresh figures replace it. */
const sized = (size: typeof SWITCH_SIZE) => ({ ...size, measured: size });

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map(items.map((item): [string, T[]] => [keyOf(item), []]));
  for (const item of items) groups.get(keyOf(item))?.push(item);
  return groups;
}

export function nodesOf(scene: Scene, positions: Positions): LabNode[] {
  const { lab, current, highlight, selection, open, onToggle, onSelect } = scene;
  const neighbours = neighboursIn(lab);
  const hostsAt = grouped(lab.hosts, (host) => host.at.switch);
  return lab.switches.flatMap((device): LabNode[] => {
    const { name } = device;
    const position = positions.get(name) ?? ORIGIN;
    const hosts = (hostsAt.get(name) ?? []).sort((a, b) => comparePorts(a.at.port, b.at.port));
    const isOpen = open.has(name) && hosts.length > 0;
    const node: SwitchNodeType = {
      id: name,
      type: "switch",
      position,
      handles: HANDLES,
      ...sized(SWITCH_SIZE),
      data: {
        device,
        hosts,
        highlight,
        isOpen,
        isCurrent: name === current,
        isSelected: selection?.kind === "switch" && selection.id === name,
        onToggle: () => onToggle(name),
      },
    };
    if (!isOpen) return [node];

    const size = hostsSize(hosts.length);
    const around = [...(neighbours.get(name) ?? [])].map((each) => positions.get(each) ?? ORIGIN);
    const list: HostsNodeType = {
      id: `${name}/hosts`,
      type: "hosts",
      parentId: name,
      draggable: false,
      position: hostsOffset(position, around, size),
      ...sized(size),
      data: {
        hosts,
        highlight,
        selected: selection?.kind === "host" ? selection.id : undefined,
        onSelect: (id) => onSelect({ kind: "host", id }),
      },
    };
    return [node, list];
  });
}

/** Cables between the same two switches get their lanes right only if all are drawn in the same direction. */
function endsOf({ from, to }: LiveCable): [End, End] {
  return from.switch <= to.switch ? [from, to] : [to, from];
}

export function edgesOf({ lab, highlight, selection }: Scene, positions: Positions): CableEdgeType[] {
  const pairOf = (cable: LiveCable) => `${endsOf(cable).map((end) => end.switch)}`;
  return [...grouped(lab.cables, pairOf).values()].flatMap((bundle) =>
    bundle.map((cable, lane): CableEdgeType => {
      const ends = endsOf(cable);
      const [source, target] = [ends[0].switch, ends[1].switch];
      const [from, to] = [positions.get(source) ?? ORIGIN, positions.get(target) ?? ORIGIN];
      const route = source === target ? routeBack(from, lane) : routeBetween(from, to, lane, bundle.length);
      const id = placeOf(cable.from);
      const isSelected = selection?.kind === "cable" && selection.id === id;
      const ariaLabel = `Cable from ${id} to ${placeOf(cable.to)}`;
      return { id, type: "cable", source, target, ariaLabel, data: { cable, ends, route, highlight, isSelected } };
    }),
  );
}
