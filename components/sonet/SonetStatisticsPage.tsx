"use client";

import type { SonetStatus } from "@/lib/features/sonet/status";
import { capitalise } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";
import { alarmColumn, stateColumn } from "./alarms";

const rateText = (rate: number) => (rate === 0 ? "0" : rate.toExponential(1));

const PORT: Column<SonetStatus> = { header: "Port", kind: "code", value: (row) => row.port };

const LINES: Column<SonetStatus>[] = [
  PORT,
  stateColumn(
    "Signal",
    (row) => capitalise(row.state),
    (row) => row.state === "up",
  ),
  { header: "Framing", value: (row) => row.framing.toUpperCase() },
  { header: "Far End", kind: "code", value: (row) => row.received?.pathTrace ?? "" },
  { header: "Label Sent", kind: "code", value: (row) => row.sent.signalLabel },
  { header: "Label Received", kind: "code", value: (row) => row.received?.signalLabel ?? "" },
  { header: "Bit Error Rate", kind: "code", value: (row) => (row.received ? rateText(row.received.bitErrorRate) : "") },
  alarmColumn((row) => row.alarms),
];

export function SonetStatisticsPage() {
  const rows = useReading("sonetStatus", { live: true });
  const events = (rows?.[0]?.events ?? []).map(({ code }, index): Column<SonetStatus> => ({
    header: code,
    kind: "number",
    value: (row) => row.events[index]?.count ?? 0,
  }));
  const common = {
    rows: rows ?? [],
    rowKey: (row: SonetStatus) => row.port,
    empty: "This switch has no PoS or ATM port.",
  };
  return (
    <Page>
      {rows && <TableCard {...common} title="Lines" csv="sonet-lines" columns={LINES} />}
      {rows && (
        <TableCard
          {...common}
          title="Events"
          note="Since each cable was laid, or the server started."
          csv="sonet-events"
          columns={[PORT, ...events]}
        />
      )}
    </Page>
  );
}
