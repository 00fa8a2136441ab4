"use client";

import { count } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { Card } from "../ui/Card";
import { FieldGrid } from "../ui/fields";
import { Tabs } from "../ui/Tabs";
import { Clients } from "./Clients";
import { ByVlan } from "./ByVlan";

function Settings() {
  return (
    <>
      <SettingsCard
        table="netlogin"
        title="Methods"
        note="Set the RADIUS servers that check logins under Authentication."
        fields={["enabled", "webBased", "dot1x", "mac"]}
      />
      <Card title="Login page">
        <FieldGrid>
          <SettingFields table="netlogin" fields={["baseUrl", "redirectPage"]} />
        </FieldGrid>
        <SettingFields table="banners" fields={["netlogin"]} />
      </Card>
      <SettingsCard
        table="netlogin"
        title="Web sessions"
        fields={["logoutPrivilege", "sessionRefresh", "refreshMinutes"]}
      />
      <SettingsCard table="netlogin" title="MAC address login" fields={["macRetries", "macReauthPeriod"]} />
    </>
  );
}

export function NetworkLoginPage() {
  const ports = new Set(useTable("netloginPorts").rows.map((row) => row.port));
  const { enabled } = useTable("netlogin").get();
  return (
    <Page note={enabled ? `Required on ${count(ports.size, "port")}` : "Off"}>
      <Tabs
        tabs={{
          Ports: <ByVlan service="login" />,
          Settings: <Settings />,
          "DHCP server": <ByVlan service="dhcp" />,
          "Clients and leases": <Clients />,
        }}
      />
    </Page>
  );
}
