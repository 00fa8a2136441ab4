import { routingSlots } from "@/lib/features/arm/modules";
import { moduleRouting } from "@/lib/features/ip/lpm";
import { mpls } from "@/lib/features/mpls/config";
import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Hop } from "../walk/journey";

/** What a switch's ARM or MPLS modules are doing. Nothing unless one is in its slot. */
export const moduleOf = once(({ config, swapped, powered }: Device) => {
  const type = routingSlots(config).find(({ slot }) => !swapped.has(slot))?.module;
  if (!type || !powered) return undefined;
  const { accounting, lpm } = moduleRouting.get(config);
  const labels = type === "mpls" && mpls.get(config).enabled;
  return { name: type === "arm" ? "the ARM" : "the MPLS module", accounting, lpm, labels };
});

/** True if the module routed the packet, which then leaves no entry in the IP FDB. */
export function isLpmRouted({ device, routed }: Hop): boolean {
  const routing = moduleOf(device);
  if (!routing || !routed?.ingress || !routed.route) return false;
  return routing.accounting || routing.labels || (routing.lpm && routed.route.lpm);
}

/** The bin that a packet is counted in. One for the switch itself is in none. */
export function binOf({ device, routed }: Hop): number | undefined {
  const isCounted = routed?.ingress && routed.fate === "forwarded" && moduleOf(device)?.accounting;
  return isCounted ? routed.route?.accountingBin : undefined;
}

export function moduleSteps(hop: Hop): string[] {
  const [bin, routing] = [binOf(hop), moduleOf(hop.device)];
  if (bin !== undefined) return [`is counted by ${routing?.name} in accounting bin ${bin}`];
  return isLpmRouted(hop) && !routing?.labels ? [`is LPM routed by ${routing?.name}`] : [];
}
