"use client";

import { useState } from "react";
import { count } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { DESTINATION_COLUMN, GATEWAY_COLUMN, stateColumn, VLAN_COLUMN } from "../ip/columns";
import { ORIGIN_NAMES } from "../ip/origins";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { Tabs } from "../ui/Tabs";
import { ClearCache } from "./ClearCache";
import { HOST_COLUMNS, PORT_COLUMN } from "./hosts";
import { ReadingCard } from "./ReadingCard";
import { RouteLookup, routesTo, type Route } from "./RouteLookup";

const COLUMNS: Column<Route>[] = [
  DESTINATION_COLUMN,
  { ...GATEWAY_COLUMN, value: (row) => (row.origin === "blackhole" ? null : row.gateway) },
  VLAN_COLUMN,
  { header: "Origin", value: (row) => ORIGIN_NAMES[row.origin] + (row.unicast ? "" : ", multicast only") },
  stateColumn<Route>("State", ({ up, preferred }) => {
    if (!up) return ["Down", "warn"];
    return preferred ? ["In use", "good"] : ["Standby", "neutral"];
  }),
  { header: "Priority", value: (row) => row.priority, kind: "number" },
  { header: "Metric", value: (row) => row.metric, kind: "number" },
  { header: "Uses", value: (row) => row.use + row.multicastUse, kind: "number" },
];

function RoutingTable() {
  const routes = useReading("ipRoutes", { live: true });
  const [address, setAddress] = useState("");
  if (!routes) return null;
  const found = routesTo(routes, address);
  return (
    <>
      <RouteLookup text={address} routes={found} onChange={setAddress} />
      <ReadingCard
        title="Routes"
        note={`${count(routes.length, "route")}, the longest masks first`}
        rows={routes}
        columns={COLUMNS}
        isSelected={(route) => found.includes(route)}
        empty=""
      />
    </>
  );
}

function ForwardingDatabase() {
  const hosts = useReading("ipFdb", { live: true });
  return (
    <ReadingCard
      title="IP forwarding database"
      note="Each destination, with its next hop."
      tools={<ClearCache command="clear ipfdb" learned={hosts ?? []} />}
      rows={hosts}
      columns={[...HOST_COLUMNS, VLAN_COLUMN, PORT_COLUMN]}
      empty="A destination appears once the switch has routed lab traffic to it."
    />
  );
}

export function RoutePage() {
  return (
    <Page refreshes>
      <Tabs tabs={{ "Routing table": <RoutingTable />, "Forwarding database": <ForwardingDatabase /> }} />
    </Page>
  );
}
