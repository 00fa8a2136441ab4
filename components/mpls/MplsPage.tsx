"use client";

import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";

function Interfaces() {
  const [interfaces, settings] = [useTable("ipInterfaces"), useTable("mplsVlans").rows];
  const offered = useTable("vlans").rows.filter(
    ({ name, address, builtIn }) =>
      (address !== null && builtIn !== "mgmt" && interfaces.get({ vlan: name }).forwarding) ||
      settings.some(({ vlan }) => vlan === name),
  );
  return (
    <>
      <SettingsCard table="mpls" title="Label switching" fields={["enabled", "php", "propagateTtl"]} />
      <OwnerSettingsCard
        table="mplsVlans"
        title="VLANs"
        note="Run LDP on every VLAN that faces the backbone."
        owners={offered.map(({ name }) => ({ vlan: name }))}
        empty="MPLS needs a VLAN that has an address and forwards IP. Set one up under IP Forwarding."
      />
    </>
  );
}

function Ldp() {
  return (
    <>
      <SettingsCard table="ldpDirectRoutes" title="Directly attached networks" />
      <OwnerSettingsCard
        table="ldpExportedRoutes"
        title="Routes exported into OSPF"
        note="These always get the implicit null label."
        owners={[{ origin: "static" }, { origin: "rip" }]}
        empty=""
      />
      <SettingsCard table="mpls" title="Timers" fields={["helloHold", "helloInterval"]} />
    </>
  );
}

export function MplsPage() {
  return (
    <Page>
      <Tabs
        tabs={{
          Interfaces: <Interfaces />,
          LDP: <Ldp />,
          QoS: (
            <OwnerSettingsCard
              table="mplsQosMaps"
              title="Priority mappings"
              note="802.1p priority to EXP bits where a path starts, and back at each router after that. Stored only."
              owners={[{ direction: "dot1p-to-exp" }, { direction: "exp-to-dot1p" }]}
              empty=""
            />
          ),
          Tunnels: (
            <RowsCard
              table="tlsTunnels"
              title="TLS tunnels"
              note="Stored only: the lab carries no frames through them."
              add="New tunnel"
              empty="A tunnel joins a VLAN here to one on another switch. Add one at each end, with the labels crossed."
            />
          ),
        }}
      />
    </Page>
  );
}
