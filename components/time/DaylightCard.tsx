import { useState } from "react";
import { onOff } from "@/lib/values/wording";
import { useTable } from "../draft/tables";
import { SettingFields, useFieldEdit } from "../forms/Settings";
import { Card } from "../ui/Card";
import { FieldGrid, Segments, SwitchField } from "../ui/fields";
import { noDaylight, type Side } from "./zone-values";

const KINDS = [
  { value: "yearly", label: "Every year" },
  { value: "once", label: "On one date" },
];

function Changeover({ side, title }: { side: Side; title: string }) {
  const zone = useTable("timeZone").get();
  const dateEdit = useFieldEdit("timeZone", [{}], [`${side}Date`]);
  const [wantsDate, setWantsDate] = useState(false);
  const date = zone[`${side}Date`];
  const isOnce = wantsDate || date !== null;
  const yearly = `the ${zone[`${side}Week`]} ${zone[`${side}Day`]} of ${zone[`${side}Month`]}`;

  function choose(kind: string): void {
    setWantsDate(kind === "once");
    if (kind === "yearly") dateEdit.set({ [`${side}Date`]: null }, `${title} every year`);
  }

  return (
    <div className="flex flex-col gap-3 border-t pt-3">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h3 className="font-semibold">
          {title}{" "}
          <span className="font-normal text-muted">
            on {date ?? yearly}, at {zone[`${side}Time`]}
          </span>
        </h3>
        <Segments label={title} choices={KINDS} value={isOnce ? "once" : "yearly"} onChange={choose} />
      </div>
      <FieldGrid>
        <SettingFields
          table="timeZone"
          fields={
            isOnce ? [`${side}Date`, `${side}Time`] : [`${side}Week`, `${side}Day`, `${side}Month`, `${side}Time`]
          }
        />
      </FieldGrid>
    </div>
  );
}

export function DaylightCard() {
  const { spec } = useTable("timeZone");
  const { valueOf, set, error } = useFieldEdit("timeZone", [{}], ["autoDst"]);
  const isOn = valueOf("autoDst") === true;
  const change = (on: boolean) => set(on ? { autoDst: true } : noDaylight(spec), `Daylight saving time → ${onOff(on)}`);
  return (
    <Card title="Daylight saving">
      <FieldGrid>
        <SwitchField label="Daylight saving time" error={error} value={isOn} onChange={change} />
        {isOn && <SettingFields table="timeZone" fields={["dstOffset", "dstName"]} />}
      </FieldGrid>
      {isOn && (
        <>
          <Changeover side="begin" title="Begins" />
          <Changeover side="end" title="Ends" />
        </>
      )}
    </Card>
  );
}
