import { buildInventory, modulePorts, portSpec, type Inventory, type SlotModule } from "@/lib/hardware/inventory";
import { MODELS, type ModelId } from "@/lib/hardware/models";
import { MODULES, type ModuleId } from "@/lib/hardware/modules";
import type { Port } from "@/lib/values/ports";

/** Neighbouring jacks, numbered down each column and then across, as on the hardware. */
export interface Block {
  readonly ports: readonly Port[];
  readonly rows: 1 | 2;
}

/** The front of a stand-alone switch, or one slot of a chassis. */
export interface Panel {
  readonly slot?: number;
  readonly module?: ModuleId;
  /** Each line is drawn below the one before. */
  readonly lines: readonly (readonly Block[])[];
}

const PORTS_IN_A_LINE = 48;
const PORTS_IN_A_BLOCK = 12;

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

function blocksOf(ports: readonly Port[], rows: 1 | 2): Block[] {
  const size = ports.length % PORTS_IN_A_BLOCK === 0 ? PORTS_IN_A_BLOCK : 8;
  return chunks(ports, size).map((each) => ({ ports: each, rows }));
}

const rowsFor = (count: number) => (count > PORTS_IN_A_BLOCK ? 2 : 1);

export function panelsOf(modelId: ModelId, modules: readonly SlotModule[]): Panel[] {
  const { banks, slots } = MODELS[modelId];
  if (slots === 0) {
    const ports = [...buildInventory(modelId, []).data];
    const rows = rowsFor(ports.length);
    return [{ lines: [banks.flatMap((bank) => blocksOf(ports.splice(0, bank.count), rows))] }];
  }
  return Array.from({ length: slots }, (_, index) => {
    const fitted = modules.find(({ slot }) => slot === index + 1);
    if (!fitted) return { slot: index + 1, lines: [] };
    const lines = chunks(modulePorts(fitted), PORTS_IN_A_LINE).map((line) =>
      blocksOf(line, rowsFor(MODULES[fitted.module].count)),
    );
    return { ...fitted, lines };
  });
}

export function portsIn(panels: readonly Panel[]): Port[] {
  return panels.flatMap((panel) => panel.lines.flat().flatMap((block) => block.ports));
}

/** Where an arrow key leads from a port. */
export function neighbour(panels: readonly Panel[], port: Port, key: string): Port | undefined {
  const ports = portsIn(panels);
  const rows = panels.flatMap((panel) => panel.lines.flat()).find((block) => block.ports.includes(port))?.rows ?? 1;
  const steps: Partial<Record<string, number>> = {
    ArrowLeft: -rows,
    ArrowRight: rows,
    ArrowUp: -1,
    ArrowDown: 1,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  return step === undefined ? undefined : ports[Math.max(0, Math.min(ports.length - 1, ports.indexOf(port) + step))];
}

export function isFibre(inventory: Inventory, port: Port): boolean {
  return portSpec(inventory, port).connector === "fibre";
}
