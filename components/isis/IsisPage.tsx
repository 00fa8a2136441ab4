"use client";

import type { TableRows } from "@/lib/switch/types";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { FullL3Only } from "../frames/FullL3Only";
import { Page } from "../frames/Page";
import { NO_INTERFACES, useInterfaces, withConfigured } from "../ip/interfaces";
import { Tabs } from "../ui/Tabs";
import { AuthenticationFields } from "./IsisAuthentication";
import { IsisArea, Level1, Level2 } from "./IsisLevels";

type Interface = TableRows["isisInterfaces"];

const LEVELS = { "level-1": [1], "level-1-2": [1, 2], "level-2-only": [2] } as const;
const levelsOf = ({ level }: Interface): readonly (1 | 2)[] => (level ? LEVELS[level] : []);

function levelFields(row: Interface) {
  const { vlan } = row;
  return (
    <>
      {levelsOf(row).map((level) => (
        <div key={level} className="flex flex-col gap-3.5 border-t pt-3">
          <SettingFields table="isisInterfaces" keys={[{ vlan }]} fields={[`cost${level}`]} />
          <AuthenticationFields table="isisInterfaces" rowKey={{ vlan }} level={level} />
        </div>
      ))}
      <SettingFields table="ipInterfaces" keys={[{ vlan }]} fields={["forwarding"]} />
    </>
  );
}

function Interfaces() {
  const { routable, addressColumn } = useInterfaces();
  const perLevel = (row: Interface, value: (level: 1 | 2) => string | number) => levelsOf(row).map(value).join(" / ");
  return (
    <>
      <SettingsCard table="isisSettings" title="Router" />
      <IsisArea />
      <OwnerSettingsCard
        table="isisInterfaces"
        title="IS-IS interfaces"
        owners={withConfigured(routable, useTable("isisInterfaces").rows)}
        empty={NO_INTERFACES}
        columns={[
          "vlan",
          addressColumn,
          "level",
          { header: "Cost", value: (row) => perLevel(row, (level) => row[`cost${level}`]), kind: "code" },
          { header: "Authentication", value: (row) => perLevel(row, (level) => row[`method${level}`] ?? "none") },
        ]}
        fields={["level"]}
        more={levelFields}
      />
    </>
  );
}

export function IsisPage() {
  const running = useTable("isisInterfaces").rows.filter(({ level }) => level !== null);
  return (
    <Page note={useTable("isisSettings").get().enabled ? `On, in ${count(running.length, "VLAN")}` : "Off"}>
      <FullL3Only what="IS-IS">
        <Tabs tabs={{ Interfaces: <Interfaces />, "Level 1": <Level1 />, "Level 2": <Level2 /> }} />
      </FullL3Only>
    </Page>
  );
}
