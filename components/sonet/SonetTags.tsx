import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SONET, usePortsOfKind } from "./ports";

export function SonetTags() {
  const ports = usePortsOfKind(SONET);
  const carried = useTable("vlans").rows.filter(({ tagged, untagged }) =>
    ports.some(({ port }) => tagged.includes(port) || untagged.includes(port)),
  );
  return (
    <>
      <RowsCard
        table="tagMappings"
        title="Tag mapping"
        add="Add mapping"
        empty="No tag is changed. Where the far end knows a VLAN by another tag, add a mapping for each direction."
      />
      <RowsCard
        table="tagNestings"
        title="Tag nesting"
        add="Add nesting"
        empty="No tag is nested. To carry VLANs inside one outer tag, push it on egress and pop it on ingress."
        fields={({ action }) => [
          "port",
          "direction",
          "first",
          "last",
          "action",
          ...(action === "push" ? (["pushed", "priority"] as const) : []),
        ]}
      />
      <OwnerSettingsCard
        table="noBroadcast"
        title="No-broadcast members"
        note="Stored and exported. The lab still floods to them."
        owners={carried.map(({ name }) => ({ vlan: name }))}
        empty="No VLAN has a PoS or ATM port. Add one on the Virtual LAN page."
      />
    </>
  );
}
