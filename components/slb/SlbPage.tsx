"use client";

import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { NO_INTERFACES, useInterfaces, withConfigured } from "../ip/interfaces";
import { Tabs } from "../ui/Tabs";
import { Failover } from "./Failover";
import { HealthChecks } from "./HealthChecks";
import { Pools } from "./Pools";

function VirtualServers() {
  const { routable, addressColumn } = useInterfaces();
  const owners = withConfigured(routable, useTable("slbVlans").rows);
  const [firstPool] = useTable("slbPools").rows;
  return (
    <>
      <SettingsCard table="slbSettings" title="Load balancing" fields={["enabled"]} />
      <RowsCard
        table="slbVips"
        title="Virtual servers"
        add="New virtual server"
        empty="A virtual server is the address that clients use. Make a pool of servers first, on the Pools tab."
        initial={{ pool: firstPool?.name }}
        fields={["name", "address", "pool", "mode", "enabled"]}
        onDemand={{
          Persistence: ["clientMask", "clientTimeout", "stickyMask", "stickyTimeout"],
          Availability: ["serviceCheck", "resetOnFailure", "maxConnections", "unit"],
        }}
        columns={["name", "address", "pool", "mode", "enabled"]}
      />
      <OwnerSettingsCard
        table="slbVlans"
        title="VLANs"
        note="Clients and nodes need separate VLANs that forward IP."
        owners={owners}
        columns={["vlan", addressColumn, "type"]}
        empty={NO_INTERFACES}
      />
    </>
  );
}

function Persistence() {
  return (
    <>
      <SettingsCard
        table="slbSettings"
        title="Persistence"
        note="Client and sticky persistence are switched on for each virtual server."
        fields={["persistenceLevel", "persistenceMethod", "proxyPersistence"]}
      />
      <RowsCard
        table="slbProxyRanges"
        title="Proxy ranges"
        add="New range"
        empty="Add the addresses of proxy servers that change a client's address from one request to the next."
      />
    </>
  );
}

export function SlbPage() {
  const gogo = (
    <RowsCard
      table="gogoGroups"
      title="GoGo groups"
      add="New group"
      empty="A GoGo group shares clients among directly attached servers with one IP and MAC address. It needs no pool."
    />
  );
  return (
    <Page>
      <Tabs
        tabs={{
          "Virtual servers": <VirtualServers />,
          Pools: <Pools />,
          "Health checks": <HealthChecks />,
          Persistence: <Persistence />,
          Failover: <Failover />,
          "GoGo mode": gogo,
        }}
      />
    </Page>
  );
}
