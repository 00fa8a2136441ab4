import type { Model } from "@/lib/hardware/models";
import { MODULE_IDS, MODULES } from "@/lib/hardware/modules";

/** The modules that fit a chassis, for a picker. */
export function moduleChoices({ family }: Model) {
  const fitting = MODULE_IDS.filter((id) => MODULES[id].family === family);
  return fitting.map((id) => ({ value: id, label: `${id.toUpperCase()}: ${MODULES[id].description}` }));
}
