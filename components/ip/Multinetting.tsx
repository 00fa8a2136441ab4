import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingsCard } from "../forms/Settings";
import { NO_INTERFACES, useInterfaces } from "./interfaces";

export function Multinetting() {
  const protocols = useTable("protocols");
  const { routable } = useInterfaces();

  function roleOf({ protocol }: TableRows["vlans"]): string | null {
    if (protocol === "IP") return "Can be primary";
    const isEmptyFilter = protocol !== "ANY" && protocols.find({ name: protocol ?? "" })?.entries.length === 0;
    return isEmptyFilter ? "Secondary" : null;
  }

  return (
    <>
      <SettingsCard table="multinetting" title="Multinetting" />
      <OwnerSettingsCard
        table="vlans"
        title="Subnets"
        note="On the same ports, one VLAN has the IP filter and up to three have a filter with no types."
        owners={routable.map(({ vlan }) => ({ name: vlan }))}
        empty={NO_INTERFACES}
        columns={["name", "address", "protocol", "untagged", { header: "Role", value: roleOf }]}
        fields={["protocol"]}
      />
    </>
  );
}
