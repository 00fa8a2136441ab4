"use client";

import type { EsrpNeighbour, EsrpStatus } from "@/lib/features/esrp/state";
import { Page } from "../frames/Page";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { TableCard } from "../ui/TableCard";
import { HISTORY, stateColumn, TrackingCard } from "./status";

const FIGURES: Column<EsrpStatus | EsrpNeighbour>[] = [
  { header: "Active ports", kind: "number", value: ({ activePorts }) => activePorts },
  { header: "Tracked", kind: "number", value: ({ trackScore }) => trackScore },
  { header: "Priority", kind: "number", value: ({ priority }) => priority },
];

export function EsrpStatusPage() {
  const running = useReading("esrpStatus", { live: true })?.filter(({ settings }) => settings.enabled);
  const heard = useReading("esrpMastersHeard", { live: true });
  if (!running || !heard) return <Page>{null}</Page>;
  return (
    <Page>
      <TableCard<EsrpStatus>
        title="VLANs"
        csv="esrp"
        rows={running}
        rowKey={({ settings }) => settings.vlan}
        empty="No VLAN runs ESRP. Turn it on under Configuration, ESRP."
        columns={[
          { header: "VLAN", value: ({ settings }) => settings.vlan },
          stateColumn(({ state }) => state),
          { header: "Address", kind: "code", value: ({ address }) => address },
          { header: "Group", kind: "number", value: ({ settings }) => settings.group },
          ...FIGURES,
          ...HISTORY,
        ]}
      />
      <TableCard<EsrpNeighbour & { vlan: string }>
        title="Neighbours"
        csv="esrp-neighbours"
        rows={running.flatMap(({ settings, neighbours }) =>
          neighbours.map((each) => ({ ...each, vlan: settings.vlan })),
        )}
        rowKey={({ vlan, name }) => `${vlan} ${name}`}
        empty="None. A neighbour is a switch in the same VLAN, with the same address and group."
        columns={[
          { header: "VLAN", value: ({ vlan }) => vlan },
          { header: "Switch", value: ({ name }) => name },
          stateColumn(({ isMaster }) => (isMaster ? "Master" : "Slave")),
          { header: "MAC address", kind: "code", value: ({ mac }) => mac },
          ...FIGURES,
        ]}
      />
      <TrackingCard byVlan={new Map(running.map(({ settings, tracks }) => [settings.vlan, tracks]))} />
      <TableCard
        title="Masters heard"
        note="In VLANs where this switch is only ESRP-aware."
        csv="esrp-aware"
        rows={heard}
        rowKey={(_, index) => `${index}`}
        empty="None. Masters appear here when this switch shares a VLAN with one."
        columns={[
          { header: "VLAN", value: ({ vlan }) => vlan },
          { header: "Master", value: ({ name }) => name },
          { header: "MAC address", kind: "code", value: ({ mac }) => mac },
          { header: "Group", kind: "number", value: ({ group }) => group },
        ]}
      />
    </Page>
  );
}
