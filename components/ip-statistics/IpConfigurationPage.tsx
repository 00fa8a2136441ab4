"use client";

import type { ReadingValues } from "@/lib/switch/types";
import { onOff } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { ADDRESS_COLUMN, onOffColumn, UP_COLUMN, VLAN_COLUMN } from "../ip/columns";
import { useIcmpColumn } from "../ip/icmp";
import { NO_INTERFACES } from "../ip/interfaces";
import { broadcastOptions } from "../ip/RouterInterfaces";
import { useReading } from "../switch/context";
import { Card, CardRow } from "../ui/Card";
import { Facts } from "../ui/Facts";
import { ReadingCard } from "./ReadingCard";

type State = ReadingValues["ipConfiguration"];
type Interface = State["interfaces"][number];

function optionsOf(row: Interface): string {
  const broadcasts = broadcastOptions(row);
  const options = [
    row.loopback && "loopback",
    row.irdp && "IRDP",
    broadcasts && `directed broadcasts ${broadcasts}`,
    row.udpProfile && `UDP profile ${row.udpProfile}`,
    ...row.secondaries.map((address) => `secondary ${address}`),
  ];
  return options.filter(Boolean).join("; ");
}

function SwitchWide({ state }: { state: State }) {
  const { bootpRelay, irdp } = state;
  return (
    <CardRow>
      <Card title="Routing">
        <Facts
          facts={[
            ["IP routing", onOff(state.routing)],
            ["Route sharing", onOff(state.routeSharing)],
            ["Multinetting", onOff(state.multinetting)],
            ["Obey redirects", onOff(state.useRedirects)],
            ["Interface down", state.downVlanAction],
            ["IP FDB ageing", state.ipfdbAgingTime === 0 ? "Never" : `${state.ipfdbAgingTime} s`],
            ["When a route is added", state.ipfdbRouteAdd],
          ]}
        />
      </Card>
      <Card title="Services">
        <Facts
          facts={[
            ["DHCP relay", onOff(bootpRelay.enabled)],
            ["Relay servers", bootpRelay.servers.join(", ")],
            ["UDP echo server", onOff(state.udpEcho)],
            ["IRDP address", irdp.destination],
            ["IRDP interval", `${irdp.minInterval} to ${irdp.maxInterval} s`],
            ["IRDP lifetime", `${irdp.lifetime} s`],
            ["IRDP preference", irdp.preference],
          ]}
        />
      </Card>
    </CardRow>
  );
}

export function IpConfigurationPage() {
  const state = useReading("ipConfiguration", { live: true });
  const icmp = useIcmpColumn();
  return (
    <Page note="As it is running">
      <ReadingCard<Interface>
        title="Router interfaces"
        rows={state?.interfaces}
        empty={NO_INTERFACES}
        columns={[
          VLAN_COLUMN,
          ADDRESS_COLUMN,
          UP_COLUMN,
          onOffColumn<Interface>("Forwarding", (row) => row.forwarding),
          { header: "MTU", value: (row) => row.mtu, kind: "code" },
          { header: icmp.header, value: (row) => icmp.value(row.icmp) },
          { header: "Options", value: optionsOf, kind: "prose" },
        ]}
      />
      {state && <SwitchWide state={state} />}
    </Page>
  );
}
