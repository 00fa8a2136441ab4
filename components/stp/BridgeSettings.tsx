import type { Stpd } from "@/lib/features/stp/config";
import { useTable } from "../draft/tables";
import { SettingFields, SettingsCard, useFieldEdit } from "../forms/Settings";
import { Card } from "../ui/Card";
import { FieldGrid, SelectField } from "../ui/fields";

/** The ID has to be the tag of a member VLAN, so those are the choices. */
function DomainIdField({ stpd }: { stpd: string }) {
  const vlans = useTable("vlans");
  const { valueOf, set, error } = useFieldEdit("stpds", [{ name: stpd }], ["tag"]);
  const carriers = useTable("stpVlans")
    .rows.filter((membership) => membership.stpd === stpd)
    .map(({ vlan }) => vlans.get({ name: vlan }))
    .filter(({ tag }) => tag !== null);
  return (
    <SelectField
      label="Domain ID"
      hint="The tag of a member VLAN. EMISTP and PVST+ ports need it."
      error={error}
      choices={[
        { value: null, label: "None" },
        ...carriers.map(({ name, tag }) => ({ value: tag, label: `${tag} (${name})` })),
      ]}
      value={valueOf("tag")}
      onChange={(tag) => set({ tag }, `Domain ID → ${tag ?? "none"}`)}
    />
  );
}

export function BridgeSettings({ domain: { name } }: { domain: Stpd }) {
  return (
    <>
      <Card title="Bridge">
        <FieldGrid>
          <SettingFields table="stpds" keys={[{ name }]} fields={["priority", "protocol"]} />
          <DomainIdField stpd={name} />
          <SettingFields table="stpds" keys={[{ name }]} fields={["rapidRootFailover"]} />
        </FieldGrid>
      </Card>
      <SettingsCard
        table="stpds"
        keys={[{ name }]}
        title="Timers"
        note="They apply while this switch is the root. Every other bridge adopts the root's."
        fields={["helloTime", "forwardDelay", "maxAge"]}
      />
    </>
  );
}
