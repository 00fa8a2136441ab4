"use client";

import type { FlowFilter } from "@/lib/features/flowstats/config";
import type { Port } from "@/lib/values/ports";
import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { PortSettingsCard } from "../forms/PortSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Notice } from "../ui/Notice";
import { Tabs } from "../ui/Tabs";

function Collection() {
  const [ports, filters] = [useTable("flowPorts"), useTable("flowFilters").rows];
  const isOn = useTable("flowStats").get().enabled;

  function lookOf(port: Port): PortLook {
    const { enabled, timeout } = ports.get({ port });
    if (!enabled) return {};
    const isFiltered = filters.some((filter) => filter.port === port);
    const text = `records ${isFiltered ? "filtered" : "all"} flows, exported after ${count(timeout, "minute")}`;
    return { fill: isFiltered ? "striped" : "solid", text };
  }

  return (
    <>
      <SettingsCard table="flowStats" title="Export" note="NetFlow version 1 records of incoming TCP and UDP flows." />
      {!isOn && ports.rows.some(({ enabled }) => enabled) && (
        <Notice kind="warning">These ports record nothing until flow statistics are switched on.</Notice>
      )}
      <PortSettingsCard title="Ports" note="solid: records every flow · striped: has filters" lookOf={lookOf}>
        {(keys) => <SettingFields table="flowPorts" keys={keys} />}
      </PortSettingsCard>
    </>
  );
}

function Collectors() {
  const collectors = useTable("flowCollectors").rows;
  const mentions = [...collectors, ...useTable("flowFilters").rows, ...useTable("flowGroups").rows];
  const groups = [...new Set(mentions.map(({ group }) => group))].sort((a, b) => a - b);
  const sizeOf = (group: number) => collectors.filter((collector) => collector.group === group).length;
  return (
    <>
      <RowsCard
        table="flowCollectors"
        title="Collectors"
        add="New collector"
        empty="Records have nowhere to go. Add a collector to group 1, which ports without filters export to."
        fields={["host", "udpPort", "group"]}
        columns={["host", "udpPort", "group"]}
      />
      {groups.length > 0 && (
        <OwnerSettingsCard
          table="flowGroups"
          title="Export groups"
          note="A group shares its records among up to eight collectors."
          owners={groups.map((group) => ({ group }))}
          columns={["group", { header: "Collectors", value: ({ group }) => sizeOf(group) || "None" }, "pingCheck"]}
          empty=""
        />
      )}
    </>
  );
}

/** `10.0.1.0/24 port 80`, leaving out what matches anything. */
function endpoint(network: string, port: string): string {
  const address = network === "0.0.0.0/0" ? "any" : network;
  return port === "0/0" ? address : `${address} port ${port.replace(/\/32$/, "")}`;
}

function Filters() {
  return (
    <RowsCard
      table="flowFilters"
      title="Filters"
      note="A port with filters records only the flows that one of them matches."
      add="New filter"
      empty="Each collecting port records every flow. Add a filter to record only some, or to send them to another group."
      initial={{ filter: 1 }}
      fields={[
        "port",
        "filter",
        "protocol",
        "sourceIp",
        "sourcePort",
        "destIp",
        "destPort",
        "group",
        "aggregation",
        "enabled",
      ]}
      columns={[
        "port",
        { header: "Filter", kind: "code", value: ({ filter }) => filter },
        "protocol",
        { header: "From", kind: "code", value: (row: FlowFilter) => endpoint(row.sourceIp, row.sourcePort) },
        { header: "To", kind: "code", value: (row: FlowFilter) => endpoint(row.destIp, row.destPort) },
        "group",
        "aggregation",
        "enabled",
      ]}
    />
  );
}

export function FlowStatisticsPage() {
  return (
    <Page>
      <Tabs
        tabs={{
          Collection: <Collection />,
          Collectors: <Collectors />,
          Filters: <Filters />,
        }}
      />
    </Page>
  );
}
