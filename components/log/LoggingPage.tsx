"use client";

import Link from "next/link";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { useAllowance } from "../settings/allowance";
import { useHref } from "../switch/context";
import { buttonClass } from "../ui/Button";
import { CardRow } from "../ui/Card";
import { Notice } from "../ui/Notice";

export function LoggingPage() {
  const isSilent = !useTable("logging").get().syslog;
  const hasHosts = useTable("syslogHosts").rows.length > 0;
  const allowed = useAllowance("syslog", (host: { address: string }) => host);
  const eventLog = (
    <Link href={useHref()("statistics/event-log")} prefetch={false} className={buttonClass()}>
      Read the Event Log
    </Link>
  );
  return (
    <Page actions={eventLog}>
      <SettingsCard table="logging" title="What is logged, and where" fields={["syslog"]}>
        <SettingFields table="terminal" fields={["configLogging"]} />
      </SettingsCard>
      {isSilent && hasHosts && (
        <Notice kind="warning">These hosts receive nothing until sending is switched on.</Notice>
      )}
      <RowsCard
        table="syslogHosts"
        title="Syslog hosts"
        note={allowed.note}
        add="New syslog host"
        columns={["address", "facility", "severity", ...allowed.columns]}
        initial={{ facility: "local0" }}
        empty="The switch keeps only its last 1,000 messages. Add a syslog host to keep them all."
      />
      <CardRow>
        <SettingsCard table="logging" title="Log display" fields={["display", "displaySeverity"]} />
        <SettingsCard table="rmon" title="RMON" />
      </CardRow>
    </Page>
  );
}
