"use client";

import { useMemo } from "react";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Tabs, useUrlState } from "../ui/Tabs";
import { Membership } from "./Membership";
import { VlanTable } from "./VlanTable";

const NO_TAG = 5000;

function Vlans() {
  const table = useTable("vlans");
  const [wanted, setWanted] = useUrlState("vlan");
  const vlans = useMemo(
    () =>
      table.rows.toSorted(
        (a, b) => (a.tag ?? NO_TAG + Number(a.builtIn !== null)) - (b.tag ?? NO_TAG + Number(b.builtIn !== null)),
      ),
    [table],
  );
  const current = table.find({ name: wanted ?? "" }) ?? vlans.find((vlan) => vlan.builtIn === "default");
  return (
    <>
      {current && <Membership vlan={current} />}
      <VlanTable vlans={vlans} current={current} onSelect={(vlan) => setWanted(vlan.name.trim())} />
    </>
  );
}

function ProtocolFilters() {
  const vlans = useTable("vlans").rows;
  const filters = useTable("protocols");
  return (
    <RowsCard
      table="protocols"
      title="Protocol filters"
      note="A port can be untagged in one VLAN for each filter."
      add="New filter"
      empty=""
      columns={[
        "name",
        "entries",
        {
          header: "Used by",
          value: ({ name }) => count(vlans.filter((vlan) => vlan.protocol === name).length, "VLAN"),
        },
      ]}
      canEdit={(filter) => !filters.isPermanent(filter)}
      removalNote={() => <p>A VLAN that loses its filter forwards no untagged traffic until it is given another.</p>}
    />
  );
}

function MacVlans() {
  return (
    <>
      <RowsCard
        table="macVlanPorts"
        title="Discovery ports"
        add="Add port"
        empty="Add a port here, and it joins whichever VLAN its station's MAC address is mapped to."
      />
      <RowsCard
        table="macVlanEntries"
        title="Mapped addresses"
        add="Map an address"
        empty="Map a station's MAC address to the VLAN that it should get."
      />
      <SettingsCard
        table="timedDownload"
        title="Timed download of mappings"
        note="Daily, and after a reboot. An emulated switch contacts only servers that the console's Settings allow."
      />
      <RowsCard
        table="downloadServers"
        title="Download servers"
        add="Add server"
        empty="Name the TFTP server and file that the daily download reads."
      />
    </>
  );
}

function Advanced() {
  return (
    <>
      <SettingsCard
        table="framing"
        title="vMAN tunnels"
        note="Set the EtherType to 88a8, enable jumbo frames on the trunks, and add customer ports untagged."
        fields={["ethertype", "jumboSize"]}
      />
      <RowsCard
        table="vlanMonitors"
        title="Per-port VLAN statistics"
        add="Monitor a VLAN"
        empty="Choose a port and up to four VLANs to count separately on it."
      />
    </>
  );
}

export function VlansPage() {
  return (
    <Page note={count(useTable("vlans").rows.length, "VLAN")}>
      <Tabs
        tabs={{
          VLANs: <Vlans />,
          "Protocol filters": <ProtocolFilters />,
          "MAC-based VLANs": <MacVlans />,
          "vMAN and monitoring": <Advanced />,
        }}
      />
    </Page>
  );
}
