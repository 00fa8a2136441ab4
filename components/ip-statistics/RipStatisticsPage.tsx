"use client";

import { onOff } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { ADDRESS_COLUMN, GATEWAY_COLUMN, UP_COLUMN, VLAN_COLUMN } from "../ip/columns";
import { useReading } from "../switch/context";
import { Figures } from "../ui/Facts";
import { ReadingCard } from "./ReadingCard";

export function RipStatisticsPage() {
  const { enabled } = useTable("ripSettings", "running").get();
  const interfaces = useReading("ripInterfaceStates", { live: true });
  const peers = useReading("ripPeers", { live: true });
  const routes = useReading("ripRoutes", { live: true });
  return (
    <Page refreshes>
      <Figures
        figures={[
          ["RIP", onOff(enabled)],
          ["Interfaces up", interfaces && `${interfaces.filter(({ up }) => up).length} of ${interfaces.length}`],
          ["Peers", peers?.length],
          ["Learned routes", routes?.length],
        ]}
      />
      <ReadingCard
        title="RIP interfaces"
        rows={interfaces}
        empty="No VLAN has been added to RIP."
        columns={[
          VLAN_COLUMN,
          ADDRESS_COLUMN,
          UP_COLUMN,
          { header: "Sends", value: (row) => row.txMode },
          { header: "Receives", value: (row) => row.rxMode },
          { header: "Cost", value: (row) => row.cost, kind: "number" },
        ]}
      />
      <ReadingCard
        title="RIP peers"
        rows={peers}
        empty="A peer appears when another switch in the lab sends RIP on one of these subnets."
        columns={[ADDRESS_COLUMN, VLAN_COLUMN, { header: "Version", value: (row) => row.version, kind: "number" }]}
      />
      <ReadingCard
        title="RIP routes"
        rows={routes}
        empty="The routes that peers advertise appear here."
        columns={[
          { header: "Destination", value: (row) => row.prefix, kind: "code" },
          GATEWAY_COLUMN,
          VLAN_COLUMN,
          { header: "Hops", value: (row) => row.metric, kind: "number" },
          { header: "Tag", value: (row) => row.tag, kind: "number" },
        ]}
      />
    </Page>
  );
}
