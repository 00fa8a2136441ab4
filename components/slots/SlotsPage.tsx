"use client";

import { useState } from "react";
import type { SlotState } from "@/lib/features/slots/config";
import { modulePorts } from "@/lib/hardware/inventory";
import { MODELS } from "@/lib/hardware/models";
import { MODULES, type ModuleId } from "@/lib/hardware/modules";
import { formatPorts, type PortList } from "@/lib/values/ports";
import { useDraft } from "../draft/DraftProvider";
import { useTable } from "../draft/tables";
import { Faceplate } from "../faceplate/Faceplate";
import { markingEdits } from "../forms/columns";
import { Page } from "../frames/Page";
import { useReading, useSwitch } from "../switch/context";
import { Card, Empty } from "../ui/Card";
import type { Column } from "../ui/DataTable";
import { Dialog } from "../ui/Dialog";
import { Select } from "../ui/fields";
import { TableCard } from "../ui/TableCard";
import { SlotBadge } from "./SlotBadge";
import { moduleChoices } from "./module-choices";

export function SlotsPage() {
  const model = MODELS[useSwitch().model];
  const { live } = useSwitch();
  const { stage } = useDraft();
  const [slots, running] = [useTable("slots"), useTable("slots", "running")];
  const states = useReading("slotStates");
  const [asking, setAsking] = useState<{ slot: number; module: ModuleId | null }>();
  const [selected, setSelected] = useState<PortList>([]);

  function fit(slot: number, module: ModuleId | null): void {
    const remove = { op: "remove", table: "slots", key: { slot } } as const;
    const isAsRunning = module === (running.find({ slot })?.module ?? null);
    const operations = isAsRunning
      ? []
      : module
        ? [remove, { op: "create", table: "slots", values: { slot, module } } as const]
        : [remove];
    stage(module ? `Slot ${slot}: module ${module.toUpperCase()}` : `Clear slot ${slot}`, operations, `slot ${slot}`);
    setAsking(undefined);
  }

  function choose(slot: number, module: ModuleId | null): void {
    const old = running.find({ slot });
    if (old && old.module !== module && MODULES[old.module].count > 0) setAsking({ slot, module });
    else fit(slot, module);
  }

  const choices = [{ value: null, label: "Not configured" }, ...moduleChoices(model)];
  const portsIn = (slot: number, table = slots) =>
    formatPorts(table.rows.filter((row) => row.slot === slot).flatMap(modulePorts));
  const columns: Column<SlotState | { slot: number }>[] = [
    { header: "Slot", value: (row) => row.slot },
    {
      header: "Module",
      value: ({ slot }) => slots.find({ slot })?.module ?? null,
      cell: ({ slot }) => (
        <Select
          aria-label={`Module in slot ${slot}`}
          className="h-7 w-72"
          choices={choices}
          value={slots.find({ slot })?.module ?? null}
          onChange={(module) => choose(slot, module)}
        />
      ),
    },
    { header: "Ports", value: ({ slot }) => portsIn(slot), kind: "code" },
    {
      header: "State",
      value: (row) => ("state" in row ? row.state : null),
      cell: (row) => "state" in row && <SlotBadge {...row} />,
    },
  ];

  const unknown = Array.from({ length: live ? model.slots : 0 }, (_, index) => ({ slot: index + 1 }));

  if (model.slots === 0)
    return (
      <Page>
        <Empty>A {model.label} has fixed ports and no slots.</Empty>
      </Page>
    );
  return (
    <Page note={`${slots.rows.length} of ${model.slots} configured`}>
      <TableCard
        title="Modules"
        note="An Ethernet module's ports start untagged in VLAN Default."
        rows={states ?? unknown}
        columns={markingEdits(columns, ({ slot }) => slots.isEdited({ slot }))}
        rowKey={(row) => `${row.slot}`}
        empty=""
      />
      {slots.rows.length > 0 && (
        <Card title="Chassis">
          <Faceplate selected={selected} onSelect={setSelected} />
        </Card>
      )}
      {asking && (
        <Dialog
          title={`${asking.module ? "Change the module in" : "Clear"} slot ${asking.slot}?`}
          confirm={asking.module ? "Change module" : "Clear slot"}
          danger
          onConfirm={() => fit(asking.slot, asking.module)}
          onClose={() => setAsking(undefined)}
        >
          <p>
            Everything about ports {portsIn(asking.slot, running)} goes with the module: their VLAN memberships,
            settings, load sharing and mirroring. The switch changes only when you submit.
          </p>
        </Dialog>
      )}
    </Page>
  );
}
