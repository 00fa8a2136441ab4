import type { PortKind } from "@/lib/hardware/port-kinds";
import type { Port } from "@/lib/values/ports";
import { useInventory } from "../faceplate/useInventory";

export const POS: readonly PortKind[] = ["oc3", "oc12"];
export const SONET: readonly PortKind[] = [...POS, "atm"];
export const WAN: readonly PortKind[] = ["t1", "e1", "t3"];
export const PPP: readonly PortKind[] = [...POS, ...WAN];

export const NO_SONET_PORTS = "Put a PoS or ATM module in a slot first.";

/** The switch's ports of these kinds, as the keys of their settings. */
export function usePortsOfKind(wanted: readonly PortKind[]): { port: Port }[] {
  const { kinds } = useInventory();
  return [...kinds].filter(([, kind]) => wanted.includes(kind)).map(([port]) => ({ port }));
}
