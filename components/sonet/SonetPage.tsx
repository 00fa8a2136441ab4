"use client";

import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingFields } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";
import { NO_SONET_PORTS, POS, SONET, usePortsOfKind } from "./ports";
import { PosFlowFilters } from "./PosFlowFilters";
import { SonetQos } from "./SonetQos";
import { SonetTags } from "./SonetTags";

function Lines() {
  const ports = usePortsOfKind(SONET);
  const pos = usePortsOfKind(POS);
  const looping = usePortsOfKind(["oc12"]);
  return (
    <OwnerSettingsCard
      table="sonet"
      title="Lines"
      note="A line comes up only if both ends agree on its framing and payload."
      owners={ports}
      empty={NO_SONET_PORTS}
      columns={["port", "framing", "clocking", "signalFail", "signalDegrade", "loop"]}
      fields={["framing", "clocking", "signalFail", "signalDegrade"]}
      more={(row) => (
        <>
          {pos.some(({ port }) => port === row.port) && <SettingFields table="posFraming" keys={[row]} />}
          {looping.some(({ port }) => port === row.port) && (
            <SettingFields table="sonet" keys={[row]} fields={["loop"]} />
          )}
        </>
      )}
    />
  );
}

function Identifiers() {
  return (
    <OwnerSettingsCard
      table="sonet"
      title="Traces and labels"
      note="What each port tells the far end about itself."
      owners={usePortsOfKind(SONET)}
      empty={NO_SONET_PORTS}
      fields={["pathTrace", "sectionByte", "sectionTrace", "signalLabel"]}
    />
  );
}

export function SonetPage() {
  const hasPos = usePortsOfKind(POS).length > 0;
  return (
    <Page>
      <Tabs
        tabs={{
          Lines: <Lines />,
          Identifiers: <Identifiers />,
          "VLAN Tags": <SonetTags />,
          "RED and DiffServ": <SonetQos />,
          "Flow Filters": hasPos && <PosFlowFilters />,
        }}
      />
    </Page>
  );
}
