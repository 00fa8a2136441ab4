"use client";

import type { TableRows } from "@/lib/switch/types";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Tabs } from "../ui/Tabs";
import { onOffColumn } from "./columns";
import { useIcmpColumn } from "./icmp";
import { NO_INTERFACES, useInterfaces, withConfigured } from "./interfaces";
import { Relay } from "./Relay";
import { TurnOnForAll } from "./TurnOnForAll";

function Arp() {
  const { facing } = useInterfaces();
  return (
    <>
      <RowsCard
        table="staticArpEntries"
        title="Static entries"
        add="Add entry"
        empty="Add an entry to tie an IP address to a MAC address for good."
        columns={["ip", "mac", { header: "VLAN", value: ({ ip }) => facing(ip) ?? "on no local subnet" }]}
      />
      <RowsCard
        table="proxyArpEntries"
        title="Proxy ARP"
        add="Add proxy"
        empty="Add a host or a network, and the switch answers ARP requests on its behalf."
        columns={["range", { header: "Answers with", value: ({ mac }) => mac ?? "own MAC", kind: "code" }, "always"]}
      />
      <SettingsCard table="arpSettings" title="Learned entries" />
    </>
  );
}

function Icmp() {
  const { all, addressColumn } = useInterfaces();
  return (
    <>
      <OwnerSettingsCard
        table="icmpInterfaces"
        title="Messages that each VLAN sends"
        owners={withConfigured(all, useTable("icmpInterfaces").rows)}
        empty={NO_INTERFACES}
        columns={["vlan", addressColumn, useIcmpColumn()]}
      />
      {all.length > 1 && <SettingsCard table="icmpInterfaces" keys={all} title="All those VLANs at once" />}
      <SettingsCard table="icmpSettings" title="Messages that the switch receives" />
    </>
  );
}

function RouterDiscovery() {
  const { all, addressColumn } = useInterfaces();
  return (
    <>
      <OwnerSettingsCard
        table="irdpInterfaces"
        title="Router discovery (IRDP)"
        note="Stored and exported; the emulator sends no advertisements."
        owners={withConfigured(all, useTable("irdpInterfaces").rows)}
        empty={NO_INTERFACES}
        tools={
          <TurnOnForAll table="irdpInterfaces" field="enabled">
            Advertise on all
          </TurnOnForAll>
        }
        columns={[
          "vlan",
          addressColumn,
          onOffColumn<TableRows["irdpInterfaces"]>("Advertisements", (row) => row.enabled),
        ]}
      />
      <SettingsCard table="irdpSettings" title="Advertisements" />
    </>
  );
}

export function IpServicesPage() {
  return (
    <Page>
      <Tabs
        tabs={{
          "DHCP and UDP relay": <Relay />,
          ARP: <Arp />,
          ICMP: <Icmp />,
          "Router discovery": <RouterDiscovery />,
        }}
      />
    </Page>
  );
}
