"use client";

import { useState } from "react";
import type { Rates } from "@/lib/features/counters/counters";
import type { StatisticName } from "@/lib/server/statistics/ports";
import { useSwitch } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { Segments } from "../ui/fields";
import { formatNumber, formatPercent, formatSpeed, NONE } from "../ui/format";
import { RECEIVE_ERRORS, total, TRANSMIT_ERRORS, type PortStatistics } from "./ports";
import { PortStatisticsPage } from "./PortStatisticsPage";

type PortColumn = Column<PortStatistics>;

const UNKNOWN = (
  <span className="text-muted" title="Not known">
    {NONE}
  </span>
);

function counters(headers: Partial<Record<StatisticName, string>>, areFaults = false): PortColumn[] {
  return (Object.entries(headers) as [StatisticName, string][]).map(([name, header]) => ({
    header,
    kind: "number",
    value: (row) => (row[name] === undefined ? null : Number(row[name])),
    cell({ [name]: count }) {
      if (count === undefined) return UNKNOWN;
      const tone = areFaults ? "font-semibold text-bad" : undefined;
      return <span className={count === "0" ? "text-muted" : tone}>{formatNumber(count)}</span>;
    },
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

/** Some switches give only the sum. */
const POLLED_ERRORS = [...counters({ rxErrors: "Rx Errors" }, true), ...ERRORS];

export function PortErrorsPage() {
  const { live } = useSwitch();
  return (
    <PortStatisticsPage
      title="Port errors"
      order="Most errors first"
      weight={(row) => total(row, [...RECEIVE_ERRORS, "txErrors"])}
      measure="errors"
      columns={live ? POLLED_ERRORS : ERRORS}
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

function rounded(value: number | null | undefined, digits = 0): number | null {
  return typeof value === "number" ? Number(value.toFixed(digits)) : null;
}

function share(header: string, percentOf: (row: PortStatistics) => number | null): PortColumn {
  const bar = (percent: number) => (
    <span className="inline-flex items-center gap-2">
      <span className="h-1.5 w-16 overflow-hidden rounded-full bg-sunken @max-4xl:hidden">
        <span className="block h-full bg-accent" style={{ width: `${percent}%` }} />
      </span>
      <span className="w-12">{formatPercent(percent)}</span>
    </span>
  );
  return {
    header,
    kind: "number",
    value: (row) => rounded(percentOf(row), 2),
    cell(row) {
      const percent = percentOf(row);
      return percent === null ? UNKNOWN : bar(percent);
    },
  };
}

function perSecond(unit: string, rx: keyof Rates, tx: keyof Rates): PortColumn[] {
  const column = (header: string, of: "rates" | "peaks", name: keyof Rates): PortColumn => ({
    header,
    kind: "number",
    value: (row) => rounded(row[of][name]),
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
