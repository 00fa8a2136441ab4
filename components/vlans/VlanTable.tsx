import type { TableRows } from "@/lib/switch/types";
import { describePorts, formatPorts } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { useApi } from "../api/queries";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields } from "../forms/Settings";
import { useSwitch } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { formatBitRate, NONE } from "../ui/format";
import { Sparkline } from "../ui/Sparkline";

type Vlan = TableRows["vlans"];

function portsColumn(header: string, field: "untagged" | "tagged"): Column<Vlan> {
  const value = (vlan: Vlan) => formatPorts(vlan[field]);
  const cell = (vlan: Vlan) => (
    <span title={value(vlan)} className="block max-w-36 truncate">
      {value(vlan) || NONE}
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
  const history = useApi("GET /api/switches/{name}/vlan-history", {
    params: { name: useSwitch().name },
    live: true,
  }).data;
  const ratesOf = ({ name }: Vlan) =>
    (history && Object.hasOwn(history, name.toLowerCase()) ? history[name.toLowerCase()] : undefined) ?? [0, 0];

  const columns: (keyof Vlan | Column<Vlan>)[] = [
    "name",
    "tag",
    { header: "Address", value: (vlan) => vlan.address, kind: "code" },
    portsColumn("Untagged", "untagged"),
    portsColumn("Tagged", "tagged"),
    { header: "QoS", value: (vlan) => qos.get({ vlan: vlan.name }).profile, kind: "code" },
    {
      header: "Traffic",
      value: (vlan) => ratesOf(vlan).at(-1) ?? 0,
      cell: (vlan) => (
        <Sparkline values={ratesOf(vlan)} label={`${formatBitRate(ratesOf(vlan).at(-1) ?? 0)}, simulated`} />
      ),
    },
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
      more={({ name }) => (
        <>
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
