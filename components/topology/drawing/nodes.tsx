import { Handle, Position, type Node, type NodeProps } from "@xyflow/react";
import { ChevronDown, ChevronRight } from "lucide-react";
import { MODELS } from "@/lib/hardware/models";
import { count } from "@/lib/values/wording";
import { Badge } from "../../ui/Badge";
import { classes, TONES } from "../../ui/classes";
import { formatPercent } from "../../ui/format";
import type { Highlight } from "../highlight";
import { conditionOf, loadOf, type LiveHost, type LiveSwitch } from "../lab";

export type SwitchNodeType = Node<
  {
    device: LiveSwitch;
    hosts: readonly LiveHost[];
    highlight?: Highlight;
    isCurrent: boolean;
    isSelected: boolean;
    isOpen: boolean;
    onToggle(): void;
  },
  "switch"
>;

export type HostsNodeType = Node<
  { hosts: readonly LiveHost[]; highlight?: Highlight; selected?: string; onSelect(name: string): void },
  "hosts"
>;

function HostsButton({ device, hosts, highlight, isOpen, onToggle }: SwitchNodeType["data"]) {
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  const troubled = hosts.filter((host) => conditionOf(host).tone !== "good").length;
  const lit = hosts.filter((host) => highlight?.host(host)).length;
  return (
    <button
      type="button"
      aria-expanded={isOpen}
      onClick={(event) => {
        event.stopPropagation();
        onToggle();
      }}
      className="nodrag -ml-1 flex h-6 cursor-pointer items-center gap-1 rounded px-1 text-xs hover:bg-sunken"
    >
      <Chevron size={13} aria-hidden />
      {lit > 0 && <Badge tone="accent">{lit} of</Badge>} {count(hosts.length, "host")}
      <span className="sr-only"> of {device.name}</span>
      {!highlight && device.powered && troubled > 0 && <Badge tone="warn">{count(troubled, "problem")}</Badge>}
    </button>
  );
}

export function SwitchNode({ data }: NodeProps<SwitchNodeType>) {
  const { device, hosts, isCurrent, isSelected } = data;
  return (
    <div
      className={classes(
        "size-full rounded-lg border-2 px-2.5 py-1.5 shadow-sm",
        device.powered ? "bg-surface" : "border-dashed bg-sunken",
        isCurrent ? "border-accent" : "border-edge",
        isSelected && "ring-4 ring-accent/25",
      )}
    >
      {/* Measuring a node replaces its declared handles with those that it draws. With none, its cables vanish. */}
      <Handle type="source" position={Position.Top} className="invisible" />
      <Handle type="target" position={Position.Top} className="invisible" />
      <div className="flex items-center justify-between gap-1">
        <span className="truncate text-sm font-semibold">{device.name}</span>
        {!device.powered && <Badge tone="bad">Off</Badge>}
        {device.storm && <Badge tone="bad">Storm</Badge>}
        {device.powered && !device.storm && device.rootOf.length > 0 && <Badge tone="info">Root</Badge>}
      </div>
      <p className="truncate text-xs text-muted">{MODELS[device.model].label}</p>
      <div className="mt-1">
        {hosts.length > 0 ? <HostsButton {...data} /> : <p className="py-1 text-xs text-muted">No hosts</p>}
      </div>
    </div>
  );
}

const CELL = { width: 190, height: 24 };
const [MOST_ROWS, MOST_COLUMNS, PADDING] = [9, 3, 10];
const MOST_HOSTS = MOST_ROWS * MOST_COLUMNS;

function gridFor(hosts: number): { rows: number; columns: number } {
  const cells = Math.min(hosts, MOST_HOSTS);
  const columns = Math.ceil(cells / MOST_ROWS);
  return { rows: Math.ceil(cells / columns), columns };
}

export function hostsSize(hosts: number): { width: number; height: number } {
  const { rows, columns } = gridFor(hosts);
  return { width: columns * CELL.width + PADDING, height: rows * CELL.height + PADDING };
}

/** The hosts of one switch, as a list beside it: a node and a cable for each would bury the trunks. */
export function HostsNode({ data: { hosts, highlight, selected, onSelect } }: NodeProps<HostsNodeType>) {
  const shown = hosts.length > MOST_HOSTS ? hosts.slice(0, MOST_HOSTS - 1) : hosts;
  return (
    <ul
      style={{ gridTemplateRows: `repeat(${gridFor(hosts.length).rows}, ${CELL.height}px)` }}
      className="grid size-full auto-cols-fr grid-flow-col rounded-lg border border-edge bg-surface p-1 text-xs"
    >
      {shown.map((host) => {
        const { label, tone } = conditionOf(host);
        return (
          <li key={host.name} className="min-w-0">
            <button
              type="button"
              tabIndex={-1}
              onClick={() => onSelect(host.name)}
              className={classes(
                "flex size-full cursor-pointer items-center gap-1.5 rounded px-1.5",
                host.name === selected || highlight?.host(host) ? TONES.accent : "hover:bg-sunken",
              )}
            >
              <span className="min-w-5 text-right font-mono text-muted">{host.at.port}</span>
              <span className="grow truncate text-left font-medium">{host.name}</span>
              {tone === "good" ? (
                <span className="text-muted tabular-nums">{formatPercent(loadOf(host))}</span>
              ) : (
                <Badge tone={tone}>{label.split(" ")[0]}</Badge>
              )}
            </button>
          </li>
        );
      })}
      {shown.length < hosts.length && (
        <li className="p-1 text-muted">{hosts.length - shown.length} more in the table</li>
      )}
    </ul>
  );
}
