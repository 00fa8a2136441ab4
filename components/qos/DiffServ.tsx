import { useState } from "react";
import type { Port, PortList } from "@/lib/values/ports";
import { useTable } from "../draft/tables";
import type { PortLook } from "../faceplate/Jack";
import { PortPicker } from "../faceplate/PortPicker";
import { useInventory } from "../faceplate/useInventory";
import { SettingFields, useFieldEdit } from "../forms/Settings";
import { Button } from "../ui/Button";
import { Card, Empty } from "../ui/Card";
import { FieldGrid, SelectField } from "../ui/fields";
import { CODE_POINTS, codePointText, POINTS_PER_CLASS } from "./code-points";
import { EIGHT_ACROSS } from "./Dot1p";
import { ExaminationMap } from "./ExaminationMap";

const CHOICES = CODE_POINTS.map((point) => ({ value: point, label: codePointText(point) }));

function MarkField({ ports, priority, queue }: { ports: PortList; priority: number; queue: string }) {
  const keys = ports.map((port) => ({ port, priority }));
  const { valueOf, set, error } = useFieldEdit("diffservMarks", keys, ["codePoint"]);
  const value = valueOf("codePoint");
  return (
    <SelectField
      label={`From ${queue}`}
      error={error}
      choices={CHOICES}
      value={value === null ? priority * POINTS_PER_CLASS : value}
      placeholder="Mixed"
      onChange={(codePoint) => set({ codePoint }, `code point ${codePoint}`)}
    />
  );
}

function ReplacementMap({ ports }: { ports: PortList }) {
  const queues = useTable("qosProfiles").rows;
  return (
    <Card title="Replacement map" note="The code point written into packets as they leave each queue.">
      <div className={EIGHT_ACROSS}>
        {queues.map(({ name }, priority) => (
          <MarkField key={name} ports={ports} priority={priority} queue={name} />
        ))}
      </div>
    </Card>
  );
}

export function DiffServ() {
  const inventory = useInventory();
  const settings = useTable("portQos");
  const maps = [...useTable("diffservProfiles").rows, ...useTable("diffservMarks").rows];
  const [selected, setSelected] = useState<PortList>([]);
  const remapped = new Set(maps.map(({ port }) => port));

  function lookOf(port: Port): PortLook {
    const { diffservExamination: examines, diffservReplacement: replaces } = settings.get({ port });
    const text = [examines && "examines", replaces && "replaces", remapped.has(port) && "has its own map"];
    return {
      fill: examines ? "solid" : undefined,
      load: replaces ? 1 : 0,
      alert: remapped.has(port),
      text: text.filter(Boolean).join(", "),
    };
  }

  return (
    <>
      <Card title="Ports" note="solid: examines · bar: replaces · corner: a map of its own">
        <PortPicker selected={selected} onSelect={setSelected} lookOf={lookOf}>
          <Button onPress={() => setSelected(inventory.data)}>Select all</Button>
        </PortPicker>
        {selected.length === 0 ? (
          <Empty>Each port has its own code point maps. Select ports to see and change them.</Empty>
        ) : (
          <FieldGrid>
            <SettingFields
              table="portQos"
              keys={selected.map((port) => ({ port }))}
              fields={["diffservExamination", "diffservReplacement", "dot1pReplacement"]}
            />
          </FieldGrid>
        )}
      </Card>
      {selected.length > 0 && (
        <>
          <ExaminationMap ports={selected} />
          <ReplacementMap ports={selected} />
        </>
      )}
    </>
  );
}
