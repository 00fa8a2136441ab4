"use client";

import type { WanStatus } from "@/lib/features/wan/status";
import { Page } from "../frames/Page";
import { alarmColumn, linkColumn } from "../sonet/alarms";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";

export const LINE_COLUMNS: Column<WanStatus>[] = [
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "Type", value: (row) => row.kind.toUpperCase() },
  linkColumn(),
  { header: "Mb/s", kind: "number", value: (row) => row.rate, cell: (row) => row.rate.toFixed(3) },
  { header: "Rx Packets", kind: "number", value: (row) => row.counters.rxPackets },
  { header: "Tx Packets", kind: "number", value: (row) => row.counters.txPackets },
  { header: "Damaged", kind: "number", value: (row) => row.damaged },
  { header: "Red Alarms", kind: "number", value: (row) => row.redAlarms },
  alarmColumn((row) => row.alarms),
];

export function WanStatisticsPage() {
  const rows = useReading("wanStatus", { live: true });
  return (
    <Page>
      {rows && (
        <TableCard
          title="Lines"
          note="LOS, LOF and LCV are red alarms."
          csv="wan-lines"
          rows={rows}
          columns={LINE_COLUMNS}
          rowKey={(row) => row.port}
          empty="This switch has no T1, E1 or T3 port."
        />
      )}
    </Page>
  );
}
