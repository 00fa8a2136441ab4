import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingFields } from "../forms/Settings";
import { onOffColumn } from "./columns";
import { useInterfaces, withConfigured } from "./interfaces";
import { TurnOnForAll } from "./TurnOnForAll";

type Interface = TableRows["ipInterfaces"];

export function broadcastOptions({ broadcast, fastDirectBroadcast, ignoreBroadcast }: Interface): string {
  const options = [broadcast && "forwarded", fastDirectBroadcast && "fast", ignoreBroadcast && "ignored"];
  return options.filter(Boolean).join(", ");
}

export function Interfaces() {
  const { all, addressColumn } = useInterfaces();
  const others = useTable("vlans").rows.filter(({ builtIn }) => builtIn !== "discover");
  return (
    <OwnerSettingsCard
      table="ipInterfaces"
      title="Router interfaces"
      note="The switch routes between VLANs that have an address and forward."
      owners={withConfigured(
        all,
        others.map(({ name }) => ({ vlan: name })),
      )}
      empty=""
      tools={
        <TurnOnForAll table="ipInterfaces" field="forwarding">
          Forward on all
        </TurnOnForAll>
      }
      columns={[
        "vlan",
        addressColumn,
        onOffColumn<Interface>("Forwarding", (row) => row.forwarding),
        onOffColumn<Interface>("Loopback", (row) => row.loopback),
        { header: "Directed broadcasts", value: broadcastOptions },
      ]}
      fields={[]}
      more={({ vlan }) => (
        <>
          <SettingFields table="vlans" keys={[{ name: vlan }]} fields={["address"]} />
          <SettingFields table="ipInterfaces" keys={[{ vlan }]} />
        </>
      )}
    />
  );
}
