import dynamic from "next/dynamic";
import { useEffect, useRef, useState } from "react";
import { useSwitch } from "../switch/context";
import { Card } from "../ui/Card";
import { Select, SwitchField } from "../ui/fields";
import { useUrlState } from "../ui/Tabs";
import { Details } from "./Details";
import { flowHighlight, vlanChoices, vlanHighlight } from "./highlight";
import type { LiveLab, Selection } from "./lab";

const LabMap = dynamic(() => import("./drawing/LabMap").then((module) => module.LabMap), { ssr: false });

interface Props {
  readonly lab: LiveLab;
  readonly selection: Selection | undefined;
  onSelect(selection: Selection | undefined): void;
}

export function MapCard({ lab, selection, onSelect }: Props) {
  const { name } = useSwitch();
  const [vlan, setVlan] = useUrlState("vlan");
  const linked = lab.hosts.find((host) => selection?.kind === "host" && host.name === selection.id);
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set(linked && [linked.at.switch]));
  const withHosts = lab.hosts.map((host) => host.at.switch);

  const choices = vlanChoices(lab);
  const chosen = choices.find((choice) => choice.value === vlan)?.value;
  const flow = lab.flows.find(({ index }) => selection?.kind === "flow" && `${index}` === selection.id);
  const highlight = flow ? flowHighlight(flow) : chosen === undefined ? undefined : vlanHighlight(chosen);

  // A flow is chosen far down the page, to be seen up here.
  const map = useRef<HTMLDivElement>(null);
  const flowIndex = flow?.index;
  useEffect(() => {
    if (flowIndex !== undefined) map.current?.scrollIntoView({ block: "nearest" });
  }, [flowIndex]);

  function toggle(toggled: string): void {
    const next = new Set(open);
    if (!next.delete(toggled)) next.add(toggled);
    setOpen(next);
  }

  const tools = (
    <>
      <SwitchField
        label="Show all hosts"
        value={withHosts.length > 0 && withHosts.every((each) => open.has(each))}
        onChange={(all) => setOpen(new Set(all ? withHosts : []))}
      />
      <div className="ml-2 w-48">
        <Select
          aria-label="Highlight a VLAN"
          choices={[{ value: "", label: chosen ? "No highlight" : "Highlight a VLAN…" }, ...choices]}
          value={chosen ?? ""}
          onChange={(value) => {
            setVlan(value || undefined);
            if (flow) onSelect(undefined);
          }}
        />
      </div>
    </>
  );
  return (
    <Card title="Map" note="Each cable shows the load of its busier direction." actions={tools} flush>
      <div ref={map} className={open.size > 0 ? "h-[max(24rem,66vh)] bg-page" : "h-[max(20rem,46vh)] bg-page"}>
        <LabMap {...{ lab, selection, highlight, open, onSelect }} current={name} onToggle={toggle} />
      </div>
      <div role="group" aria-label="Selection" className="flex min-h-14 items-center gap-3 border-t px-3.5 py-1.5">
        <Details lab={lab} selection={selection} />
      </div>
    </Card>
  );
}
