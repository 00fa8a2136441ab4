"use client";

import { MODELS } from "@/lib/hardware/models";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { useReading, useSwitch } from "../switch/context";
import { Card } from "../ui/Card";
import { RestartCard, SaveCard } from "./SaveAndBoot";

export function SwitchPage() {
  const facts = useReading("systemFacts");
  return (
    <Page note={[MODELS[useSwitch().model].label, facts?.mac].filter(Boolean).join(" · ")}>
      <SettingsCard table="identity" title="Identity" />
      <SaveCard />
      <Card title="Login banner">
        <SettingFields table="banners" fields={["login"]} />
      </Card>
      <SettingsCard table="terminal" title="Command line" />
      <RestartCard />
    </Page>
  );
}
