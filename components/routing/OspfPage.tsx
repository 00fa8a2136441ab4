"use client";

import type { TableRows } from "@/lib/switch/types";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { FullL3Only } from "../frames/FullL3Only";
import { Page } from "../frames/Page";
import { NO_INTERFACES } from "../ip/interfaces";
import { TurnOnForAll } from "../ip/TurnOnForAll";
import { Tabs } from "../ui/Tabs";
import { useMembers } from "./members";
import { OspfAreas } from "./OspfAreas";
import { methodLabel } from "./OspfAuthentication";
import { OspfLinks } from "./OspfLinks";
import { DefaultRouteCard, ExportsCard } from "./Redistribution";

export function linkTypeOf({ linkType, passive }: Pick<TableRows["ospfInterfaces"], "linkType" | "passive">): string {
  return passive ? "passive" : linkType;
}

function Interfaces() {
  const isEnabled = useTable("ospfSettings").get().enabled;
  const { owners, leading } = useMembers("OSPF", useTable("ospfInterfaces").rows, isEnabled);
  return (
    <>
      <SettingsCard table="ospfSettings" title="Router" fields={["enabled", "routerId"]} />
      <OwnerSettingsCard
        table="ospfInterfaces"
        title="OSPF interfaces"
        owners={owners}
        empty={NO_INTERFACES}
        tools={
          <TurnOnForAll table="ospfInterfaces" field="enabled">
            Run on all
          </TurnOnForAll>
        }
        columns={[
          ...leading,
          "area",
          { header: "Link", value: linkTypeOf },
          "cost",
          { header: "Authentication", value: methodLabel },
        ]}
        fields={["enabled", "area", "passive", "linkType", "cost", "priority", "neighbours"]}
        more={({ vlan }) => <SettingFields table="ipInterfaces" keys={[{ vlan }]} fields={["forwarding"]} />}
      />
    </>
  );
}

function Redistribution() {
  return (
    <>
      <ExportsCard table="ospfExports" protocol="OSPF" />
      <DefaultRouteCard table="ospfDefaultRoute" />
      <RowsCard
        table="ospfAseSummaries"
        title="External summaries"
        add="Add summary"
        empty="A summary advertises one range in place of the exported routes in it."
      />
      <SettingsCard table="ospfSettings" title="Export filters" fields={["asbrFilter", "directFilter"]} />
    </>
  );
}

function Tuning() {
  return (
    <>
      <SettingsCard
        table="ospfSettings"
        title="Automatic costs"
        note="Use the same on every router."
        fields={["cost10M", "cost100M", "cost1G", "cost10G"]}
      />
      <SettingsCard
        table="ospfSettings"
        title="Link-state database"
        fields={["spfHoldTime", "lsaBatchInterval", "aseLimit", "aseTimeout", "opaqueLsa"]}
      />
    </>
  );
}

export function OspfPage() {
  const running = useTable("ospfInterfaces").rows.filter(({ enabled }) => enabled);
  return (
    <Page note={useTable("ospfSettings").get().enabled ? `On, in ${count(running.length, "VLAN")}` : "Off"}>
      <FullL3Only what="OSPF">
        <Tabs
          tabs={{
            Interfaces: <Interfaces />,
            Areas: <OspfAreas />,
            "Authentication and timers": <OspfLinks />,
            Redistribution: <Redistribution />,
            Tuning: <Tuning />,
          }}
        />
      </FullL3Only>
    </Page>
  );
}
