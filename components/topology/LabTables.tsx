import { Plus } from "lucide-react";
import { useContext } from "react";
import { MODELS } from "@/lib/hardware/models";
import { useIsAdmin } from "../api/queries";
import { OUTCOMES } from "../trace/TraceResult";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import type { Column } from "../ui/DataTable";
import { formatPercent, formatSpeed, NONE } from "../ui/format";
import { TableCard } from "../ui/TableCard";
import { Tabs } from "../ui/Tabs";
import { CableActions, FlowActions, HostActions, OpenDialog, SwitchActions } from "./actions";
import {
  conditionOf,
  loadOf,
  placeOf,
  type Condition,
  type LiveCable,
  type LiveFlow,
  type LiveHost,
  type LiveLab,
  type LiveSwitch,
  type Selection,
} from "./lab";

function stateColumn<T>(read: (row: T) => Condition): Column<T> {
  return {
    header: "State",
    kind: "prose",
    value: (row) => [read(row).label, read(row).reason].filter(Boolean).join(": "),
    cell: (row) => (
      <>
        <Badge tone={read(row).tone}>{read(row).label}</Badge> <span className="text-muted">{read(row).reason}</span>
      </>
    ),
  };
}

function rateColumn<T>(header: string, mbps: (row: T) => number | null): Column<T> {
  return { header, kind: "number", value: mbps, cell: (row) => (mbps(row) ? formatSpeed(mbps(row) ?? 0) : NONE) };
}

const LINK_COLUMNS: Column<LiveCable | LiveHost>[] = [
  stateColumn(conditionOf),
  rateColumn("Speed", (link) => link.speed),
  { header: "Load", kind: "number", value: loadOf, cell: (link) => formatPercent(loadOf(link)) },
];

const CABLE_COLUMNS: Column<LiveCable>[] = [
  { header: "From", kind: "code", value: (cable) => placeOf(cable.from) },
  { header: "To", kind: "code", value: (cable) => placeOf(cable.to) },
  ...LINK_COLUMNS,
];

const HOST_COLUMNS: Column<LiveHost>[] = [
  { header: "Name", value: (host) => host.name },
  { header: "Port", kind: "code", value: (host) => placeOf(host.at) },
  { header: "Address", kind: "code", value: (host) => host.ip },
  { header: "VLAN", value: (host) => host.vlan?.name ?? null },
  ...LINK_COLUMNS,
];

const FLOW_COLUMNS: Column<LiveFlow>[] = [
  { header: "From", value: (flow) => flow.from },
  { header: "To", value: (flow) => flow.to },
  { header: "Protocol", value: ({ protocol, port }) => `${protocol.toUpperCase()} ${port ?? ""}`.trim() },
  stateColumn(({ outcome, reason }) => ({ ...OUTCOMES[outcome], reason })),
  rateColumn("Offered", (flow) => flow.mbps),
  rateColumn("Arriving", (flow) => flow.deliveredMbps),
];

const SWITCH_COLUMNS: Column<LiveSwitch>[] = [
  { header: "Name", value: (device) => device.name },
  { header: "Model", value: (device) => MODELS[device.model].label },
  stateColumn(({ powered, storm }) => {
    if (!powered) return { label: "Off", tone: "bad", reason: null };
    return { label: storm ? "Storm" : "On", tone: storm ? "bad" : "good", reason: null };
  }),
  { header: "Root bridge of", value: (device) => device.rootOf.join(", ") },
];

interface Props {
  readonly lab: LiveLab;
  readonly selection: Selection | undefined;
  onSelect(selection: Selection): void;
}

/** Everything in the drawing, for the keyboard and for reading. */
export function LabTables({ lab, selection, onSelect }: Props) {
  const open = useContext(OpenDialog);
  const isAdmin = useIsAdmin();

  const selectable = <T,>(kind: Selection["kind"], idOf: (row: T) => string) => ({
    csv: `lab-${kind}-list`,
    rowKey: idOf,
    onOpen: (row: T) => onSelect({ kind, id: idOf(row) }),
    isSelected: (row: T) => selection?.kind === kind && selection.id === idOf(row),
  });
  const adding = (kind: "cable" | "host" | "flow") =>
    isAdmin && (
      <Button icon={Plus} onPress={() => open({ kind })}>
        Add {kind}
      </Button>
    );
  const delivered = lab.flows.filter((flow) => flow.outcome === "delivered");

  const tabs = {
    Cables: (
      <TableCard
        title="Cables"
        tools={adding("cable")}
        rows={lab.cables}
        columns={CABLE_COLUMNS}
        {...selectable("cable", (cable: LiveCable) => placeOf(cable.from))}
        actions={isAdmin ? (cable) => <CableActions cable={cable} /> : undefined}
        empty="No cables yet. A cable joins two switch ports."
      />
    ),
    Hosts: (
      <TableCard
        title="Hosts"
        tools={adding("host")}
        rows={lab.hosts}
        columns={HOST_COLUMNS}
        {...selectable("host", (host: LiveHost) => host.name)}
        actions={isAdmin ? (host) => <HostActions host={host} /> : undefined}
        empty="No hosts yet. A host brings a port's link up, and can send flows and be traced."
      />
    ),
    Flows: (
      <TableCard
        title="Flows"
        note={lab.flows.length > 0 && `${delivered.length} of ${lab.flows.length} delivered`}
        tools={adding("flow")}
        rows={[...lab.flows.filter((flow) => flow.outcome !== "delivered"), ...delivered]}
        columns={FLOW_COLUMNS}
        {...selectable("flow", (flow: LiveFlow) => `${flow.index}`)}
        actions={(flow) => <FlowActions flow={flow} />}
        empty="No flows yet. A flow between two hosts fills the counters, and a draft that would stop it gets a warning."
      />
    ),
    Switches: (
      <TableCard
        title="Switches"
        rows={lab.switches}
        columns={SWITCH_COLUMNS}
        {...selectable("switch", (device: LiveSwitch) => device.name)}
        actions={isAdmin ? (device) => <SwitchActions device={device} /> : undefined}
        empty=""
      />
    ),
  };
  return <Tabs tabs={tabs} />;
}
