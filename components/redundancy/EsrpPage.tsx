"use client";

import type { Port } from "@/lib/values/ports";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { PortSettingsCard } from "../forms/PortSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";
import { RestartCard, TrackingCards } from "./FailoverCards";

function VlansCard() {
  const vlans = useTable("vlans");
  const owners = vlans.rows.filter(({ builtIn }) => builtIn === null).map(({ name }) => ({ vlan: name }));
  return (
    <OwnerSettingsCard
      table="esrpVlans"
      title="VLANs"
      note="Only the master switches and routes for a VLAN."
      owners={owners}
      empty="ESRP cannot run on a built-in VLAN. Create one under Virtual LAN, with the same address on each switch."
      columns={[
        "vlan",
        { header: "Address", kind: "code", value: ({ vlan }) => vlans.find({ name: vlan })?.address ?? null },
        "enabled",
        "priority",
        "algorithm",
        "group",
        "timer",
      ]}
    />
  );
}

function PortModesCard() {
  const modes = useTable("esrpPorts");
  function lookOf(port: Port): PortLook {
    const { mode, dontCount } = modes.get({ port });
    const text = `${mode}${dontCount ? ", not counted" : ""}`;
    if (mode === "host") return { fill: dontCount ? "striped" : "solid", text };
    return { fill: dontCount ? "outlined" : undefined, text };
  }
  return (
    <PortSettingsCard
      title="Host attach"
      note="solid: host · striped: host, not counted · outlined: not counted"
      lookOf={lookOf}
    >
      {(keys) => <SettingFields table="esrpPorts" keys={keys} />}
    </PortSettingsCard>
  );
}

export function EsrpPage() {
  const running = useTable("esrpVlans")
    .rows.filter(({ enabled }) => enabled)
    .map(({ vlan }) => vlan);
  const first = running.length > 0 ? { vlan: running[0] } : undefined;
  return (
    <Page note="Up to four switches share a VLAN and its address; one forwards and the rest stand by.">
      <Tabs
        tabs={{
          VLANs: <VlansCard />,
          Tracking: (
            <>
              <TrackingCards vlans={running} routesLost="all" />
              <RowsCard
                table="failoverPriorities"
                title="Failover priorities"
                add="Add failover"
                initial={first}
                empty="None. Add one to lower the priority when hardware fails, or a routing protocol has no routes."
              />
            </>
          ),
          Ports: (
            <>
              <PortModesCard />
              <RestartCard vlans={running} protocol="ESRP" />
            </>
          ),
          Domains: (
            <RowsCard
              table="esrpMembers"
              title="Domain members"
              add="Add member"
              initial={first && { master: first.vlan }}
              empty="No members. Add VLANs here to have them fail over with an ESRP VLAN, without elections of their own."
              removalNote={() => "Every switch then forwards for the member VLAN, which may make a loop."}
            />
          ),
        }}
      />
    </Page>
  );
}
