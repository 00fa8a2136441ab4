"use client";

import Link from "next/link";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { useHref } from "../switch/context";
import { Tabs } from "../ui/Tabs";

const ORIGINS = [
  "direct",
  "static",
  "ospf-intra",
  "ospf-inter",
  "ospf-extern1",
  "ospf-extern2",
  "rip",
  "e-bgp",
  "i-bgp",
] as const;

function RouteMarks() {
  const entries = useTable("routeMapEntries").rows;
  const href = useHref();
  function marksOf(name: string | null): string | null {
    const marks = entries
      .filter(({ map }) => map === name)
      .flatMap(({ accountingBin, lookup }) => [accountingBin === null ? null : `bin ${accountingBin}`, lookup]);
    return [...new Set(marks.filter(Boolean))].join(", ") || null;
  }
  const link = (
    <Link href={href("configuration/route-maps")} prefetch={false} className="underline">
      route map
    </Link>
  );
  return (
    <OwnerSettingsCard
      table="routeTableMaps"
      title="Bins and methods by route"
      note={<>A {link} gives routes their bin or routing method. Other routes count in bin 0.</>}
      owners={ORIGINS.map((origin) => ({ origin }))}
      columns={["origin", "map", { header: "Sets", value: ({ map }) => marksOf(map) }]}
      empty=""
    />
  );
}

function VlanMethods() {
  const methods = useTable("lpmVlans");
  const routed = useTable("vlans").rows.filter(
    ({ name, address, builtIn }) => (address !== null && builtIn !== "mgmt") || methods.get({ vlan: name }).enabled,
  );
  return (
    <OwnerSettingsCard
      table="lpmVlans"
      title="Routing method by VLAN"
      note="LPM suits a VLAN that leads to very many hosts, such as an Internet uplink. Each module carries 4 Gb/s."
      owners={routed.map(({ name }) => ({ vlan: name }))}
      empty="No VLAN has an IP address. Give one an address under Virtual LAN."
    />
  );
}

export function RoutingModulePage() {
  return (
    <Page>
      <SettingsCard
        table="moduleRouting"
        title="What the module does"
        note="Neither runs beside server load balancing."
      />
      <Tabs
        tabs={{
          Routes: <RouteMarks />,
          VLANs: <VlanMethods />,
          Debugging: (
            <SettingsCard
              table="moduleTracing"
              title="Debug tracing"
              note="Stored only: the emulator logs no traces."
            />
          ),
        }}
      />
    </Page>
  );
}
