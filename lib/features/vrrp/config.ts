import { integer, keywords, listOf, oneOf, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { addressOf } from "@/lib/values/ip";
import { macFrom, type Mac } from "@/lib/values/mac";
import { unicastAddress } from "../ip/config";
import { vlans } from "../vlans/config";

export const MAX_VRIDS = 4;
export const OWNER_PRIORITY = 255;

export const vrid = withExamples(integer(1, 255), "1", "2", "255");
export const role = oneOf("master", "backup");

export const vrrp = settings("vrrp", {
  noun: "VRRP settings",
  fields: { enabled: onOffField("VRRP", false, { hint: "A switch runs either VRRP or ESRP." }) },
});

export const vrrpVlans = entries("vrrpVlans", {
  noun: "VRRP VLAN",
  key: { vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }) },
  fields: {},
});

export const virtualRouters = entries("virtualRouters", {
  noun: "virtual router",
  key: {
    vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }),
    vrid: required(vrid, "VRID", { hint: "The same on each switch that backs this gateway." }),
  },
  fields: {
    role: field(role, "Role", "backup", { hint: "Master on the switch whose own address this is." }),
    addresses: required(listOf(unicastAddress), "Virtual addresses", { hint: "What hosts use as their gateway." }),
    priority: field(integer(1, 254), "Priority", 100, {
      hint: "The highest wins. The address's owner always has 255.",
    }),
    interval: field(integer(1, 255, "seconds"), "Advertisement interval", 1),
    preempt: field(keywords<boolean>({ preempt: true, dont_preempt: false, "dont-preempt": false }), "Preempt", true, {
      hint: "Takes over from a working master of lower priority.",
    }),
  },
  max: 64,
});

export type VirtualRouter = RowOf<typeof virtualRouters>;

export function isRunning(config: Config, { vlan }: VirtualRouter): boolean {
  return vrrp.get(config).enabled && vrrpVlans.find(config, vlan) !== undefined;
}

/** True if a virtual address is the switch's real one. */
export function isOwner(config: Config, { vlan, addresses }: VirtualRouter): boolean {
  const { address } = vlans.get(config, vlan);
  return address !== null && addresses.includes(addressOf(address));
}

export function virtualMac(id: number): Mac {
  return macFrom("00:00:5e", 0x100 + id);
}
