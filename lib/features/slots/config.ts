import { integer, oneOf, refined } from "@/lib/cli/basic-types";
import { rowsOf, type Config } from "@/lib/config/config";
import { required } from "@/lib/config/field";
import { entries } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import { buildInventory, type Inventory } from "@/lib/hardware/inventory";
import { MODELS } from "@/lib/hardware/models";
import { MODULE_IDS, type ModuleId } from "@/lib/hardware/modules";

export const slotNumber = refined<number, Config>({ ...integer(1, 16), label: "slot number" }, (slot, config) => {
  const { label, slots: count } = MODELS[config.model];
  if (count === 0) return `A ${label} has no slots.`;
  return slot > count && `A ${label} has slots 1 to ${count}.`;
});

export const slots = entries("slots", {
  noun: "module in slot",
  key: { slot: required(slotNumber, "Slot") },
  fields: { module: required(oneOf(...MODULE_IDS), "Module") },
});

/** The ports that this switch has. */
export function inventoryOf(config: Config): Inventory {
  return rowsOf(config, slots.id).derive(MODELS[config.model], () => buildInventory(config.model, slots.rows(config)));
}

/** What is physically in each slot. Unless the lab says otherwise, that is what the slot is configured for. */
export const insertedModules = reading("insertedModules", ({ config }): Partial<Record<number, ModuleId | null>> =>
  Object.fromEntries(slots.rows(config).map(({ slot, module }) => [slot, module])),
);

export interface SlotState {
  readonly slot: number;
  readonly configured: ModuleId | null;
  readonly inserted: ModuleId | null;
  readonly state: "empty" | "unconfigured" | "mismatch" | "operational";
}

export const slotStates = reading("slotStates", (view): SlotState[] => {
  const physical = view.read(insertedModules);
  return Array.from({ length: MODELS[view.config.model].slots }, (_, index) => {
    const slot = index + 1;
    const configured = slots.find(view.config, slot)?.module ?? null;
    const inserted = physical[slot] ?? null;
    return { slot, configured, inserted, state: stateOf(configured, inserted) };
  });
});

function stateOf(configured: ModuleId | null, inserted: ModuleId | null): SlotState["state"] {
  if (!inserted) return "empty";
  if (!configured) return "unconfigured";
  return configured === inserted ? "operational" : "mismatch";
}
