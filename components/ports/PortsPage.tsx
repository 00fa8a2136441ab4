"use client";

import { MODELS } from "@/lib/hardware/models";
import { count, onOff } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { useInventory } from "../faceplate/useInventory";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { useSwitch } from "../switch/context";
import { Tabs } from "../ui/Tabs";
import { PortSettings } from "./PortSettings";

function LoadSharing() {
  const isChassis = MODELS[useSwitch().model].slots > 0;
  return (
    <>
      <RowsCard
        table="sharingGroups"
        title="Load-sharing groups"
        note="Set up the far end too, or the links form a loop."
        add="New group"
        empty="A group makes several ports act as one faster link that survives the loss of a member."
        removalNote={({ master }) => <p>Port {master} keeps the group’s VLANs. The other ports will be in none.</p>}
      />
      <SettingsCard table="sharingPolicy" title="Policy" fields={isChassis ? undefined : ["addressFields"]} />
    </>
  );
}

function Mirroring() {
  return (
    <>
      <RowsCard
        table="monitorPorts"
        title="Monitor port"
        add="Choose the port"
        empty="Mirroring is off. Choose the port that the analyser is plugged into."
      />
      <RowsCard
        table="mirrorFilters"
        title="What is mirrored"
        add="Add filter"
        empty="Add a port, a VLAN, or one VLAN on one port."
        columns={[
          { header: "Port", value: (row) => row.port ?? "every port" },
          { header: "VLAN", value: (row) => row.vlan ?? "every VLAN" },
        ]}
      />
    </>
  );
}

function Redundancy() {
  const smart = useTable("smartRedundancy");
  return (
    <RowsCard
      table="redundantPorts"
      title="Redundant pairs"
      note="Give both ports the same VLANs, on this end of the links only."
      add="New pair"
      empty="A redundant port stays down until its primary's link fails, then takes over."
      columns={[
        "primary",
        "backup",
        { header: "Smart redundancy", value: ({ primary }) => onOff(smart.get({ port: primary }).enabled) },
      ]}
      more={({ primary }) => <SettingFields table="smartRedundancy" keys={[{ port: primary }]} />}
    />
  );
}

export function PortsPage() {
  const jumbo = (
    <SettingsCard
      table="framing"
      title="Jumbo frames"
      note="Turn them on for each port under Settings."
      fields={["jumboSize"]}
    />
  );
  return (
    <Page note={count(useInventory().data.length, "port")}>
      <Tabs
        tabs={{
          Settings: <PortSettings />,
          "Load sharing": <LoadSharing />,
          Mirroring: <Mirroring />,
          "Redundant ports": <Redundancy />,
          "Jumbo frames": jumbo,
        }}
      />
    </Page>
  );
}
