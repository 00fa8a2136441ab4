import { hashText } from "@/lib/values/hash";
import { MGMT_PORT, portRank, slotOf, type Port } from "@/lib/values/ports";
import type { Vlan } from "../vlans/config";

const PER_SLOT = 1000;

/** Where each kind of interface starts. Only the numbers of data ports are known from real switches. */
const FIRST = { management: 20_000, tag: 30_000, taggedVlan: 40_000, otherVlan: 100_000 };
const OTHER_VLAN_NUMBERS = 900_000;

/** A port's slot and number as SNMP gives them. A stand-alone switch is slot 1. */
export function slotAndNumber(port: Port): { slot: number; number: number } {
  return { slot: Math.max(slotOf(port), 1), number: portRank(port) % PER_SLOT };
}

/** It is also the port's number in the bridge MIB. */
export function ifIndexOf(port: Port): number {
  if (port === MGMT_PORT) return FIRST.management;
  const { slot, number } = slotAndNumber(port);
  return slot * PER_SLOT + number;
}

export function tagIfIndex(tag: number): number {
  return FIRST.tag + tag;
}

/** By name. A VLAN's number follows from its tag or its name, so it stays put when other VLANs come and go. */
export function vlanIfIndexes(vlans: readonly Vlan[]): Map<string, number> {
  const taken = new Set<number>();
  const numberOf = ({ name, tag }: Vlan) => {
    let index = tag === null ? FIRST.otherVlan + (hashText(name) % OTHER_VLAN_NUMBERS) : FIRST.taggedVlan + tag;
    while (taken.has(index)) index++;
    taken.add(index);
    return index;
  };
  return new Map(vlans.map((vlan) => [vlan.name, numberOf(vlan)]));
}
