"use client";

import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { NO_INTERFACES } from "../ip/interfaces";
import { TurnOnForAll } from "../ip/TurnOnForAll";
import { Tabs } from "../ui/Tabs";
import { useMembers } from "./members";
import { DefaultRouteCard, ExportsCard } from "./Redistribution";

function Interfaces() {
  const { owners, leading } = useMembers("RIP", useTable("ripInterfaces").rows, useTable("ripSettings").get().enabled);
  return (
    <>
      <SettingsCard table="ripSettings" title="Router" fields={["enabled"]} />
      <OwnerSettingsCard
        table="ripInterfaces"
        title="RIP interfaces"
        owners={owners}
        empty={NO_INTERFACES}
        tools={
          <TurnOnForAll table="ripInterfaces" field="enabled">
            Run on all
          </TurnOnForAll>
        }
        columns={[
          ...leading,
          "txMode",
          "rxMode",
          "cost",
          {
            header: "Filters",
            value: (row) => [row.trustedGateway, row.importFilter, row.exportFilter].filter(Boolean).join(", "),
          },
        ]}
        more={({ vlan }) => <SettingFields table="ipInterfaces" keys={[{ vlan }]} fields={["forwarding"]} />}
      />
    </>
  );
}

export function RipPage() {
  const running = useTable("ripInterfaces").rows.filter(({ enabled }) => enabled);
  const redistribution = (
    <>
      <ExportsCard table="ripExports" protocol="RIP" />
      <DefaultRouteCard table="ripDefaultRoute" />
    </>
  );
  const tuning = (
    <>
      <SettingsCard
        table="ripSettings"
        title="Updates"
        fields={["splitHorizon", "poisonReverse", "triggerUpdate", "aggregation"]}
      />
      <SettingsCard
        table="ripSettings"
        title="Timers"
        note="Use the same on every router."
        fields={["updateTime", "routeTimeout", "garbageTime"]}
      />
    </>
  );
  return (
    <Page note={useTable("ripSettings").get().enabled ? `On, in ${count(running.length, "VLAN")}` : "Off"}>
      <Tabs tabs={{ Interfaces: <Interfaces />, Redistribution: redistribution, "Updates and timers": tuning }} />
    </Page>
  );
}
