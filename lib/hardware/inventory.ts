import { MGMT_PORT, type Port, type PortList, type PortRange } from "@/lib/values/ports";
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
  /** The kinds that its data ports are of. */
  readonly fitted: ReadonlySet<PortKind>;
}

const portNames = new Map<string, PortList>();

export function modulePorts({ slot, module }: SlotModule): PortList {
  const key = `${slot} ${module}`;
  const ports =
    portNames.get(key) ?? Array.from({ length: MODULES[module].count }, (_, index) => `${slot}:${index + 1}`);
  portNames.set(key, ports);
  return ports;
}

export function buildInventory(modelId: ModelId, modules: readonly SlotModule[]): Inventory {
  const model = MODELS[modelId];
  const kinds = new Map<Port, PortKind>();
  for (const { kind, count } of model.banks) {
    for (let index = 0; index < count; index++) kinds.set(`${kinds.size + 1}`, kind);
  }
  for (const each of modules.toSorted((a, b) => a.slot - b.slot)) {
    const { kind } = MODULES[each.module];
    if (kind) for (const port of modulePorts(each)) kinds.set(port, kind);
  }
  const data = [...kinds.keys()];
  const fitted = new Set(kinds.values());
  if (model.managementPort) kinds.set(MGMT_PORT, "management");
  return { data, all: [...kinds.keys()], kinds, fitted, has: (port) => kinds.has(port) };
}

export function portSpec(inventory: Inventory, port: Port): PortKindSpec {
  return PORT_KINDS[inventory.kinds.get(port) ?? "fast"];
}
