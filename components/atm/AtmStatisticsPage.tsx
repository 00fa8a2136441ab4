"use client";

import type { AtmStatus, PvcStatus } from "@/lib/features/atm/status";
import { capitalise } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { alarmColumn, linkColumn, stateColumn } from "../sonet/alarms";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";

const PORTS: Column<AtmStatus>[] = [
  { header: "Port", kind: "code", value: (row) => row.port },
  linkColumn(),
  { header: "Rx Cells", kind: "number", value: (row) => row.rxCells },
  { header: "Tx Cells", kind: "number", value: (row) => row.txCells },
  { header: "Rx PDUs", kind: "number", value: (row) => row.rxPdus },
  { header: "Tx PDUs", kind: "number", value: (row) => row.txPdus },
  { header: "Dropped", kind: "number", value: (row) => row.damaged + row.oversized + row.lost },
  alarmColumn((row) => row.alarms),
];

const PVCS: Column<PvcStatus>[] = [
  { header: "VLAN", value: (row) => row.vlan },
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "VPI/VCI", kind: "code", value: (row) => row.circuit },
  stateColumn(
    "State",
    (row) => (row.fault ? "Down" : "Up"),
    (row) => !row.fault,
  ),
  { header: "Type", value: (row) => (row.peerAddress ? `Routed to ${row.peerAddress}` : "Bridged") },
  { header: "Rx Packets", kind: "number", value: (row) => row.rxPackets },
  { header: "Tx Packets", kind: "number", value: (row) => row.txPackets },
  { header: "Cause", kind: "prose", value: (row) => capitalise(row.fault ?? "") },
];

export function AtmStatisticsPage() {
  const ports = useReading("atmStatus", { live: true });
  const pvcs = useReading("pvcStatus", { live: true });
  return (
    <Page>
      {ports && (
        <TableCard
          title="Ports"
          csv="atm-ports"
          rows={ports}
          columns={PORTS}
          rowKey={(row) => row.port}
          empty="This switch has no ATM port."
        />
      )}
      {pvcs && (
        <TableCard
          title="PVCs"
          csv="atm-pvcs"
          rows={pvcs}
          columns={PVCS}
          rowKey={(row) => `${row.port} ${row.vlan}`}
          empty="There is no PVC. Add one on the ATM page under Configuration."
        />
      )}
    </Page>
  );
}
