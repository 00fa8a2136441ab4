import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields } from "../forms/Settings";
import { useInterfaces } from "./interfaces";

export function Aggregation() {
  const pairs = useTable("subVlans").rows;
  const options = useTable("aggregationOptions");
  const { addressColumn } = useInterfaces();
  const superVlans = [...new Set(pairs.map(({ superVlan }) => superVlan))].map((vlan) => ({ vlan }));

  function hostsOf({ subVlan }: TableRows["subVlans"]): string {
    const { rangeStart, rangeEnd } = options.get({ vlan: subVlan });
    return rangeEnd === "0.0.0.0" ? "any" : `${rangeStart} - ${rangeEnd}`;
  }

  return (
    <>
      <RowsCard
        table="subVlans"
        title="Sub-VLANs"
        add="Add sub-VLAN"
        empty="Several VLANs can share one subnet and router address. Give the super-VLAN the address and the sub-VLANs the ports, then pair them here."
        columns={["subVlan", "superVlan", { header: "Host addresses", value: hostsOf, kind: "code" }]}
        more={({ subVlan }) => (
          <SettingFields table="aggregationOptions" keys={[{ vlan: subVlan }]} fields={["rangeStart", "rangeEnd"]} />
        )}
        removalNote={({ superVlan, subVlan }) => (
          <p>
            Both VLANs stay, but the hosts in {subVlan} lose the router address of {superVlan}.
          </p>
        )}
      />
      {superVlans.length > 0 && (
        <OwnerSettingsCard
          table="aggregationOptions"
          title="Super-VLANs"
          owners={superVlans}
          empty=""
          columns={["vlan", addressColumn, "proxyArp"]}
          fields={["proxyArp"]}
        />
      )}
      <RowsCard
        table="secondaryAddresses"
        title="Secondary addresses"
        add="Add address"
        empty="A super-VLAN can have further addresses, which only answer pings."
      />
    </>
  );
}
