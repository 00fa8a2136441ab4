"use client";

import type { DosFilter } from "@/lib/features/dos-protection/config";
import { describePorts, formatPorts, sortPorts, withoutPorts, type Port, type PortList } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { PortSettingsCard } from "../forms/PortSettingsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { SwitchField } from "../ui/fields";
import { TableCard } from "../ui/TableCard";
import { Tabs } from "../ui/Tabs";

const FILTER_COLUMNS: Column<DosFilter>[] = [
  { header: "Port", kind: "code", value: (row) => row.port },
  { header: "Source", kind: "code", value: (row) => row.source ?? "any" },
  { header: "Destination", kind: "code", value: (row) => row.destination ?? "any" },
  { header: "Protocol", value: (row) => row.protocol ?? "any" },
];

function ActiveFilters() {
  const filters = useReading("dosFilters", { live: true });
  const { mode } = useTable("dosProtection", "running").get();
  if (!filters) return null;
  return (
    <TableCard
      title="Filters in place"
      note={mode === "simulated" && "In simulated mode these block nothing."}
      csv="dos-filters"
      rows={filters}
      columns={FILTER_COLUMNS}
      rowKey={(_, index) => `${index}`}
      empty={
        mode === "disabled"
          ? "DoS protection is off. On a real switch, try simulated mode first to see what it would block."
          : "A filter is made when an untrusted port floods the CPU. The lab's flows end at hosts, so none does."
      }
    />
  );
}

function Protection() {
  return (
    <>
      <SettingsCard
        table="dosProtection"
        title="Detection"
        fields={["mode", "noticeThreshold", "alertThreshold", "messages"]}
      />
      <SettingsCard
        table="dosProtection"
        title="Filters"
        note="The temporary access lists that block a flood."
        fields={["byDestination", "bySource", "byProtocol", "timeout", "filterPrecedence"]}
      />
      <ActiveFilters />
    </>
  );
}

function Trust({ ports }: { ports: PortList }) {
  const { stage } = useDraft();
  const { trustedPorts } = useTable("dosProtection").get();
  const untrusted = withoutPorts(ports, trustedPorts);
  function trust(on: boolean): void {
    const change = { add: on ? [...ports] : [], remove: on ? [] : [...ports] };
    stage(
      `${capitalise(describePorts(ports))}: ${on ? "trusted" : "not trusted"} by DoS protection`,
      [{ op: "members", table: "dosProtection", key: {}, field: "trustedPorts", ...change }],
      `dosProtection/trust/${formatPorts(ports)}`,
    );
  }
  const isMixed = untrusted.length > 0 && untrusted.length < ports.length;
  return (
    <SwitchField
      label="Trusted"
      hint={`${isMixed ? "Only some of these are. " : ""}A trusted port's traffic is never blocked. Trust the uplinks.`}
      value={untrusted.length === 0}
      onChange={trust}
    />
  );
}

function Ports() {
  const { trustedPorts } = useTable("dosProtection").get();
  const limits = useTable("dosPorts");
  function lookOf(port: Port): PortLook {
    if (trustedPorts.includes(port)) return { fill: "solid", text: "trusted" };
    const own = limits.find({ port });
    return own ? { fill: "striped", text: `alert at ${own.alertThreshold} packets a second` } : {};
  }
  return (
    <>
      <PortSettingsCard title="Ports" note="solid: trusted · striped: own threshold · dot: link" lookOf={lookOf}>
        {(keys) => (
          <>
            <Trust ports={sortPorts(keys.map((key) => key.port))} />
            <SettingFields table="dosPorts" keys={keys} />
          </>
        )}
      </PortSettingsCard>
      <SettingsCard
        table="dosProtection"
        title="Enhanced protection"
        note="For untrusted ports. Stored and exported but not simulated, like a port's own threshold."
        fields={["enhancedRateLimit", "enhancedIpfdb"]}
      />
    </>
  );
}

export function DosProtectionPage() {
  return (
    <Page note="Blocks floods of traffic to the switch's CPU">
      <Tabs tabs={{ Protection: <Protection />, Ports: <Ports /> }} />
    </Page>
  );
}
