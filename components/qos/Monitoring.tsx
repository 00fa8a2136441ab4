import type { FieldSpec } from "@/lib/switch/reference";
import { useTable } from "../draft/tables";
import { PortSettingsCard } from "../forms/PortSettingsCard";
import { SettingField, SettingsCard, useFieldEdit } from "../forms/Settings";
import { ValueField } from "../forms/ValueField";
import { Card } from "../ui/Card";
import { FieldGrid } from "../ui/fields";

/** The monitor and its port are one command, so they are one edit. */
function BackgroundMonitor() {
  const { fields } = useTable("qosSettings").spec;
  const { valueOf, set, error } = useFieldEdit("qosSettings", [{}], ["monitor", "monitorPort"]);
  return (
    <Card title="QoS monitor" note="Watches queues for overflows. Stored and exported; not simulated.">
      <FieldGrid>
        <ValueField
          field={fields.monitor as FieldSpec}
          value={valueOf("monitor")}
          onChange={(monitor) => set({ monitor, monitorPort: null }, `monitor ${monitor ? "on" : "off"}`)}
        />
        {valueOf("monitor") && (
          <ValueField
            field={fields.monitorPort as FieldSpec}
            value={valueOf("monitorPort")}
            error={error}
            onChange={(monitorPort) => set({ monitor: true, monitorPort }, `monitor ${monitorPort || "every port"}`)}
          />
        )}
      </FieldGrid>
    </Card>
  );
}

export function Monitoring() {
  const ports = useTable("portQos");
  return (
    <>
      <BackgroundMonitor />
      <SettingsCard
        table="qosSettings"
        title="DLCS"
        note="Learns which user is at which address and port, from WINS packets."
        fields={["dlcs"]}
      />
      <PortSettingsCard
        title="DLCS ports"
        note="solid: snooping"
        lookOf={(port) => (ports.get({ port }).dlcs ? { fill: "solid", text: "snooping" } : {})}
      >
        {(keys) => <SettingField table="portQos" keys={keys} name="dlcs" />}
      </PortSettingsCard>
    </>
  );
}
