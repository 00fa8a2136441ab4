"use client";

import { MODELS } from "@/lib/hardware/models";
import { capitalise } from "@/lib/values/wording";
import { Page } from "../frames/Page";
import { useReading, useSwitch } from "../switch/context";
import { Card, CardRow } from "../ui/Card";
import { Facts, Figures } from "../ui/Facts";
import { formatDuration } from "../ui/format";
import { TableCard } from "../ui/TableCard";

function Modules() {
  const { name } = useSwitch();
  return (
    <TableCard
      title="Slots"
      csv={`${name}-slots`}
      rows={useReading("slotStates") ?? []}
      rowKey={({ slot }) => `${slot}`}
      columns={[
        { header: "Slot", value: ({ slot }) => slot },
        { header: "State", value: ({ state }) => capitalise(state) },
        { header: "Inserted", value: ({ inserted }) => inserted?.toUpperCase() ?? null },
        { header: "Configured", value: ({ configured }) => configured?.toUpperCase() ?? null },
      ]}
      empty=""
    />
  );
}

export function SwitchStatusPage() {
  const { model, unsaved } = useSwitch();
  const facts = useReading("systemFacts", { live: true });
  if (!facts) return <Page>{null}</Page>;
  const booted = (now: string, next: string) => `${capitalise(now)}${now === next ? "" : `; ${next} boots next`}`;
  return (
    <Page>
      <Figures
        figures={[
          ["Up for", formatDuration(facts.uptimeSeconds * 1000)],
          ["Software", facts.software],
          ["Licence", facts.license],
          ["Configuration", unsaved ? "Not saved" : "Saved"],
        ]}
      />
      <CardRow>
        <Card title="Identity">
          <Facts
            facts={[
              ["System name", facts.sysName],
              ["Model", MODELS[model].label],
              ["Location", facts.sysLocation],
              ["Contact", facts.sysContact],
              ["MAC address", facts.mac],
              ["Serial number", facts.serial],
            ]}
          />
        </Card>
        <Card title="Boot">
          <Facts
            facts={[
              ["Booted", facts.bootTime],
              ["Image", booted(facts.imageBooted, facts.imageSelected)],
              ["Configuration", booted(facts.configBooted, facts.configSelected)],
              ["BootROM", facts.bootRom],
              ["Last change", facts.configModified ?? "None since the boot"],
              ["Next reboot", facts.nextReboot ?? "None scheduled"],
            ]}
          />
        </Card>
        <Card title="Health" note="Emulated hardware never fails.">
          <Facts
            facts={[
              ["Temperature", facts.temperature],
              ["Fans", facts.fans],
              ["Power", facts.power],
              ["Recovery", facts.recovery],
              ["Watchdog", facts.watchdog ? "Enabled" : "Disabled"],
              ["Reboot loop protection", facts.rebootLoopProtection],
            ]}
          />
        </Card>
        <Card title="Time">
          <Facts
            facts={[
              ["Clock", facts.clock],
              ["Time zone", facts.timeZone.map((line) => <p key={line}>{line}</p>)],
            ]}
          />
        </Card>
      </CardRow>
      {MODELS[model].slots > 0 && <Modules />}
    </Page>
  );
}
