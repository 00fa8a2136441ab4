import type { Config } from "@/lib/config/config";
import { onOffField, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { vlans } from "../vlans/config";

export const moduleRouting = settings("moduleRouting", {
  noun: "routing on the module",
  fields: {
    accounting: onOffField("Destination-sensitive accounting", false, {
      hint: "The module routes all IP unicast traffic, and counts it by incoming VLAN and bin.",
    }),
    lpm: onOffField("Selective LPM", false, {
      hint: "The module routes for the VLANs and routes that ask for it. Not together with accounting.",
    }),
  },
});

export const lpmVlans = settings("lpmVlans", {
  noun: "routing method of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    enabled: onOffField("LPM routing", false, {
      hint: "Packets routed to this VLAN bypass the IP FDB. A route map can overrule it for single routes.",
    }),
  },
});

/** Whether a route is marked for longest prefix match. Accounting takes all; otherwise a route map overrules the VLAN. */
export function isLpmRoute(config: Config, vlan: string | null, lookup: string | undefined): boolean {
  if (moduleRouting.size(config) > 0 && moduleRouting.get(config).accounting) return true;
  if (lookup !== undefined) return lookup === "lpm-routing";
  return vlan !== null && lpmVlans.size(config) > 0 && lpmVlans.get(config, vlan).enabled;
}
