import { useMemo } from "react";
import type { TableRows } from "@/lib/switch/types";
import { contains, lengthOf, type Ip, type Prefix } from "@/lib/values/ip";
import { useTable } from "../draft/tables";
import type { Column } from "../ui/DataTable";

export interface VlanKey {
  readonly vlan: string;
}

export const NO_INTERFACES = "No VLAN has an IP address yet. Give one an address under IP Forwarding.";

/** The draft's router interfaces, which are the VLANs with an address. */
export function useInterfaces() {
  const table = useTable("vlans");
  return useMemo(() => {
    const addressed = table.rows.filter((vlan): vlan is TableRows["vlans"] & { address: Prefix } => !!vlan.address);
    const keysOf = (vlans: typeof addressed): VlanKey[] => vlans.map(({ name }) => ({ vlan: name }));
    const narrowestFirst = addressed.toSorted((a, b) => lengthOf(b.address) - lengthOf(a.address));
    const addressOf = ({ vlan }: VlanKey) => table.get({ name: vlan }).address;
    return {
      all: keysOf(addressed),
      /** The management port never routes. */
      routable: keysOf(addressed.filter(({ builtIn }) => builtIn !== "mgmt")),
      addressColumn: { header: "Address", value: addressOf, kind: "code" } satisfies Column<VlanKey>,
      addressOf,
      /** The VLAN whose subnet holds an address. */
      facing: (ip: Ip) => narrowestFirst.find(({ address }) => contains(address, ip))?.name,
    };
  }, [table]);
}

/** The keys, and after them those of VLANs that are not among them yet have settings, which must stay in reach. */
export function withConfigured(keys: readonly VlanKey[], rows: readonly VlanKey[]): VlanKey[] {
  const listed = new Set(keys.map(({ vlan }) => vlan));
  return [...keys, ...rows.filter(({ vlan }) => !listed.has(vlan)).map(({ vlan }) => ({ vlan }))];
}
