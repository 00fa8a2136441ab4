import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingsCard } from "../forms/Settings";
import { onOffColumn } from "../ip/columns";
import { useInterfaces } from "../ip/interfaces";

export function Snooping() {
  const { addressColumn } = useInterfaces();
  const owners = useTable("vlans").rows.map(({ name }) => ({ vlan: name }));
  return (
    <>
      <SettingsCard table="igmpSettings" title="Snooping" fields={["snooping", "routersOnly", "proxy", "floodList"]} />
      <OwnerSettingsCard
        table="multicastInterfaces"
        title="VLANs"
        note="Snooping needs a querier in each VLAN: any switch with an address there and IGMP on."
        owners={owners}
        empty="There are no VLANs."
        columns={[
          "vlan",
          addressColumn,
          onOffColumn<{ snooping: boolean }>("Snooping", (row) => row.snooping),
          onOffColumn<{ igmp: boolean }>("IGMP", (row) => row.igmp),
          onOffColumn<{ forwarding: boolean }>("Multicast forwarding", (row) => row.forwarding),
        ]}
      />
    </>
  );
}

export function Timers() {
  return (
    <>
      <SettingsCard
        table="igmpSettings"
        title="IGMP queries"
        fields={["queryInterval", "responseInterval", "lastMemberInterval"]}
      />
      <SettingsCard table="igmpSettings" title="Snooping" fields={["routerTimeout", "hostTimeout", "leaveTimeout"]} />
      <SettingsCard
        table="pimSettings"
        title="PIM sparse mode"
        fields={["advertisementInterval", "suppressInterval", "probeInterval", "rateLimitInterval"]}
      />
      <SettingsCard table="dvmrpSettings" title="DVMRP" fields={["reportInterval", "replacementTime"]} />
    </>
  );
}
