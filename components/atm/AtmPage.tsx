"use client";

import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { Page } from "../frames/Page";
import { usePortsOfKind } from "../sonet/ports";

export function AtmPage() {
  return (
    <Page>
      <RowsCard
        table="pvcs"
        title="PVCs"
        note="A VLAN has one PVC on a port. Several VLANs can share a PVC."
        add="Add PVC"
        empty="Nothing crosses an ATM port without a PVC. Put the port in a VLAN on the Virtual LAN page, then add one here."
        columns={["port", "vlan", "circuit", "encapsulation", "peerAddress"]}
        fields={({ encapsulation }) => [
          "port",
          "vlan",
          "circuit",
          "encapsulation",
          ...(encapsulation === "ip" ? (["peerAddress"] as const) : []),
        ]}
      />
      <OwnerSettingsCard
        table="atmCells"
        title="Ports"
        note="Framing, clocks, tags and queues are on the SONET page."
        owners={usePortsOfKind(["atm"])}
        empty="Put an ATM module in a slot first."
      />
    </Page>
  );
}
