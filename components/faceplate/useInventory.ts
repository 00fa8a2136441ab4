import { useMemo } from "react";
import { buildInventory, type Inventory, type SlotModule } from "@/lib/hardware/inventory";
import { useTable, type Side } from "../draft/tables";
import { useSwitch } from "../switch/context";

/** The switch's ports, and the modules that they are on. */
export function useInventory(side?: Side): Inventory & { readonly modules: readonly SlotModule[] } {
  const { model } = useSwitch();
  const modules = useTable("slots", side).rows;
  return useMemo(() => ({ ...buildInventory(model, modules), modules }), [model, modules]);
}
