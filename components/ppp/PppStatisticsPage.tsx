"use client";

import type { PppStatus } from "@/lib/features/ppp/status";
import { Page } from "../frames/Page";
import { alarmColumn, stateColumn } from "../sonet/alarms";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";

const STUCK_AT = { dead: "Down", establish: "No LCP", authenticate: "Not admitted", network: "LCP only" };

const COLUMNS: Column<PppStatus>[] = [
  { header: "Port", kind: "code", value: (row) => row.port },
  stateColumn(
    "Link",
    (row) => (row.ncp ? "Up" : STUCK_AT[row.phase]),
    (row) => row.ncp,
  ),
  { header: "Protocol", value: (row) => row.encapsulation.toUpperCase() },
  { header: "MRU", kind: "number", value: (row) => row.mru },
  { header: "Peer", kind: "code", value: ({ peer }) => [peer?.user, peer?.address].filter(Boolean).join(" ") },
  { header: "Quality", value: ({ peer }) => (peer ? `${peer.quality}%` : "") },
  { header: "Rx Packets", kind: "number", value: (row) => row.counters.rxPackets },
  { header: "Tx Packets", kind: "number", value: (row) => row.counters.txPackets },
  alarmColumn((row) => row.alarms),
];

export function PppStatisticsPage() {
  const rows = useReading("pppStatus", { live: true });
  return (
    <Page>
      {rows && (
        <TableCard
          title="Links"
          csv="ppp-links"
          rows={rows}
          columns={COLUMNS}
          rowKey={(row) => row.port}
          empty="This switch has no PoS, T1, E1 or T3 port."
        />
      )}
    </Page>
  );
}
