import { ipAddress } from "@/lib/cli/address-types";
import { integer, oneOf, refined } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { interfaceAddressFault, lengthOf, subnetOf, type Ip, type Prefix } from "@/lib/values/ip";
import { listedVlans, vlans, vlansBySubnet, type Vlan } from "../vlans/config";

export const ipInterfaces = settings("ipInterfaces", {
  noun: "IP interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    forwarding: onOffField("IP forwarding", false),
    loopback: onOffField("Loopback mode", false, {
      hint: "The interface stays up even when none of the VLAN's ports is.",
    }),
    broadcast: onOffField("Broadcast forwarding", false, { hint: "Routes subnet-directed broadcasts." }),
    fastDirectBroadcast: onOffField("Fast directed broadcast", false, {
      hint: "Forwards subnet-directed broadcasts in hardware, at wire speed.",
    }),
    ignoreBroadcast: onOffField("Ignore broadcasts", false, {
      hint: "The switch forwards subnet-directed broadcasts without processing them itself.",
    }),
  },
});

export const ipSettings = settings("ipSettings", {
  noun: "IP settings",
  fields: {
    downVlanAction: field(oneOf("forward", "consume", "drop"), "Packets for an interface that is down", "forward"),
    ipfdbAgingTime: field(integer(0, 1_000_000, "seconds"), "IP FDB ageing time", 0, { hint: "0: entries never age." }),
    ipfdbRouteAdd: field(oneOf("clear-all", "clear-subnet"), "When a route is added", "clear-all", {
      hint: "Which IP FDB entries are flushed: all, or those in the route's subnet.",
    }),
  },
});

/** The address of one station. */
export const unicastAddress = refined(ipAddress, (ip) => interfaceAddressFault(`${ip}/32`));

/** A router interface is a VLAN with an address. */
export type RouterInterface = Vlan & { readonly address: Prefix };

export function isInterface(vlan: Vlan): vlan is RouterInterface {
  return vlan.address !== null;
}

export function routerInterfaces(config: Config): RouterInterface[] {
  return listedVlans(config).filter(isInterface);
}

/** For `appliesTo`: a command that names no VLAN means those with an address. */
export function hasAddress({ vlan }: { readonly vlan: string }, config: Config): boolean {
  return isInterface(vlans.get(config, vlan));
}

const MASK_LENGTHS = Array.from({ length: 32 }, (_, index) => `${32 - index}`);
const vlansByMaskLength = vlans.index(({ address }) => (address === null ? [] : [`${lengthOf(address)}`]), "address");

/** The interface whose subnet holds an address. Where subnets nest, the narrowest. */
export function interfaceFacing(config: Config, ip: Ip): RouterInterface | undefined {
  for (const length of MASK_LENGTHS) {
    if (vlansByMaskLength.count(config, length) === 0) continue;
    const found = vlansBySubnet.find(config, subnetOf(`${ip}/${length}`)).find(isInterface);
    if (found) return found;
  }
  return undefined;
}
