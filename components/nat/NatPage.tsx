"use client";

import type { NatRule } from "@/lib/features/nat/config";
import { compareNatural } from "@/lib/values/names";
import { useTable } from "../draft/tables";
import { OwnerSettingsCard } from "../forms/OwnerSettingsCard";
import { RowsCard } from "../forms/RowsCard";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { NO_INTERFACES, useInterfaces, withConfigured } from "../ip/interfaces";
import { Notice } from "../ui/Notice";
import { Tabs } from "../ui/Tabs";
import { withPort } from "./wording";

function mappingOf({ protocol, mapping, ports }: NatRule): string {
  const carried = protocol === "both" ? "TCP/UDP" : protocol?.toUpperCase();
  return [mapping ?? "whole address", carried, ports].filter(Boolean).join(" ");
}

function Rules() {
  const roles = useTable("natVlans");
  const rules = useTable("natRules").rows.toSorted(
    (a, b) => compareNatural(a.vlan, b.vlan) || (a.position ?? 0) - (b.position ?? 0),
  );
  const stray = rules.find(({ vlan }) => roles.get({ vlan }).role !== "outside");
  return (
    <>
      {stray && <Notice kind="warning">The rules of {stray.vlan} do nothing until it is an outside VLAN.</Notice>}
      <RowsCard
        table="natRules"
        title="Rules"
        note="The first that matches is used. Traffic that none matches is routed untranslated."
        add="New rule"
        empty="Nothing is translated. Mark an inside and an outside VLAN above, then add a rule."
        rows={rules}
        initial={{ vlan: roles.rows.find(({ role }) => role === "outside")?.vlan }}
        fields={({ mapping }) => [
          "vlan",
          "source",
          "to",
          "mapping",
          "protocol",
          ...(mapping === "portmap" ? (["ports"] as const) : []),
          "position",
        ]}
        onDemand={{ "Narrower match": ["sourcePort", "destination", "destinationPort"] }}
        columns={[
          "vlan",
          { header: "No.", kind: "code", value: (row: NatRule) => row.position },
          { header: "From", kind: "code", value: (row: NatRule) => withPort(row.source, row.sourcePort) },
          { header: "To", kind: "code", value: (row: NatRule) => withPort(row.destination, row.destinationPort) },
          "to",
          { header: "Mapping", kind: "prose", value: mappingOf },
        ]}
      />
    </>
  );
}

function Translation() {
  const { routable, addressColumn } = useInterfaces();
  const owners = withConfigured(routable, useTable("natVlans").rows);
  return (
    <>
      <SettingsCard table="natSettings" title="Address translation" fields={["enabled"]} />
      <OwnerSettingsCard
        table="natVlans"
        title="VLANs"
        owners={owners}
        columns={["vlan", addressColumn, "role"]}
        empty={NO_INTERFACES}
      />
      <Rules />
    </>
  );
}

export function NatPage() {
  const timeouts = (
    <SettingsCard
      table="natSettings"
      title="Idle timeouts"
      note="How long a silent connection keeps its translation."
      fields={["tcpTimeout", "synTimeout", "finRstTimeout", "udpTimeout", "icmpTimeout", "timeout"]}
    />
  );
  return (
    <Page>
      <Tabs tabs={{ Translation: <Translation />, Timeouts: timeouts }} />
    </Page>
  );
}
