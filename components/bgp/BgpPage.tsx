"use client";

import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { FullL3Only } from "../frames/FullL3Only";
import { Page } from "../frames/Page";
import { ExportsCard } from "../routing/Redistribution";
import { Tabs } from "../ui/Tabs";
import { BgpNeighbours, BgpPeerGroups } from "./BgpPeers";

function Neighbours() {
  return (
    <>
      <SettingsCard table="bgpSettings" title="Router" fields={["enabled", "asNumber", "routerId"]} />
      <BgpNeighbours />
    </>
  );
}

function Advertised() {
  return (
    <>
      <RowsCard
        table="bgpNetworks"
        title="Networks"
        add="Add network"
        empty="Name the networks of this AS that neighbours should learn."
      />
      <ExportsCard table="bgpExports" protocol="BGP" />
      <RowsCard
        table="bgpAggregates"
        title="Aggregates"
        add="Add aggregate"
        empty="An aggregate advertises one route for all those inside a prefix."
      />
      <SettingsCard table="bgpSettings" title="Aggregation" fields={["aggregation"]} />
    </>
  );
}

function AutonomousSystem() {
  return (
    <>
      <SettingsCard
        table="bgpSettings"
        title="Route selection"
        fields={["localPreference", "med", "synchronization"]}
      />
      <SettingsCard
        table="bgpSettings"
        title="Confederation and reflection"
        note="Changing either ID restarts every session."
        fields={["confederationId", "confederationPeers", "clusterId"]}
      />
    </>
  );
}

export function BgpPage() {
  const neighbours = useTable("bgpNeighbours").rows.filter(({ enabled }) => enabled);
  return (
    <Page note={useTable("bgpSettings").get().enabled ? `On, with ${count(neighbours.length, "neighbour")}` : "Off"}>
      <FullL3Only what="BGP">
        <Tabs
          tabs={{
            Neighbours: <Neighbours />,
            "Peer groups": <BgpPeerGroups />,
            "Advertised routes": <Advertised />,
            "Autonomous system": <AutonomousSystem />,
          }}
        />
      </FullL3Only>
    </Page>
  );
}
