"use client";

import { useState } from "react";
import type { CounterName, Rates, Traffic } from "@/lib/features/counters/counters";
import { comparePorts, sortPorts, type Port } from "@/lib/values/ports";
import { useTable } from "../draft/tables";
import { Page } from "../frames/Page";
import { useReading, useSwitch } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { Segments } from "../ui/fields";
import { formatBitRate } from "../ui/format";
import { TableCard } from "../ui/TableCard";
import { useUrlState } from "../ui/Tabs";
import { useTrendColumn } from "./useTrendColumn";

/** A VLAN's traffic on one port or on several. */
interface Metered {
  readonly name: string;
  readonly meters: readonly Traffic[];
}

type OnPort = Metered & { readonly port: Port };

const counted = ({ meters }: Metered, name: CounterName) => meters.reduce((sum, each) => sum + each.counters[name], 0);
const rate = ({ meters }: Metered, name: keyof Rates) => meters.reduce((sum, each) => sum + each.rates[name], 0);
const bytesMoved = (row: Metered) => counted(row, "rxBytes") + counted(row, "txBytes");
const busiestFirst = (a: Metered, b: Metered) => bytesMoved(b) - bytesMoved(a);

function unicast(row: Metered, way: "rx" | "tx"): number {
  return Math.max(0, counted(row, `${way}Packets`) - counted(row, `${way}Multicast`) - counted(row, `${way}Broadcast`));
}

/** A column for what is received and one for what is sent. */
function bothWays(title: string, amount: (row: Metered, way: "rx" | "tx") => number): Column<Metered>[] {
  return (["rx", "tx"] as const).map((way) => ({
    header: `${way === "rx" ? "Rx" : "Tx"} ${title}`,
    kind: "number",
    value: (row) => Math.floor(amount(row, way)),
  }));
}

const BIT_RATES = bothWays("Rate", (row, way) => rate(row, `${way}Bytes`) * 8).map((column): Column<Metered> => ({
  ...column,
  cell: (row) => formatBitRate(Number(column.value(row)) / 8),
}));

const COLUMNS = {
  traffic: [
    ...BIT_RATES,
    ...bothWays("Packets/s", (row, way) => rate(row, `${way}Packets`)),
    ...bothWays("Bytes", (row, way) => counted(row, `${way}Bytes`)),
  ],
  packets: [
    ...bothWays("Unicast", unicast),
    ...bothWays("Multicast", (row, way) => counted(row, `${way}Multicast`)),
    ...bothWays("Broadcast", (row, way) => counted(row, `${way}Broadcast`)),
  ],
};

const VIEWS = [
  { value: "traffic", label: "Rates and bytes" },
  { value: "packets", label: "Packets" },
] as const;

const NAME: Column<Metered> = { header: "VLAN", value: (row) => row.name };
const PORT: Column<OnPort> = { header: "Port", kind: "code", value: (row) => row.port };

export function VlanStatisticsPage() {
  const { name: switchName } = useSwitch();
  const traffic = useReading("vlanTraffic", { live: true });
  const vlans = useTable("vlans", "running");
  const monitors = useTable("vlanMonitors", "running").rows;
  const ports = useTable("ports", "running");
  const trend = useTrendColumn();
  const [view, setView] = useState<keyof typeof COLUMNS>("traffic");
  const [wanted = "", setWanted] = useUrlState("vlan");

  const byVlan = new Map(Object.entries(traffic ?? {}));
  const metersOf = (name: string) => byVlan.get(name.toLowerCase()) ?? {};
  function onPort(name: string, port: Port): OnPort {
    const meter = metersOf(name)[port];
    return { name, port, meters: meter ? [meter] : [] };
  }
  const rows = vlans.rows
    .map(({ name }) => ({ name, meters: Object.values(metersOf(name)).filter((each) => each !== undefined) }))
    .sort(busiestFirst);
  const current = vlans.find({ name: wanted })?.name ?? rows[0]?.name ?? "";
  const currentPorts = sortPorts(Object.keys(metersOf(current))).map((port) => onPort(current, port));
  const description: Column<OnPort> = { header: "Description", value: ({ port }) => ports.get({ port }).displayString };

  return (
    <Page
      refreshes
      actions={<Segments<keyof typeof COLUMNS> label="Columns" choices={VIEWS} value={view} onChange={setView} />}
    >
      {traffic && (
        <>
          <TableCard<Metered>
            title="VLAN counters"
            note="Busiest first. Choose one to see its ports."
            csv={`${switchName}-vlans`}
            rows={rows}
            columns={[
              NAME,
              { header: "Tag", kind: "code", value: ({ name }) => vlans.get({ name }).tag },
              trend,
              ...COLUMNS[view],
            ]}
            rowKey={(row) => row.name}
            empty=""
            onOpen={(row) => setWanted(row.name)}
            isSelected={(row) => row.name === current}
          />
          <TableCard<OnPort>
            title={`${current} by port`}
            csv={`${switchName}-vlan-${current}`}
            rows={currentPorts.sort(busiestFirst)}
            columns={[PORT, description, ...COLUMNS[view]]}
            rowKey={(row) => row.port}
            empty="This VLAN has carried nothing. Its ports appear once hosts in the lab send traffic in it."
          />
          <TableCard<OnPort>
            title="Per-port VLAN monitors"
            csv={`${switchName}-vlan-monitors`}
            rows={monitors.map(({ vlan, port }) => onPort(vlan, port)).sort((a, b) => comparePorts(a.port, b.port))}
            columns={[PORT, NAME, ...COLUMNS[view]]}
            rowKey={(row) => `${row.port} ${row.name}`}
            empty="A real switch counts a VLAN on a port only when told to. An administrator adds monitors under Configuration, Virtual LAN, vMAN and monitoring."
          />
        </>
      )}
    </Page>
  );
}
