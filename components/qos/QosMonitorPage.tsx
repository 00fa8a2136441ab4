"use client";

import { useState } from "react";
import type { Profile } from "@/lib/features/qos/config";
import type { DlcsBinding, QueueCounts } from "@/lib/features/qos/state";
import { sortPorts, type Port } from "@/lib/values/ports";
import { useIsAdmin } from "../api/queries";
import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { useCommands, useReading, useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { classes } from "../ui/classes";
import type { Column } from "../ui/DataTable";
import { Segments } from "../ui/fields";
import { formatMoment, formatNumber } from "../ui/format";
import { TableCard } from "../ui/TableCard";

const MEASURES = [
  { value: "packetsPerSecond", label: "Packets/s" },
  { value: "packets", label: "Packets" },
  { value: "overflows", label: "Overflows" },
] as const;

function Queues() {
  const { name } = useSwitch();
  const traffic = useReading("queueTraffic", { live: true });
  const profiles = useTable("qosProfiles", "running").rows.map((row) => row.name as Profile);
  const settings = useTable("ports", "running");
  const [measure, setMeasure] = useState<keyof QueueCounts>("packetsPerSecond");
  if (!traffic) return null;

  const sum = (port: Port, of: keyof QueueCounts, queues = profiles) =>
    Math.round(queues.reduce((total, profile) => total + (traffic[port]?.[profile]?.[of] ?? 0), 0));
  function countColumn(header: string, of: keyof QueueCounts, queues: Profile[]): Column<{ port: Port }> {
    return {
      header,
      kind: "number",
      value: ({ port }) => sum(port, of, queues),
      cell({ port }) {
        const value = sum(port, of, queues);
        const tone = value === 0 ? "text-muted" : of === "overflows" && "font-semibold text-bad";
        return <span className={classes(tone)}>{formatNumber(value)}</span>;
      },
    };
  }

  const ports = sortPorts(Object.keys(traffic)).toSorted(
    (a, b) => sum(b, "overflows") - sum(a, "overflows") || sum(b, "packets") - sum(a, "packets"),
  );
  return (
    <TableCard<{ port: Port }>
      title="Egress queues"
      note="Overflowing, then busiest first"
      tools={<Segments<keyof QueueCounts> label="Measure" choices={MEASURES} value={measure} onChange={setMeasure} />}
      csv={`${name}-qos-${measure}`}
      rows={ports.map((port) => ({ port }))}
      columns={[
        { header: "Port", kind: "code", value: ({ port }) => port },
        { header: "Description", value: ({ port }) => settings.get({ port }).displayString },
        ...profiles.map((profile) => countColumn(profile, measure, [profile])),
        countColumn("All Overflows", "overflows", profiles),
      ]}
      rowKey={({ port }) => port}
      empty="No port has sent anything. A port appears here once a flow in the lab leaves by it."
    />
  );
}

const BINDING_COLUMNS: Column<DlcsBinding>[] = [
  { header: "Station", value: (row) => row.station },
  { header: "User", value: (row) => row.user },
  { header: "IP Address", kind: "code", value: (row) => row.address },
  { header: "MAC Address", kind: "code", value: (row) => row.mac },
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "Heard", value: (row) => row.heardAt, cell: (row) => formatMoment(row.heardAt) },
];

function DlcsBindings() {
  const { name } = useSwitch();
  const bindings = useReading("dlcsBindings", { live: true }) ?? [];
  const clear = useCommands();
  const canClear = useIsAdmin() && bindings.length > 0;
  return (
    <TableCard
      title="DLCS bindings"
      tools={canClear && <Button onPress={() => clear.mutate(["clear dlcs"])}>Clear</Button>}
      csv={`${name}-dlcs`}
      rows={bindings}
      columns={BINDING_COLUMNS}
      rowKey={(row) => `${row.mac} ${row.user}`}
      empty="DLCS is on, but learns from WINS packets, which no emulated host sends."
    />
  );
}

export function QosMonitorPage() {
  const { dlcs } = useTable("qosSettings", "running").get();
  return (
    <Page refreshes>
      <Queues />
      {dlcs && <DlcsBindings />}
    </Page>
  );
}
