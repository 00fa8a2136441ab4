import { useMemo } from "react";
import type { TableRows } from "@/lib/switch/types";
import { describePorts, formatPorts } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields } from "../forms/Settings";
import { VlanDomainField } from "../stp/VlanDomainField";
import type { Column } from "../ui/DataTable";
import { NONE } from "../ui/format";
import { useTrendColumn } from "./useTrendColumn";

type Vlan = TableRows["vlans"];

/** A list that wraps between its items, so that the table stays inside its card. */
function listColumn(header: string, value: (vlan: Vlan) => string): Column<Vlan> {
  const cell = (vlan: Vlan) => (
    <span title={value(vlan)} className="flex flex-wrap py-1">
      {(value(vlan) || NONE).split(/(?<=,)/).map((item) => (
        <span key={item} className="max-w-20 truncate">
          {item}
        </span>
      ))}
    </span>
  );
  return { header, kind: "code", value, cell };
}

function removalNote({ untagged, tagged, address }: Vlan) {
  return (
    <>
      {untagged.length > 0 && <p>{capitalise(describePorts(untagged))} will carry no untagged traffic.</p>}
      {tagged.length > 0 && <p>Its tag leaves {describePorts(tagged)}.</p>}
      {address && <p>The switch stops answering at {address}.</p>}
    </>
  );
}

export function VlanTable({
  vlans,
  current,
  onSelect,
}: {
  vlans: readonly Vlan[];
  current: Vlan | undefined;
  onSelect(vlan: Vlan): void;
}) {
  const qos = useTable("vlanQos");
  const memberships = useTable("stpVlans").rows;
  const trend = useTrendColumn();
  const domains = useMemo(() => {
    const byVlan = new Map<string, string[]>();
    for (const { stpd, vlan } of memberships) byVlan.set(vlan, [...(byVlan.get(vlan) ?? []), stpd]);
    return byVlan;
  }, [memberships]);

  const columns: (keyof Vlan | Column<Vlan>)[] = [
    {
      header: "Name",
      value: (vlan) => vlan.name,
      cell: ({ name }) => (
        <span title={name} className="max-w-32 truncate">
          {name}
        </span>
      ),
    },
    "tag",
    { header: "Address", value: (vlan) => vlan.address, kind: "code" },
    listColumn("Untagged", (vlan) => formatPorts(vlan.untagged)),
    listColumn("Tagged", (vlan) => formatPorts(vlan.tagged)),
    listColumn("STP", (vlan) => domains.get(vlan.name)?.join() ?? ""),
    { header: "QoS", value: (vlan) => qos.get({ vlan: vlan.name }).profile, kind: "code" },
    trend,
  ];
  return (
    <RowsCard
      table="vlans"
      title="VLANs"
      note="Choose one to see its ports."
      add="New VLAN"
      empty=""
      rows={vlans}
      columns={columns}
      fields={["name", "tag", "address", "protocol"]}
      more={({ name, builtIn }) => (
        <>
          {builtIn !== "mgmt" && <VlanDomainField key={name} vlan={name} />}
          <SettingFields table="vlanQos" keys={[{ vlan: name }]} fields={["profile"]} />
          <SettingFields table="vlanMtu" keys={[{ vlan: name }]} />
          <SettingFields table="ipInterfaces" keys={[{ vlan: name }]} fields={["forwarding"]} />
        </>
      )}
      canRemove={(vlan) => vlan.builtIn === null}
      removalNote={removalNote}
      onSelect={onSelect}
      isSelected={(vlan) => vlan === current}
    />
  );
}
