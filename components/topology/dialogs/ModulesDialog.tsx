import type { SlotState } from "@/lib/features/slots/config";
import { MODELS } from "@/lib/hardware/models";
import { useApi } from "../../api/queries";
import { SlotBadge } from "../../slots/SlotBadge";
import { moduleChoices } from "../../slots/module-choices";
import { DataTable, type Column } from "../../ui/DataTable";
import { Dialog } from "../../ui/Dialog";
import { Select } from "../../ui/fields";
import { useLabEdit, type LiveSwitch } from "../lab";

export function ModulesDialog({ device: { name, model }, onClose }: { device: LiveSwitch; onClose(): void }) {
  const { data } = useApi("GET /api/switches/{name}/readings/{reading}", { params: { name, reading: "slotStates" } });
  const change = useLabEdit({ inForm: true });
  const choices = [{ value: null, label: "Nothing" }, ...moduleChoices(MODELS[model])];
  const columns: Column<SlotState>[] = [
    { header: "Slot", value: (row) => row.slot },
    { header: "Configured", value: (row) => row.configured?.toUpperCase() ?? null },
    {
      header: "Inserted",
      value: (row) => row.inserted,
      cell: ({ slot, inserted }) => (
        <div className="w-64">
          <Select
            aria-label={`Inserted in slot ${slot}`}
            className="h-7"
            choices={choices}
            value={inserted}
            onChange={(module) => change.mutate({ op: "module", switch: name, slot, module })}
          />
        </div>
      ),
    },
    { header: "State", value: (row) => row.state, cell: (row) => <SlotBadge {...row} /> },
  ];
  return (
    <Dialog title={`Modules of ${name}`} wide error={change.error?.message} onClose={onClose}>
      <p className="text-muted">
        This is the hardware, and it changes at once. The configuration stays as it is, and a slot works only while the
        two agree.
      </p>
      <DataTable
        label="Slots"
        rows={(data?.value as SlotState[] | undefined) ?? []}
        columns={columns}
        rowKey={(row) => `${row.slot}`}
        empty=""
      />
    </Dialog>
  );
}
