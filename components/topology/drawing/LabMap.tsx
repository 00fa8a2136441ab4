import "@xyflow/react/dist/base.css";
import "./map.css";
import { Background, Panel, ReactFlow, useReactFlow, useViewportStore } from "@xyflow/react";
import { Maximize, Network, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useState } from "react";
import { useIsAdmin } from "../../api/queries";
import { IconButton } from "../../ui/Button";
import { useLabEdit } from "../lab";
import { arrange, type Point } from "../layout";
import { CableEdge } from "./CableEdge";
import { edgesOf, nodesOf, type Scene } from "./graph";
import { HostsNode, SwitchNode } from "./nodes";

const NODE_TYPES = { switch: SwitchNode, hosts: HostsNode };
const EDGE_TYPES = { cable: CableEdge };
const FIT = { padding: "24px", maxZoom: 1 } as const;

/** The view is fitted again when `subject` or the room for it changes, but not as figures come in. */
function ViewControls({ subject, onArrange }: { subject: string; onArrange?(): void }) {
  const { fitView, zoomIn, zoomOut } = useReactFlow();
  const room = useViewportStore(({ width, height }) => `${width} ${height}`);
  useEffect(() => void fitView(FIT), [fitView, subject, room]);
  return (
    <Panel position="top-left" className="flex rounded-md border bg-surface">
      <IconButton label="Zoom in" icon={ZoomIn} onPress={() => zoomIn()} />
      <IconButton label="Zoom out" icon={ZoomOut} onPress={() => zoomOut()} />
      <IconButton label="Fit to the view" icon={Maximize} onPress={() => fitView(FIT)} />
      {onArrange && <IconButton label="Arrange automatically" icon={Network} onPress={onArrange} />}
    </Panel>
  );
}

export function LabMap(scene: Scene) {
  const { lab, onSelect } = scene;
  const isAdmin = useIsAdmin();
  /** Until the server has them. A user's moves stay here, since users cannot change the lab. */
  const [moved, setMoved] = useState<ReadonlyMap<string, Point>>(new Map());
  const [arranged, setArranged] = useState(0);
  const place = useLabEdit();
  const positions = new Map([...arrange(lab), ...moved]);
  const nodes = nodesOf(scene, positions);

  function remember(): void {
    // Switches that were laid out automatically are pinned too, or they would shift to make way.
    const unsaved = lab.switches.filter(({ name, position }) => moved.has(name) || !position);
    const points = Object.fromEntries(unsaved.map(({ name }) => [name, positions.get(name) ?? null]));
    const forget = () => setMoved((now) => (now === moved ? new Map() : now));
    place.mutate({ op: "place", positions: points }, { onSettled: forget });
  }

  function forgetAll(): void {
    const none = Object.fromEntries(lab.switches.map(({ name }) => [name, null]));
    place.mutate({ op: "place", positions: none }, { onSuccess: () => setArranged(arranged + 1) });
  }

  return (
    <ReactFlow
      aria-label="Drawing of the lab"
      nodes={nodes}
      edges={edgesOf(scene, positions)}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      onNodeDrag={(_, { id, position }) => setMoved((earlier) => new Map(earlier).set(id, position))}
      onNodeDragStop={isAdmin ? remember : undefined}
      onNodeClick={(_, node) => node.type === "switch" && onSelect({ kind: "switch", id: node.id })}
      onEdgeClick={(_, edge) => onSelect({ kind: "cable", id: edge.id })}
      onPaneClick={() => onSelect(undefined)}
      fitView
      fitViewOptions={FIT}
      minZoom={0.1}
      // The wheel scrolls the page, and the keyboard has the tables.
      zoomOnScroll={false}
      preventScrolling={false}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      deleteKeyCode={null}
      panActivationKeyCode={null}
    >
      <Background color="var(--color-edge)" gap={20} />
      <ViewControls
        subject={`${arranged} ${nodes.map((node) => node.id)}`}
        onArrange={isAdmin ? forgetAll : undefined}
      />
    </ReactFlow>
  );
}
