import { MODELS } from "@/lib/hardware/models";
import { useApi, useIsAdmin } from "../api/queries";
import { useTable } from "../draft/tables";
import { useInventory } from "../faceplate/useInventory";
import { PAGES } from "../frames/navigation";
import { useReading, useSwitch } from "../switch/context";
import type { Haystack } from "./results";

export function useHaystack(): Haystack {
  const { name, model, live } = useSwitch();
  const inventory = useInventory();
  const modules = inventory.modules.map((each) => each.module);
  const ports = useTable("ports");
  const switches = useApi("GET /api/switches").data ?? [];
  return {
    name,
    isAdmin: useIsAdmin(),
    pages: PAGES.filter((page) => page.when?.(MODELS[model], modules, live) ?? true),
    switches: switches.map((each) => ({ name: each.name, model: MODELS[each.model].label })),
    ports: inventory.data.map((port) => ({ port, description: ports.get({ port }).displayString ?? "" })),
    vlans: useTable("vlans").rows,
    fdb: useReading("fdb", { live: true, enabled: !live }) ?? [],
    arp: useReading("arpTable", { live: true, enabled: !live }) ?? [],
    hosts: useApi("GET /api/lab/topology").data?.hosts ?? [],
  };
}
