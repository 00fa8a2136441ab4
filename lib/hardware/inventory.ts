import { MGMT_PORT, type Port, type PortRange } from "@/lib/values/ports";
import { MODELS, type ModelId } from "./models";
import { MODULES, type ModuleId } from "./modules";
import { PORT_KINDS, type PortKind, type PortKindSpec } from "./port-kinds";

export interface SlotModule {
  readonly slot: number;
  readonly module: ModuleId;
}

/** The ports that a switch has, given its model and the modules in its slots. */
export interface Inventory extends PortRange {
  /** The data ports and the management port. */
  readonly all: readonly Port[];
  readonly kinds: ReadonlyMap<Port, PortKind>;
}

export function modulePorts({ slot, module }: SlotModule): Port[] {
  return Array.from({ length: MODULES[module].count }, (_, index) => `${slot}:${index + 1}`);
}

export function buildInventory(modelId: ModelId, modules: readonly SlotModule[]): Inventory {
  const model = MODELS[modelId];
  const kinds = new Map<Port, PortKind>();
  for (const { kind, count } of model.banks) {
    for (let index = 0; index < count; index++) kinds.set(`${kinds.size + 1}`, kind);
  }
  for (const fitted of modules.toSorted((a, b) => a.slot - b.slot)) {
    const { kind } = MODULES[fitted.module];
    if (kind) for (const port of modulePorts(fitted)) kinds.set(port, kind);
  }
  const data = [...kinds.keys()];
  if (model.managementPort) kinds.set(MGMT_PORT, "management");
  return { data, all: [...kinds.keys()], kinds, has: (port) => kinds.has(port) };
}

export function portSpec(inventory: Inventory, port: Port): PortKindSpec {
  return PORT_KINDS[inventory.kinds.get(port) ?? "fast"];
}
