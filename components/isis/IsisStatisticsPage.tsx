"use client";

import { FullL3Only } from "../frames/FullL3Only";
import { Page } from "../frames/Page";
import { ReadingCard } from "../ip-statistics/ReadingCard";
import { ADDRESS_COLUMN, DESTINATION_COLUMN, GATEWAY_COLUMN, UP_COLUMN, VLAN_COLUMN } from "../ip/columns";
import { ORIGIN_NAMES } from "../ip/origins";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { Tabs } from "../ui/Tabs";

const LEVEL: Column<{ level: number }> = { header: "Level", value: (row) => row.level, kind: "code" };
const SYSTEM: Column<{ systemId: string }> = { header: "System ID", value: (row) => row.systemId, kind: "code" };
const AREAS: Column<{ areaAddresses: readonly string[] }> = {
  header: "Area addresses",
  value: (row) => row.areaAddresses.join(", "),
  kind: "code",
};

function Adjacencies() {
  return (
    <>
      <ReadingCard
        title="IS-IS adjacencies"
        rows={useReading("isisAdjacencies", { live: true })}
        empty="An adjacency forms when another switch in the lab runs the same level on a shared subnet. Level 1 also needs an area address in common."
        columns={[SYSTEM, ADDRESS_COLUMN, VLAN_COLUMN, LEVEL, AREAS]}
      />
      <ReadingCard
        title="IS-IS interfaces"
        rows={useReading("isisInterfaceStates", { live: true })}
        empty="No VLAN has been added to IS-IS."
        columns={[
          VLAN_COLUMN,
          ADDRESS_COLUMN,
          LEVEL,
          UP_COLUMN,
          { header: "Authentication", value: (row) => row.authentication },
          { header: "Cost", value: (row) => row.cost, kind: "number" },
          { header: "Adjacencies", value: (row) => row.adjacencies, kind: "number" },
        ]}
      />
    </>
  );
}

function Database() {
  return (
    <ReadingCard
      title="Link-state packets"
      rows={useReading("isisLsdb", { live: true })}
      empty="It fills once IS-IS is on and one of its interfaces is up."
      columns={[
        SYSTEM,
        LEVEL,
        AREAS,
        {
          header: "Bits",
          value: (row) => [row.attached && "attached", row.overload && "overload"].filter(Boolean).join(", "),
        },
        { header: "Neighbours", value: (row) => row.neighbours.length, kind: "number" },
        {
          header: "Prefixes (metric)",
          value: (row) => row.prefixes.map(({ prefix, metric }) => `${prefix} (${metric})`).join(", "),
          kind: "prose",
        },
      ]}
    />
  );
}

function Routes() {
  return (
    <ReadingCard
      title="IS-IS routes"
      rows={useReading("isisRoutes", { live: true })}
      empty="The routes that neighbours advertise appear here."
      columns={[
        DESTINATION_COLUMN,
        GATEWAY_COLUMN,
        VLAN_COLUMN,
        { header: "Origin", value: (row) => ORIGIN_NAMES[row.origin] },
        { header: "Metric", value: (row) => row.metric, kind: "number" },
      ]}
    />
  );
}

export function IsisStatisticsPage() {
  return (
    <Page refreshes>
      <FullL3Only what="IS-IS">
        <Tabs tabs={{ Adjacencies: <Adjacencies />, Database: <Database />, Routes: <Routes /> }} />
      </FullL3Only>
    </Page>
  );
}
