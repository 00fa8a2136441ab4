"use client";

import type { VrrpStatus } from "@/lib/features/vrrp/state";
import { Page } from "../frames/Page";
import { useReading } from "../switch/context";
import { TableCard } from "../ui/TableCard";
import { HISTORY, stateColumn, TrackingCard } from "./status";

export function VrrpStatusPage() {
  const routers = useReading("vrrpStatus", { live: true });
  if (!routers) return <Page>{null}</Page>;
  return (
    <Page>
      <TableCard<VrrpStatus>
        title="Virtual routers"
        csv="vrrp"
        rows={routers}
        rowKey={({ router }) => `${router.vlan} ${router.vrid}`}
        empty="No virtual routers. Add one under Configuration, VRRP."
        columns={[
          { header: "VLAN", value: ({ router }) => router.vlan },
          { header: "VRID", kind: "number", value: ({ router }) => router.vrid },
          stateColumn(({ state }) => state),
          { header: "Addresses", kind: "code", value: ({ router }) => router.addresses.join(", ") },
          { header: "Virtual MAC", kind: "code", value: ({ virtualMac }) => virtualMac },
          { header: "Priority", kind: "number", value: ({ priority }) => priority },
          { header: "Master", value: ({ master }) => master && `${master.name} (${master.address})` },
          ...HISTORY,
        ]}
      />
      <TrackingCard byVlan={new Map(routers.map(({ router, tracks }) => [router.vlan, tracks]))} />
    </Page>
  );
}
