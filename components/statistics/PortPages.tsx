"use client";

import { useState } from "react";
import type { CounterName, Rates } from "@/lib/features/counters/counters";
import type { Column } from "../ui/DataTable";
import { Segments } from "../ui/fields";
import { formatNumber, formatPercent, formatSpeed } from "../ui/format";
import { RECEIVE_ERRORS, total, TRANSMIT_ERRORS, type PortStatistics } from "./ports";
import { PortStatisticsPage } from "./PortStatisticsPage";

type PortColumn = Column<PortStatistics>;

function counters(headers: Partial<Record<CounterName, string>>, areFaults = false): PortColumn[] {
  return (Object.entries(headers) as [CounterName, string][]).map(([name, header]) => ({
    header,
    kind: "number",
    value: (row) => Number(row[name]),
    cell: (row) => (
      <span className={row[name] === "0" ? "text-muted" : areFaults ? "font-semibold text-bad" : undefined}>
        {formatNumber(row[name])}
      </span>
    ),
  }));
}

const bytesMoved = (row: PortStatistics) => total(row, ["rxBytes", "txBytes"]);

const TRAFFIC = counters({
  txPackets: "Tx Packets",
  txBytes: "Tx Bytes",
  rxPackets: "Rx Packets",
  rxBytes: "Rx Bytes",
  rxBroadcast: "Rx Broadcast",
  rxMulticast: "Rx Multicast",
});

export function PortCountersPage() {
  return (
    <PortStatisticsPage
      title="Port counters"
      order="Busiest first"
      weight={bytesMoved}
      measure="bits"
      columns={TRAFFIC}
    />
  );
}

const ERRORS = counters(
  {
    rxCrc: "Rx CRC",
    rxOversize: "Rx Oversize",
    rxUndersize: "Rx Undersize",
    rxFragments: "Rx Fragments",
    rxJabber: "Rx Jabber",
    rxAlignment: "Rx Alignment",
    rxLost: "Rx Lost",
    txErrors: "Tx Errors",
  },
  true,
);

export function PortErrorsPage() {
  return (
    <PortStatisticsPage
      title="Port errors"
      order="Most errors first"
      weight={(row) => total(row, [...RECEIVE_ERRORS, "txErrors"])}
      measure="errors"
      columns={ERRORS}
    />
  );
}

const COLLISIONS: PortColumn[] = [
  { header: "Duplex", value: (row) => row.duplex },
  ...counters(
    {
      txCollisions: "Tx Collisions",
      txLateCollisions: "Tx Late Collisions",
      txDeferred: "Tx Deferred",
      txErrors: "Tx Errors",
      txParity: "Tx Parity",
    },
    true,
  ),
];

export function PortCollisionsPage() {
  const order = "Most first. Late collisions usually mean a duplex mismatch.";
  return (
    <PortStatisticsPage
      title="Port collisions"
      order={order}
      weight={(row) => total(row, TRANSMIT_ERRORS)}
      measure="collisions"
      columns={COLLISIONS}
    />
  );
}

function share(header: string, percentOf: (row: PortStatistics) => number): PortColumn {
  const cell = (row: PortStatistics) => (
    <span className="inline-flex items-center gap-2">
      <span className="h-1.5 w-16 overflow-hidden rounded-full bg-sunken @max-4xl:hidden">
        <span className="block h-full bg-accent" style={{ width: `${percentOf(row)}%` }} />
      </span>
      <span className="w-12">{formatPercent(percentOf(row))}</span>
    </span>
  );
  return { header, kind: "number", value: (row) => Number(percentOf(row).toFixed(2)), cell };
}

function perSecond(unit: string, rx: keyof Rates, tx: keyof Rates): PortColumn[] {
  const column = (header: string, of: "rates" | "peaks", name: keyof Rates): PortColumn => ({
    header,
    kind: "number",
    value: (row) => Math.round(row[of][name]),
  });
  return [
    column(`Rx ${unit}`, "rates", rx),
    column("Rx Peak", "peaks", rx),
    column(`Tx ${unit}`, "rates", tx),
    column("Tx Peak", "peaks", tx),
  ];
}

const UTILIZATION = {
  percent: [
    share("Rx", (row) => row.utilization.rx),
    share("Rx Peak", (row) => row.peakUtilization.rx),
    share("Tx", (row) => row.utilization.tx),
    share("Tx Peak", (row) => row.peakUtilization.tx),
  ],
  bytes: perSecond("Bytes/s", "rxBytes", "txBytes"),
  packets: perSecond("Packets/s", "rxPackets", "txPackets"),
};

const UNITS = [
  { value: "percent", label: "% of bandwidth" },
  { value: "bytes", label: "Bytes/s" },
  { value: "packets", label: "Packets/s" },
] as const;

const SPEED: PortColumn = {
  header: "Speed",
  kind: "number",
  value: (row) => row.speed,
  cell: (row) => row.speed && formatSpeed(row.speed),
};

export function PortUtilizationPage() {
  const [unit, setUnit] = useState<keyof typeof UTILIZATION>("percent");
  return (
    <PortStatisticsPage
      title="Port utilization"
      order="Fullest first"
      weight={(row) => (row.speed ? bytesMoved(row) / row.speed : 0)}
      measure={unit === "packets" ? "packets" : "bits"}
      columns={[SPEED, ...UTILIZATION[unit]]}
      tools={<Segments label="Unit" choices={UNITS} value={unit} onChange={setUnit} />}
    />
  );
}
