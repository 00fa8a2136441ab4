"use client";

import { MODELS } from "@/lib/hardware/models";
import { RowsCard } from "../forms/RowsCard";
import { SettingFields, SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { SettingsLink } from "../settings/allowance";
import { useReading, useSwitch } from "../switch/context";
import { Card } from "../ui/Card";
import { Tabs } from "../ui/Tabs";
import { DiagnosticsCard } from "./DiagnosticsCard";
import { RestartCard, SaveCard } from "./SaveAndBoot";

export function SwitchPage() {
  const { model, live } = useSwitch();
  const facts = useReading("systemFacts", { enabled: !live });
  return (
    <Page note={[MODELS[model].label, facts?.mac].filter(Boolean).join(" · ")}>
      <Tabs
        tabs={{
          General: (
            <>
              <SettingsCard table="identity" title="Identity" />
              <SaveCard />
              <RestartCard />
            </>
          ),
          "Command line": (
            <>
              <Card title="Banner">
                <SettingFields table="banners" fields={["login"]} />
              </Card>
              <SettingsCard table="terminal" title="Terminal" />
            </>
          ),
          Recovery: (
            <>
              <SettingsCard
                table="system"
                title="Software faults"
                note={!live && "Emulated software never hangs, so these only go into the configuration."}
                fields={["recoveryLevel", "recoveryAction", "watchdog"]}
              />
              <SettingsCard
                table="system"
                title="Reboot loop protection"
                note="Stops a switch that reboots this often within the window."
                fields={["rebootLoopWindow", "rebootLoopCount"]}
              />
            </>
          ),
          Diagnostics: (
            <>
              <SettingsCard
                table="diagnostics"
                title="Health check"
                fields={["healthCheck", "alarmLevel", "recoveryTries", "atBoot"]}
              />
              <DiagnosticsCard />
            </>
          ),
          Advanced: (
            <>
              <SettingsCard table="system" title="Modes" fields={["configurationMode", "esrpAware"]} />
              <SettingsCard
                table="timedDownload"
                title="Timed download"
                note="Fetches an incremental configuration each day, and after a reboot. Leave the time empty for none."
              />
              <RowsCard
                table="downloadServers"
                title="Download servers"
                note={
                  <>
                    An emulated switch contacts only those allowed in <SettingsLink />.
                  </>
                }
                add="New download server"
                initial={{ role: "primary" }}
                empty="A timed download needs a TFTP server and a file. Add the primary one first."
              />
            </>
          ),
        }}
      />
    </Page>
  );
}
