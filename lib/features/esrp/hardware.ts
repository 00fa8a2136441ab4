import type { Config } from "@/lib/config/config";
import { portSpec } from "@/lib/hardware/inventory";
import { slotOf, type Port } from "@/lib/values/ports";
import { inventoryOf, slots } from "../slots/config";

const ORIGINAL_MODULES = ["f32t", "f32f", "g4x", "g6x"];

/** True for hardware from before the "i" chipset. */
export function hasOriginalChipset(config: Config, port: Port): boolean {
  return config.model === "summit24" || ORIGINAL_MODULES.includes(slots.find(config, slotOf(port))?.module ?? "");
}

/** The eight 10/100 ports that such hardware switches to standby together: four neighbours in each of two rows. */
export function portBlock(config: Config, port: Port): Port[] {
  if (!hasOriginalChipset(config, port) || portSpec(inventoryOf(config), port).speed > 100) return [];
  const isChassis = port.includes(":");
  const rowLength = isChassis ? 16 : 12;
  const column = (Number(port.split(":").at(-1)) - 1) % rowLength;
  const first = column - (column % 4) + 1;
  const numbers = [0, rowLength].flatMap((row) => [0, 1, 2, 3].map((offset) => first + row + offset));
  return numbers.map((number) => (isChassis ? `${slotOf(port)}:${number}` : `${number}`));
}
