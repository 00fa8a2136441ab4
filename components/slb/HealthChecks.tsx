import type { Service } from "@/lib/features/slb/service-checks";
import type { TableRows } from "@/lib/switch/types";
import { onOff } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard, type FieldName } from "../forms/Settings";

type Parameters = TableRows["slbServiceDefaults"];

const LOGIN = ["user", "password", "encrypted"] as const;

const FIELDS: Record<Service, readonly FieldName<"slbServiceDefaults">[]> = {
  http: ["url", "matchString"],
  ftp: LOGIN,
  telnet: LOGIN,
  pop3: LOGIN,
  smtp: ["domain"],
  nntp: ["newsgroup"],
};

const SUMMARY = {
  header: "Checks",
  value: ({ url, matchString, user, domain, newsgroup }: Parameters) =>
    [url, matchString, user, domain, newsgroup].filter(Boolean).join(", ") || "Defaults",
};

export function HealthChecks() {
  const vips = useTable("slbVips");
  const state = {
    header: "State",
    value: ({ vip }: { vip: string }) => onOff(vips.get({ name: vip }).serviceCheck),
  };
  return (
    <>
      <RowsCard
        table="slbServiceChecks"
        title="Service checks"
        note="Ping and port checks are set for each node, on the Pools tab."
        add="New service check"
        empty="A service check fetches a page from each node of a virtual server, or logs in to it."
        initial={{ service: "http" }}
        fields={({ service }) => ["vip", "service", ...(FIELDS[service] ?? [])]}
        columns={["vip", "service", SUMMARY, state]}
        more={({ vip }) => <SettingFields table="slbVips" keys={[{ name: vip }]} fields={["serviceCheck"]} />}
      />
      <RowsCard
        table="slbServiceDefaults"
        title="Service check defaults"
        add="New default"
        empty="Checks that do not say otherwise fetch /, and log in as anonymous."
        initial={{ service: "http" }}
        fields={({ service }) => ["service", ...(FIELDS[service] ?? [])]}
        columns={["service", SUMMARY]}
      />
      <SettingsCard
        table="slbSettings"
        title="Timers and 3DNS"
        fields={[
          "pingFrequency",
          "pingTimeout",
          "portFrequency",
          "portTimeout",
          "serviceFrequency",
          "serviceTimeout",
          "iQuery",
        ]}
      />
    </>
  );
}
