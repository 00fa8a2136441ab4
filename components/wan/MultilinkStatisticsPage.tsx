"use client";

import type { MultilinkStatus } from "@/lib/features/wan-vlans/status";
import { formatPorts } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { stateColumn } from "../sonet/alarms";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";
import { LINE_COLUMNS } from "./WanStatisticsPage";

const GROUPS: Column<MultilinkStatus>[] = [
  { header: "Group", value: (row) => row.name },
  stateColumn(
    "State",
    (row) => capitalise(row.state),
    (row) => row.state === "up",
  ),
  { header: "Mb/s", kind: "number", value: (row) => row.rate, cell: (row) => row.rate.toFixed(3) },
  { header: "Ports", kind: "code", value: (row) => formatPorts(row.members) },
  { header: "Active Ports", kind: "code", value: (row) => formatPorts(row.active) },
  { header: "Encapsulation", value: (row) => row.encapsulation.toUpperCase() },
  { header: "VLANs", value: (row) => row.vlans.join(", ") },
  { header: "Rx Packets", kind: "number", value: (row) => row.counters.rxPackets },
  { header: "Tx Packets", kind: "number", value: (row) => row.counters.txPackets },
];

export function MultilinkStatisticsPage() {
  const groups = useReading("multilinkStatus", { live: true });
  const lines = useReading("wanStatus", { live: true }) ?? [];
  const members = lines.filter(({ port }) => groups?.some((group) => group.members.includes(port)));
  return (
    <Page>
      {groups && (
        <TableCard
          title="Groups"
          note="A group's rate is that of its ports that are up."
          csv="multilink-groups"
          rows={groups}
          columns={GROUPS}
          rowKey={(row) => row.name}
          empty="There is no multilink group. Add one on the Multilink page under Configuration."
        />
      )}
      {members.length > 0 && (
        <TableCard
          title="Member lines"
          csv="multilink-lines"
          rows={members}
          columns={LINE_COLUMNS}
          rowKey={(row) => row.port}
          empty="No group has a port."
        />
      )}
    </Page>
  );
}
