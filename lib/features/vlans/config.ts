import { prefix } from "@/lib/cli/address-types";
import { integer, oneOf, orWord, refined } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, optional } from "@/lib/config/field";
import { objects, type RowOf } from "@/lib/config/table";
import { buildInventory } from "@/lib/hardware/inventory";
import { MODELS } from "@/lib/hardware/models";
import { interfaceAddressFault, subnetOf } from "@/lib/values/ip";
import { MGMT_PORT, withPorts, type Port, type PortList } from "@/lib/values/ports";
import { ANY_PROTOCOL, protocols } from "../protocols/config";
import { anyPortList } from "../slots/port-types";

export const MAX_TAG = 4095;

export const DISCOVERY_NAME = "MacVlanDiscover";

const BUILT_IN = ["default", "discover", "mgmt"] as const;

export const vlans = objects("vlans", {
  noun: "VLAN",
  keyword: "vlan",
  fields: {
    builtIn: optional(oneOf(...BUILT_IN), "Built in", { readOnly: true }),
    tag: optional(integer(1, MAX_TAG), "Tag", { hint: "The 802.1Q VLAN ID. Needed for tagged ports." }),
    protocol: field(orWord(protocols.ref), "Protocol filter", ANY_PROTOCOL, { onDelete: "clear" }),
    address: optional(refined(prefix({ missingMask: "classful", dotted: true }), interfaceAddressFault), "IP address"),
    untagged: field(anyPortList, "Untagged ports", []),
    tagged: field(anyPortList, "Tagged ports", []),
  },
  max: 4096,
  factory: (model) => [
    { name: "Default", builtIn: "default", tag: 1, untagged: buildInventory(model, []).data },
    { name: DISCOVERY_NAME, builtIn: "discover" },
    ...(MODELS[model].managementPort ? [{ name: "Mgmt", builtIn: "mgmt" as const, untagged: [MGMT_PORT] }] : []),
  ],
  permanent: (row) => row.builtIn !== null,
});

export type Vlan = RowOf<typeof vlans>;

export const vlansByTag = vlans.index(({ tag }) => (tag === null ? [] : [`${tag}`]), "tag");
export const vlansBySubnet = vlans.index(({ address }) => (address === null ? [] : [subnetOf(address)]), "address");
export const vlansByUntaggedPort = vlans.index(({ untagged }) => untagged, "untagged");
const vlansByTaggedPort = vlans.index(({ tagged }) => tagged, "tagged");
const vlansByRole = vlans.index(({ builtIn }) => (builtIn === null ? [] : [builtIn]), "builtIn");

/** VLAN Default, whatever it is now called. */
export function defaultVlan(config: Config): Vlan {
  return vlansByRole.find(config, "default")[0] as Vlan;
}

export function portsOf(vlan: Vlan): PortList {
  return withPorts(vlan.untagged, vlan.tagged);
}

export function vlansOnPort(config: Config, port: Port): Vlan[] {
  return [...vlansByUntaggedPort.find(config, port), ...vlansByTaggedPort.find(config, port)];
}

/** The built-in VLANs, then the rest by name, as the switch lists them. */
export function listedVlans(config: Config): Vlan[] {
  return [
    ...BUILT_IN.flatMap((role) => vlansByRole.find(config, role)),
    ...vlans.rows(config).filter((vlan) => vlan.builtIn === null),
  ];
}

/** The VLAN in which MAC VLAN ports wait, whatever it is now called. */
export function discoveryVlan(config: Config): Vlan {
  return vlansByRole.find(config, "discover")[0] as Vlan;
}
