"use client";

import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { withConfigured } from "../ip/interfaces";
import { Tabs } from "../ui/Tabs";

const NO_NETWORKS = "No VLAN has a NetID yet. Add one under Networks.";

function Advertising() {
  const networks = useTable("ipxInterfaces").rows.map(({ vlan }) => ({ vlan }));
  return (
    <>
      <SettingsCard table="ipxSettings" title="Router" />
      <OwnerSettingsCard
        table="ipxRip"
        title="RIP"
        owners={withConfigured(networks, useTable("ipxRip").rows)}
        empty={NO_NETWORKS}
        columns={["vlan", "enabled", "importFilter", "exportFilter", "updateInterval"]}
      />
      <OwnerSettingsCard
        table="ipxSap"
        title="SAP"
        owners={withConfigured(networks, useTable("ipxSap").rows)}
        empty={NO_NETWORKS}
        columns={["vlan", "enabled", "gnsReply", "importFilter", "exportFilter", "updateInterval"]}
      />
    </>
  );
}

export function IpxPage() {
  const { length } = useTable("ipxInterfaces").rows;
  const networks = (
    <RowsCard
      table="ipxInterfaces"
      title="IPX networks"
      add="Add network"
      empty="Give a VLAN a NetID. Routing, RIP and SAP start on it at once."
    />
  );
  const fixed = (
    <>
      <RowsCard
        table="ipxStaticRoutes"
        title="Static routes"
        add="Add route"
        empty="Add a route to a network that no router advertises."
      />
      <RowsCard
        table="ipxStaticServices"
        title="Static services"
        add="Add service"
        empty="Add a service that no server advertises."
      />
    </>
  );
  return (
    <Page note={length > 0 ? `On, in ${count(length, "VLAN")}` : "Off"}>
      <Tabs tabs={{ Networks: networks, "RIP and SAP": <Advertising />, "Static routes and services": fixed }} />
    </Page>
  );
}
