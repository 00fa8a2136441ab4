"use client";

import { Page } from "../frames/Page";
import { ReadingCard } from "../ip-statistics/ReadingCard";
import { DESTINATION_COLUMN, onOffColumn, UP_COLUMN, VLAN_COLUMN } from "../ip/columns";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";

const LIVE = { live: true };
const ORIGINS = { direct: "Direct", static: "Static", rip: "RIP", sap: "SAP" };

const NET_COLUMN: Column<{ netId: string }> = { header: "NetID", value: (row) => row.netId, kind: "code" };
const HOPS_COLUMN: Column<{ hops: number }> = { header: "Hops", value: (row) => row.hops, kind: "number" };
const ORIGIN_COLUMN: Column<{ origin: keyof typeof ORIGINS }> = {
  header: "Origin",
  value: (row) => ORIGINS[row.origin],
};

export function IpxStatisticsPage() {
  const neighbours = useReading("ipxNeighbors", LIVE) ?? [];
  const nearest = useReading("ipxNearestServers", LIVE) ?? [];
  const nodesIn = (name: string) => neighbours.flatMap(({ vlan, node }) => (vlan === name ? node : []));
  const serversIn = (name: string) => nearest.flatMap((server) => (server.vlan === name ? server.name : []));
  return (
    <Page refreshes>
      <ReadingCard
        title="IPX interfaces"
        rows={useReading("ipxInterfaceStates", LIVE)}
        empty="No VLAN has an IPX NetID."
        columns={[
          VLAN_COLUMN,
          NET_COLUMN,
          { header: "Encapsulation", value: (row) => row.encapsulation },
          UP_COLUMN,
          onOffColumn<{ rip: boolean }>("RIP", (row) => row.rip),
          onOffColumn<{ sap: boolean }>("SAP", (row) => row.sap),
          { header: "Neighbours", value: (row) => nodesIn(row.vlan).join(", "), kind: "code" },
          { header: "Nearest servers", value: (row) => serversIn(row.vlan).join(", ") },
        ]}
      />
      <ReadingCard
        title="IPX routes"
        rows={useReading("ipxRoutes", LIVE)}
        empty="The networks that are up appear here, with those that neighbours advertise."
        columns={[
          DESTINATION_COLUMN,
          { header: "Next hop", value: (row) => row.nextNode, kind: "code" },
          VLAN_COLUMN,
          ORIGIN_COLUMN,
          HOPS_COLUMN,
          { header: "Ticks", value: (row) => row.ticks, kind: "number" },
        ]}
      />
      <ReadingCard
        title="IPX services"
        rows={useReading("ipxServices", LIVE)}
        empty="Static services appear here, with those that neighbours advertise."
        columns={[
          { header: "Name", value: (row) => row.name },
          { header: "Type", value: (row) => row.type, kind: "code" },
          NET_COLUMN,
          { header: "Node", value: (row) => row.node, kind: "code" },
          { header: "Socket", value: (row) => row.socket, kind: "code" },
          ORIGIN_COLUMN,
          HOPS_COLUMN,
        ]}
      />
    </Page>
  );
}
