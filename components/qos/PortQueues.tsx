import { useState } from "react";
import type { TableRows } from "@/lib/switch/types";
import { formatPorts, withPorts, type Port, type PortList } from "@/lib/values/ports";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { PortPicker } from "../faceplate/PortPicker";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Card } from "../ui/Card";
import { FieldGrid } from "../ui/fields";
import { TableCard } from "../ui/TableCard";
import { QUEUE_COLUMNS } from "./Profiles";
import { FIRST_QUEUE, QueueForm } from "./QueueForm";

type Override = Omit<TableRows["portQueues"], "port"> & { readonly ports: PortList };

/** One row for all the ports whose queue is set alike. */
function gather(queues: readonly TableRows["portQueues"][]): Override[] {
  const alike = new Map<string, Override>();
  for (const { port, ...queue } of queues) {
    const text = JSON.stringify(queue, Object.keys(queue).sort());
    alike.set(text, { ...queue, ports: withPorts(alike.get(text)?.ports ?? [], [port]) });
  }
  return [...alike.values()];
}

export function PortQueues() {
  const queues = useTable("portQueues").rows;
  const settings = useTable("portQos");
  const [selected, setSelected] = useState<PortList>([]);
  const [queue, setQueue] = useState(FIRST_QUEUE);

  function lookOf(port: Port): PortLook {
    const own = queues.filter((each) => each.port === port).map(({ profile }) => profile);
    const { aggregateBandwidth, red } = settings.get({ port });
    const isCapped = aggregateBandwidth < 100;
    const text = [
      own.length > 0 && `own ${own.join(" ")}`,
      isCapped && `capped at ${aggregateBandwidth}%`,
      red && "RED",
    ];
    return {
      fill: own.length > 0 ? "solid" : undefined,
      load: isCapped ? aggregateBandwidth / 100 : 0,
      alert: red,
      text: text.filter(Boolean).join(", "),
    };
  }

  return (
    <>
      <Card title="Ports" note="solid: a queue is set separately · bar: capped · corner: random early detection">
        <PortPicker selected={selected} onSelect={setSelected} lookOf={lookOf}>
          {selected.length === 0 && <span className="text-muted">Select ports to limit what they send.</span>}
        </PortPicker>
        {selected.length > 0 && (
          <>
            <FieldGrid>
              <SettingFields
                table="portQos"
                keys={selected.map((port) => ({ port }))}
                fields={["aggregateBandwidth", "red"]}
              />
            </FieldGrid>
            <QueueForm ports={selected} queue={queue} onQueue={setQueue} />
          </>
        )}
      </Card>
      <TableCard<Override>
        title="Queues set separately"
        rows={gather(queues)}
        columns={[
          { header: "Ports", kind: "code", value: ({ ports }) => formatPorts(ports) },
          { header: "Queue", value: (row) => (row.direction === "ingress" ? `${row.profile} ingress` : row.profile) },
          ...QUEUE_COLUMNS,
        ]}
        rowKey={(row) => `${row.profile} ${row.direction} ${row.ports[0]}`}
        empty="Every queue follows its profile. Select ports above to give one of their queues other limits."
        onOpen={(row) => {
          setSelected(row.ports);
          setQueue(row);
        }}
      />
      <SettingsCard
        table="qosSettings"
        title="Random early detection"
        note="For the ports that have it on. Stored and exported; not simulated."
        fields={["dropProbability"]}
      />
    </>
  );
}
