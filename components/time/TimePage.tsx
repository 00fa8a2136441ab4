"use client";

import { useState } from "react";
import { formatClock } from "@/lib/values/time";
import { useTable } from "../draft/tables";
import { SettingsCard } from "../forms/Settings";
import { Page } from "../frames/Page";
import { useShownTime } from "../live/status";
import { useReading } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { formatMoment } from "../ui/format";
import { Tabs } from "../ui/Tabs";
import { DaylightCard } from "./DaylightCard";
import { useNow } from "../ui/useNow";
import { MomentDialog } from "./MomentDialog";
import { ZoneCard } from "./ZoneCard";

function ClockCard() {
  const time = useShownTime(useNow());
  const [isSetting, setSetting] = useState(false);
  const button = (
    <Button isDisabled={time === undefined} onPress={() => setSetting(true)}>
      Set the clock
    </Button>
  );
  return (
    <Card title="Clock" note="The log's times come from it." actions={button}>
      <p className="h-7 text-xl font-semibold tabular-nums">{time !== undefined && formatClock(time)}</p>
      {isSetting && time !== undefined && (
        <MomentDialog
          title="Set the clock"
          confirm="Set now"
          command="configure time"
          initial={time}
          onClose={() => setSetting(false)}
        >
          This takes effect at once, in the time zone that is running. Submit a new zone first.
        </MomentDialog>
      )}
    </Card>
  );
}

function SntpCard() {
  const { enabled } = useTable("sntp", "running").get();
  const updates = useReading("sntpUpdates", { live: enabled });
  const [latest] = updates?.toSorted((a, b) => b.at - a.at) ?? [];
  const note = latest ? `Last updated ${formatMoment(latest.at)} from ${latest.server}.` : "No server has answered.";
  return <SettingsCard table="sntp" title="Time servers" note={enabled && updates && note} />;
}

export function TimePage() {
  return (
    <Page>
      <Tabs
        tabs={{
          Clock: (
            <>
              <ClockCard />
              <SntpCard />
            </>
          ),
          "Time zone": (
            <>
              <ZoneCard />
              <DaylightCard />
            </>
          ),
          DNS: (
            <SettingsCard
              table="dnsClient"
              title="DNS client"
              note="Lets the switch reach servers by name. Separate the items of a list with commas."
            />
          ),
        }}
      />
    </Page>
  );
}
