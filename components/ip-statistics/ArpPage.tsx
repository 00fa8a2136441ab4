"use client";

import type { ReadingValues } from "@/lib/switch/types";
import { Page } from "../frames/Page";
import { VLAN_COLUMN } from "../ip/columns";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { useUrlState } from "../ui/Tabs";
import { ClearCache } from "./ClearCache";
import { HOST_COLUMNS, PORT_COLUMN } from "./hosts";
import { ReadingCard } from "./ReadingCard";

const COLUMNS: Column<ReadingValues["arpTable"][number]>[] = [
  ...HOST_COLUMNS,
  { ...VLAN_COLUMN, value: ({ vlan, subVlan }) => (subVlan ? `${vlan} (${subVlan})` : vlan) },
  PORT_COLUMN,
  { header: "Kind", value: (row) => (row.isStatic ? "Static" : "Learned") },
  { header: "Age (min)", value: (row) => (row.isStatic ? null : row.age), kind: "number" },
];

export function ArpPage() {
  const entries = useReading("arpTable", { live: true });
  const [filter] = useUrlState("filter");
  const learned = entries?.filter(({ isStatic }) => !isStatic) ?? [];
  return (
    <Page refreshes actions={<ClearCache command="clear iparp" learned={learned} />}>
      <ReadingCard
        key={filter}
        title="ARP table"
        note={entries && `${learned.length} learned, ${entries.length - learned.length} static`}
        initialFilter={filter}
        rows={entries}
        columns={COLUMNS}
        empty="The switch learns an entry when it routes for a host in the lab, or the host talks to it."
      />
    </Page>
  );
}
