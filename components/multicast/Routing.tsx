import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { onOffColumn } from "../ip/columns";
import { NO_INTERFACES, type VlanKey } from "../ip/interfaces";
import { TurnOnForAll } from "../ip/TurnOnForAll";
import { useMembers } from "../routing/members";

const FORWARD_ON_ALL = (
  <TurnOnForAll table="multicastInterfaces" field="forwarding">
    Forward multicast on all
  </TurnOnForAll>
);

/** A protocol routes on a VLAN only with both of these. */
const forwardingFields = ({ vlan }: VlanKey) => (
  <>
    <SettingFields table="multicastInterfaces" keys={[{ vlan }]} fields={["forwarding"]} />
    <SettingFields table="ipInterfaces" keys={[{ vlan }]} fields={["forwarding"]} />
  </>
);

function useForwardingColumn() {
  const table = useTable("multicastInterfaces");
  return onOffColumn<VlanKey>("Multicast forwarding", ({ vlan }) => table.get({ vlan }).forwarding);
}

export function Pim() {
  const { owners, leading } = useMembers("PIM", useTable("pimInterfaces").rows, useTable("pimSettings").get().enabled);
  const [vlan, address, state] = leading;
  return (
    <>
      <SettingsCard table="pimSettings" title="Router" fields={["enabled"]} />
      <OwnerSettingsCard
        table="pimInterfaces"
        title="PIM interfaces"
        owners={owners}
        empty={NO_INTERFACES}
        tools={FORWARD_ON_ALL}
        columns={[
          vlan,
          address,
          {
            header: state.header,
            value: (row) => state.value({ ...row, enabled: row.mode !== null }),
            cell: (row) => state.cell?.({ ...row, enabled: row.mode !== null }),
          },
          "mode",
          useForwardingColumn(),
          "trustedGateway",
        ]}
        more={forwardingFields}
      />
    </>
  );
}

export function Rendezvous() {
  return (
    <>
      <RowsCard
        table="staticRendezvous"
        title="Static rendezvous points"
        add="Add rendezvous point"
        empty="Sparse mode needs a rendezvous point. Name the same one on every router, or have one elected below."
      />
      <RowsCard
        table="candidateRendezvous"
        title="Candidate rendezvous points"
        add="Add candidate"
        empty="Offer a VLAN's address for the groups in an access profile. A loopback VLAN stays up the longest."
      />
      <RowsCard
        table="candidateBootstrap"
        title="Candidate bootstrap router"
        add="Stand for election"
        empty="Candidates are announced by a bootstrap router, so at least one switch must stand."
      />
      <SettingsCard
        table="pimSettings"
        title="Shortest paths and registers"
        fields={["leafThreshold", "rpThreshold", "checksum"]}
      />
    </>
  );
}

export function Dvmrp() {
  const { enabled } = useTable("dvmrpSettings").get();
  const { owners, leading } = useMembers("DVMRP", useTable("dvmrpInterfaces").rows, enabled);
  const tools = (
    <>
      {FORWARD_ON_ALL}
      <TurnOnForAll table="dvmrpInterfaces" field="enabled">
        Run on all
      </TurnOnForAll>
    </>
  );
  return (
    <>
      <SettingsCard table="dvmrpSettings" title="Router" fields={["enabled"]} />
      <OwnerSettingsCard
        table="dvmrpInterfaces"
        title="DVMRP interfaces"
        owners={owners}
        empty={NO_INTERFACES}
        tools={tools}
        columns={[...leading, useForwardingColumn(), "cost", "trustedGateway", "importFilter", "exportFilter"]}
        more={forwardingFields}
      />
    </>
  );
}
