import { Eraser } from "lucide-react";
import { useState, type ReactNode } from "react";
import { describePorts, formatPorts, slotOf } from "@/lib/values/ports";
import { count } from "@/lib/values/wording";
import { useIsAdmin } from "../api/queries";
import { PortPicker } from "../faceplate/PortPicker";
import { Page } from "../frames/Page";
import { LinkBadge } from "../ports/LinkBadge";
import { useSelectedPorts } from "../ports/PortSettings";
import { useCommands, useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import type { Column } from "../ui/DataTable";
import { Dialog } from "../ui/Dialog";
import { TableCard } from "../ui/TableCard";
import { PollingNotice, usePolling } from "./PollingNotice";
import { TRAFFIC_LEGEND, trafficLooks, usePortStatistics, type PortStatistics } from "./ports";
import { TrafficChart, type Measure } from "./TrafficChart";

interface Props {
  readonly title: string;
  /** Says which ports come first. */
  readonly order: string;
  /** Ports with more of this come first. Use a counter rather than a rate, so that rows stay where they are. */
  weight(row: PortStatistics): number;
  readonly measure: Measure;
  readonly columns: readonly Column<PortStatistics>[];
  readonly tools?: ReactNode;
}

const LEADING: Column<PortStatistics>[] = [
  { header: "Port", value: (row) => row.port, kind: "code" },
  { header: "Description", value: (row) => row.description || row.peer },
  { header: "Link Status", value: (row) => row.link, cell: (row) => <LinkBadge state={row.link} /> },
];

function polledNote(polling: ReturnType<typeof usePolling>): string | undefined {
  if (polling?.state !== "answering") return undefined;
  return `Polled by SNMP ${polling.version === 1 ? "v1" : "v2c"} every ${count(polling.everySeconds, "second")}. A dash is a figure that is not known.`;
}

/** What the four port statistics pages share: the faceplate, a chart of the selection, and the live table. */
export function PortStatisticsPage({ title, order, weight, measure, columns, tools }: Props) {
  const { name } = useSwitch();
  const polling = usePolling();
  const ports = usePortStatistics();
  const [selected, setSelected] = useSelectedPorts("running");
  const [slot, setSlot] = useState(0);
  const [clearing, setClearing] = useState(false);
  const clear = useCommands({ inForm: true, onDone: () => setClearing(false) });

  const rank = (row: PortStatistics) => weight(row) + (row.link === "active" ? 0.5 : 0);
  const rows = ports?.filter(({ port }) => slot === 0 || slotOf(port) === slot).toSorted((a, b) => rank(b) - rank(a));
  const clearCommands =
    selected.length === 0
      ? ["clear counters"]
      : formatPorts(selected)
          .split(",")
          .map((run) => `clear counters ports ${run}`);
  const clearButton = useIsAdmin() && (
    <Button icon={Eraser} onPress={() => setClearing(true)}>
      Clear counters
    </Button>
  );

  return (
    <Page refreshes note={polledNote(polling)} actions={clearButton}>
      <PollingNotice />
      <Card title="Faceplate" note={TRAFFIC_LEGEND}>
        <PortPicker
          side="running"
          selected={selected}
          onSelect={setSelected}
          slot={slot}
          onSlot={setSlot}
          lookOf={trafficLooks(ports)}
        >
          {selected.length === 0 && <span className="text-muted">Select ports to chart them.</span>}
        </PortPicker>
      </Card>
      <TrafficChart measure={measure} ports={selected} />
      {rows && (
        <TableCard
          title={title}
          note={order}
          tools={tools}
          csv={`${name}-${title.toLowerCase().replaceAll(" ", "-")}`}
          rows={rows}
          columns={[...LEADING, ...columns]}
          rowKey={(row) => row.port}
          empty="No module with ports is inserted."
          onOpen={(row) => setSelected([row.port])}
          isSelected={(row) => selected.includes(row.port)}
        />
      )}
      {clearing && (
        <Dialog
          title="Clear counters?"
          confirm="Clear"
          danger
          error={clear.error?.message}
          onConfirm={() => clear.mutate(clearCommands)}
          onClose={() => setClearing(false)}
        >
          <p>
            Every counter and peak of {selected.length > 0 ? describePorts(selected) : `all the ports of ${name}`} goes
            back to zero, for everyone. The charts keep their history.
          </p>
        </Dialog>
      )}
    </Page>
  );
}
