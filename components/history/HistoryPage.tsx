"use client";

import { useState } from "react";
import type { Source } from "@/lib/switch/draft/edits";
import { count } from "@/lib/values/wording";
import { useDraft } from "../draft/DraftProvider";
import { Page } from "../frames/Page";
import { useSwitch } from "../switch/context";
import { Button } from "../ui/Button";
import { Card } from "../ui/Card";
import { FieldGrid, SelectField, type Choice } from "../ui/fields";
import { Tabs } from "../ui/Tabs";
import { Diff } from "./Diff";
import { RevisionList } from "./RevisionList";

const AREAS: readonly Choice<Source>[] = [
  { value: "running", label: "Running configuration" },
  { value: "primary", label: "Primary area" },
  { value: "secondary", label: "Secondary area" },
];

function Compare() {
  const { revision, live } = useSwitch();
  const { stage } = useDraft();
  const [from, setFrom] = useState<Source>(live ? Math.max(0, revision - 1) : "primary");
  const [to, setTo] = useState<Source>("running");
  const choices = [
    ...AREAS.filter(({ value }) => !live || value === "running"),
    ...Array.from({ length: revision + 1 }, (_, index) => ({
      value: revision - index,
      label: `Revision ${revision - index}`,
    })),
  ];
  const fromName = choices.find((choice) => choice.value === from)?.label.toLowerCase();
  const restore = from !== "running" && (
    <Button onPress={() => stage(`Restore ${fromName}`, [{ op: "restore", source: from }], "restore")}>
      Restore {fromName}
    </Button>
  );
  return (
    <Card
      title="Compare"
      note={live ? "The saved areas of a live switch cannot be read." : "An empty area counts as the factory defaults."}
      actions={restore}
    >
      <FieldGrid>
        <SelectField label="From" choices={choices} value={from} onChange={setFrom} />
        <SelectField label="To" choices={choices} value={to} onChange={setTo} />
      </FieldGrid>
      <Diff from={from} to={to} />
    </Card>
  );
}

export function HistoryPage() {
  return (
    <Page note={count(useSwitch().revision + 1, "revision")}>
      <Tabs tabs={{ Revisions: <RevisionList />, Compare: <Compare /> }} />
    </Page>
  );
}
