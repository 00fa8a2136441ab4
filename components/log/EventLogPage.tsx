"use client";

import { useState } from "react";
import type { Severity } from "@/lib/config/view";
import type { LoggedEvent } from "@/lib/features/log/config";
import { capitalise, count } from "@/lib/values/wording";
import { useIsAdmin } from "../api/queries";
import { Page } from "../frames/Page";
import { useReading, useSwitch } from "../switch/context";
import { Badge } from "../ui/Badge";
import { Button } from "../ui/Button";
import type { Tone } from "../ui/classes";
import type { Column } from "../ui/DataTable";
import { Select } from "../ui/fields";
import { TableCard } from "../ui/TableCard";
import { useUrlState } from "../ui/Tabs";
import { ClearLogDialog } from "./ClearLogDialog";

/** From the least severe to the most. */
const TONES: Record<Severity, Tone> = {
  debug: "neutral",
  info: "neutral",
  notice: "info",
  warning: "warn",
  error: "bad",
  critical: "bad",
  alert: "bad",
  emergency: "bad",
};
const SEVERITIES = Object.keys(TONES);

const SEVERITY_CHOICES = SEVERITIES.map((value) => ({
  value,
  label: value === "debug" ? "Every severity" : `${capitalise(value)}${value === "emergency" ? "" : " and worse"}`,
}));

const COLUMNS: readonly Column<LoggedEvent>[] = [
  {
    header: "Time",
    kind: "code",
    value: ({ shownAt }) => new Date(shownAt).toISOString().slice(0, 19).replace("T", " "),
  },
  {
    header: "Severity",
    value: ({ severity }) => severity,
    cell: ({ severity }) => <Badge tone={TONES[severity]}>{severity}</Badge>,
  },
  { header: "Subsystem", kind: "code", value: ({ subsystem }) => subsystem },
  { header: "Message", kind: "prose", value: ({ message }) => message },
];

export function EventLogPage() {
  const { name } = useSwitch();
  const isAdmin = useIsAdmin();
  const events = useReading("eventLog", { live: true }) ?? [];
  const [least = "debug", setLeast] = useUrlState("severity");
  const [subsystem = "", setSubsystem] = useUrlState("subsystem");
  const [isClearing, setClearing] = useState(false);

  const shown = events.filter(
    (event) =>
      SEVERITIES.indexOf(event.severity) >= SEVERITIES.indexOf(least) && ["", event.subsystem].includes(subsystem),
  );
  const subsystems = [...new Set(["", subsystem, ...events.map((event) => event.subsystem)])].sort();
  const tools = (
    <>
      <Select aria-label="Severity" className="w-auto" choices={SEVERITY_CHOICES} value={least} onChange={setLeast} />
      <Select
        aria-label="Subsystem"
        className="w-auto"
        choices={subsystems.map((value) => ({ value, label: value || "Every subsystem" }))}
        value={subsystem}
        onChange={(value) => setSubsystem(value || undefined)}
      />
    </>
  );
  const clear = isAdmin && (
    <Button isDisabled={events.length === 0} onPress={() => setClearing(true)}>
      Clear log
    </Button>
  );

  return (
    <Page note="Newest first, by the switch's clock." actions={clear}>
      <TableCard
        title="Messages"
        note={shown.length < events.length ? `${shown.length} of ${events.length}` : count(events.length, "message")}
        tools={tools}
        csv={`${name}-log`}
        rows={shown}
        columns={COLUMNS}
        rowKey={(_, index) => `${index}`}
        empty={
          events.length > 0
            ? "No message has that severity and subsystem."
            : "The log is empty. Configuration changes, links going up and down, and reboots are logged here."
        }
      />
      {isClearing && <ClearLogDialog onClose={() => setClearing(false)} />}
    </Page>
  );
}
