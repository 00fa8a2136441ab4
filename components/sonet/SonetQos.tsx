import { useState } from "react";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields } from "../forms/Settings";
import { classOf, CODE_POINTS } from "../qos/code-points";
import { Select } from "../ui/fields";
import { NO_SONET_PORTS, SONET, usePortsOfKind } from "./ports";

function DropLevels() {
  const ports = usePortsOfKind(SONET).map(({ port }) => port);
  const [chosen, setChosen] = useState<string>();
  const port = ports.find((each) => each === chosen) ?? ports[0];
  const choices = ports.map((each) => ({ value: each, label: `Port ${each}` }));
  return (
    <OwnerSettingsCard
      table="diffservProfiles"
      title="Drop probability by code point"
      owners={port ? CODE_POINTS.map((codePoint) => ({ port, codePoint })) : []}
      empty={NO_SONET_PORTS}
      columns={[
        "codePoint",
        { header: "QoS profile", value: (row) => row.profile ?? `QP${classOf(row.codePoint) + 1}` },
        { header: "RED drop probability", value: (row) => row.drop ?? "low" },
      ]}
      tools={<Select aria-label="Port" className="w-32" choices={choices} value={port} onChange={setChosen} />}
    />
  );
}

export function SonetQos() {
  const qos = useTable("portQos");
  return (
    <>
      <OwnerSettingsCard
        table="weightedRed"
        title="Weighted RED"
        note="Stored and exported. The lab drops packets only from a full queue."
        owners={usePortsOfKind(SONET)}
        empty={NO_SONET_PORTS}
        columns={[
          "port",
          {
            header: "Queues",
            value: ({ port, queues }) => (qos.get({ port }).red ? "All" : queues.join(", ") || "None"),
          },
          "low",
          "high",
          "minThreshold",
        ]}
        fields={["low", "high", "minThreshold"]}
        more={({ port }) => (
          <>
            <SettingFields table="portQos" keys={[{ port }]} fields={["red"]} />
            {!qos.get({ port }).red && <SettingFields table="weightedRed" keys={[{ port }]} fields={["queues"]} />}
          </>
        )}
      />
      <RowsCard
        table="dscpMappings"
        title="Code point mapping"
        add="Add code point mapping"
        empty="Code points cross unchanged. Add a mapping where the far network marks its classes differently."
      />
      <DropLevels />
    </>
  );
}
