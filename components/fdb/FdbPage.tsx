"use client";

import Link from "next/link";
import type { PermanentEntry } from "@/lib/features/fdb/config";
import { useTable } from "../draft/tables";
import { fieldColumn } from "../forms/columns";
import { RowsCard } from "../forms/RowsCard";
import { Page } from "../frames/Page";
import { useHref } from "../switch/context";
import { Tabs } from "../ui/Tabs";
import { Learning } from "./Learning";
import { MacSecurity } from "./MacSecurity";

const FIELDS = {
  static: ["mac", "vlan", "kind", "ports", "egressProfile", "ingressProfile"],
  dynamic: ["mac", "vlan", "kind", "egressProfile", "ingressProfile"],
  blackhole: ["mac", "vlan", "kind"],
} as const;

const REMOVAL_NOTES = {
  static: "The address is then learned wherever it is heard, unless the port is restricted.",
  dynamic: "Its traffic loses these QoS profiles.",
  blackhole: "Traffic from and to this address flows again.",
};

function PermanentEntries() {
  const table = useTable("permanentFdbEntries");
  return (
    <RowsCard
      table="permanentFdbEntries"
      title="Permanent entries"
      note="They never age, and outlast a reboot."
      add="New entry"
      empty="Add an entry to tie an address to a port, give it a QoS profile, or discard its traffic."
      columns={[
        "mac",
        "vlan",
        "kind",
        "ports",
        fieldColumn<PermanentEntry>(table, "egressProfile", "Egress QoS"),
        fieldColumn<PermanentEntry>(table, "ingressProfile", "Ingress QoS"),
      ]}
      fields={({ kind }) => FIELDS[kind]}
      removalNote={({ kind }) => <p>{REMOVAL_NOTES[kind]}</p>}
    />
  );
}

export function FdbPage() {
  const learned = (
    <Link href={useHref()("statistics/fdb")} className="link">
      See the learned addresses
    </Link>
  );
  return (
    <Page note={learned}>
      <Tabs
        tabs={{
          "Permanent entries": <PermanentEntries />,
          "MAC address security": <MacSecurity />,
          "Aging and learning": <Learning />,
        }}
      />
    </Page>
  );
}
