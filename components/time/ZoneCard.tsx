import { useState } from "react";
import type { Row } from "@/lib/config/config";
import { regionRules } from "@/lib/values/region";
import { useTable } from "../draft/tables";
import { SettingFields, useFieldEdit } from "../forms/Settings";
import { Card } from "../ui/Card";
import { FieldGrid, SelectField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { formatOffset, regionValues } from "./zone-values";

/** The browser's own region first. */
function regionChoices() {
  const own = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const regions = new Set([own, "UTC", ...Intl.supportedValuesOf("timeZone")]);
  return [...regions].map((value) => ({
    value,
    label: `${value.replaceAll("_", " ")}${value === own ? " (this browser)" : ""}`,
  }));
}

export function ZoneCard() {
  const table = useTable("timeZone");
  const zone: Row = table.get();
  const edit = useFieldEdit("timeZone", [{}], Object.keys(table.spec.fields));
  const [choices] = useState(regionChoices);
  const [chosen, setChosen] = useState<{ region: string; values: Row; recurs: boolean }>();
  // A switch stores no region, so the choice shows only while the fields still agree with it.
  const holds = chosen && Object.entries(chosen.values).every(([name, value]) => zone[name] === value);

  function choose(region: string): void {
    const rules = regionRules(region, new Date().getFullYear());
    const values = regionValues(table.spec, rules);
    setChosen({ region, values, recurs: rules.daylight?.recurs ?? true });
    edit.set(values, region);
  }

  return (
    <Card title="Time zone" note={formatOffset(table.get().offset)}>
      <FieldGrid>
        <SelectField
          label="Fill in from a region"
          hint="Sets the offset and daylight saving time."
          error={edit.error}
          choices={choices}
          value={holds || edit.error ? chosen?.region : undefined}
          onChange={choose}
        />
        <SettingFields table="timeZone" fields={["offset", "name"]} />
      </FieldGrid>
      {holds && !chosen.recurs && (
        <Notice kind="warning">
          This region changes its clocks by a rule that the switch cannot follow. The dates are right for this year:
          choose the region again next year.
        </Notice>
      )}
    </Card>
  );
}
