"use client";

import { count } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { ReadingCard } from "../ip-statistics/ReadingCard";
import { VLAN_COLUMN } from "../ip/columns";
import { useReading } from "../switch/context";

export function NatStatisticsPage() {
  const status = useReading("natStatus", { live: true });
  const connections = useReading("natConnections", { live: true });
  return (
    <Page refreshes>
      <ReadingCard
        title="NAT traffic"
        note={status && `NAT is ${status.enabled ? "on" : "off"}, with ${count(status.rules, "rule")}`}
        rows={status?.vlans}
        columns={[
          VLAN_COLUMN,
          { header: "Role", value: (row) => row.role },
          { header: "Translated packets", kind: "number", value: (row) => row.translated },
          { header: "Missed translations", kind: "number", value: (row) => row.missed },
        ]}
        empty="No VLAN is inside or outside. Mark them under Configuration, NAT."
      />
      <ReadingCard
        title="NAT connections"
        rows={connections}
        columns={[
          { header: "Inside", kind: "code", value: (row) => row.inside },
          { header: "Outside", kind: "code", value: (row) => row.outside },
          { header: "Destination", kind: "code", value: (row) => row.destination },
          { header: "Protocol", value: (row) => row.protocol.toUpperCase() },
          { header: "Rule", value: ({ vlan, rule, mode }) => `${vlan} ${rule}, ${mode}` },
        ]}
        empty="Each flow in the lab that a rule matches holds one connection."
      />
    </Page>
  );
}
