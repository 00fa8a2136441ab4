import type { QosType } from "@/lib/features/qos/config";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { PortSettingsCard } from "../forms/PortSettingsCard";
import { SettingField, SettingFields } from "../forms/Settings";
import { Card } from "../ui/Card";
import { FieldGrid } from "../ui/fields";

const GROUPINGS: Record<QosType, string> = {
  "access-list": "Access list",
  "dest-mac": "Destination MAC",
  "source-mac": "Source MAC",
  diffserv: "DiffServ",
  dot1p: "802.1p",
  vlan: "VLAN",
};

function Precedence() {
  const table = useTable("qosTypes");
  const types = Object.keys(GROUPINGS) as QosType[];
  const order = types.toSorted((a, b) => table.get({ type: b }).priority - table.get({ type: a }).priority);
  return (
    <Card title="Precedence" note="Where several groupings match a packet, the greatest number wins.">
      <p>{[...order.map((type) => GROUPINGS[type]), "Source port"].join(" › ")}</p>
      <FieldGrid>
        {types.map((type) => (
          <SettingField key={type} table="qosTypes" keys={[{ type }]} name="priority" label={GROUPINGS[type]} />
        ))}
      </FieldGrid>
    </Card>
  );
}

export function Groupings() {
  const vlans = useTable("vlans").rows;
  const ports = useTable("portQos");
  const standard = ports.get().profile;
  return (
    <>
      <OwnerSettingsCard
        table="vlanQos"
        title="By VLAN"
        note="Choose a VLAN to give its traffic a profile."
        owners={vlans.map(({ name }) => ({ vlan: name }))}
        empty=""
      />
      <PortSettingsCard
        title="By source port"
        note={`solid: a profile other than ${standard}`}
        lookOf={(port) => {
          const { profile } = ports.get({ port });
          return { fill: profile === standard ? undefined : "solid", text: profile };
        }}
      >
        {(keys) => <SettingFields table="portQos" keys={keys} fields={["profile"]} />}
      </PortSettingsCard>
      <Precedence />
    </>
  );
}
