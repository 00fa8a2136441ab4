import { ipAddress, prefix } from "@/lib/cli/address-types";
import { refined, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import { addressOf, interfaceAddressFault, ipToNumber, type Ip } from "@/lib/values/ip";
import { vlans } from "../vlans/config";

export const subVlans = entries("subVlans", {
  noun: "super-VLAN and sub-VLAN pair",
  key: {
    superVlan: required(vlans.ref, "Super-VLAN", { hint: "It has the router's address.", onDelete: "cascade" }),
    subVlan: required(vlans.ref, "Sub-VLAN", { hint: "It has the ports, and no address.", onDelete: "cascade" }),
  },
  fields: {},
});

export const NO_ADDRESS = "0.0.0.0";

const rangeLimit = withExamples(ipAddress, "10.0.1.20", "10.0.1.40", NO_ADDRESS);

export const aggregationOptions = settings("aggregationOptions", {
  noun: "aggregation options of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    proxyArp: onOffField("Sub-VLANs reach each other", true, { hint: "On a super-VLAN. Off isolates its sub-VLANs." }),
    rangeStart: field(rangeLimit, "First host address", NO_ADDRESS, {
      hint: "On a sub-VLAN. 0.0.0.0 at both ends allows any address.",
    }),
    rangeEnd: field(rangeLimit, "Last host address", NO_ADDRESS),
  },
});

export const secondaryAddresses = entries("secondaryAddresses", {
  noun: "secondary address of VLAN",
  key: {
    vlan: required(vlans.ref, "Super-VLAN", { onDelete: "cascade" }),
    address: required(refined(prefix({ missingMask: "host", dotted: true }), interfaceAddressFault), "Address", {
      hint: "It only answers pings.",
    }),
  },
  fields: {},
});

export const pairsBySubVlan = subVlans.index(({ subVlan }) => [subVlan]);
const pairsBySuperVlan = subVlans.index(({ superVlan }) => [superVlan]);
export const secondariesByVlan = secondaryAddresses.index(({ vlan }) => [vlan]);
export const secondariesByIp = secondaryAddresses.index(({ address }) => [addressOf(address)]);

export function superVlanOf(config: Config, vlan: string): string | undefined {
  return subVlans.size(config) === 0 ? undefined : pairsBySubVlan.find(config, vlan)[0]?.superVlan;
}

export function subVlansOf(config: Config, vlan: string): string[] {
  const pairs = pairsBySuperVlan.find(config, vlan);
  return pairs.map(({ subVlan }) => subVlan).sort();
}

export interface AddressRange {
  readonly start: Ip;
  readonly end: Ip;
}

export function addressRangeOf(config: Config, vlan: string): AddressRange | undefined {
  const { rangeStart: start, rangeEnd: end } = aggregationOptions.get(config, vlan);
  return end === NO_ADDRESS ? undefined : { start, end };
}

/** False if a sub-VLAN's range keeps this host out of the ARP table. */
export function admitsHost(config: Config, subVlan: string, ip: Ip): boolean {
  const range = addressRangeOf(config, subVlan);
  return !range || (ipToNumber(range.start) <= ipToNumber(ip) && ipToNumber(ip) <= ipToNumber(range.end));
}
