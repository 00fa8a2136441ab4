import { useTable } from "../draft/tables";
import { PortSettingsCard } from "../forms/PortSettingsCard";
import { SettingField, SettingFields } from "../forms/Settings";
import { Card } from "../ui/Card";

export const EIGHT_ACROSS = "grid grid-cols-2 gap-2.5 @sm:grid-cols-4 @2xl:grid-cols-8";

export function Dot1p() {
  const priorities = useTable("dot1pMap").rows;
  const ports = useTable("portQos");
  return (
    <>
      <Card title="Arriving frames" note="The profile for each priority in a tagged frame, on every port.">
        <div className={EIGHT_ACROSS}>
          {priorities.map(({ priority }) => (
            <SettingField
              key={priority}
              table="dot1pMap"
              keys={[{ priority }]}
              name="profile"
              label={`Priority ${priority}`}
            />
          ))}
        </div>
      </Card>
      <PortSettingsCard
        title="Departing frames"
        note="solid: the priority is rewritten to that of the queue, from 0 for QP1 to 7 for QP8"
        lookOf={(port) => (ports.get({ port }).dot1pReplacement ? { fill: "solid", text: "replaces 802.1p" } : {})}
      >
        {(keys) => <SettingFields table="portQos" keys={keys} fields={["dot1pReplacement"]} />}
      </PortSettingsCard>
    </>
  );
}
