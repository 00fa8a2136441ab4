import type { Config } from "@/lib/config/config";
import type { View } from "@/lib/config/view";
import { NO_TRAFFIC, portTraffic, type CounterName, type Counters } from "@/lib/features/counters/counters";
import { inventoryOf } from "@/lib/features/slots/config";
import { ifIndexOf, vlanIfIndexes } from "@/lib/features/snmp/interfaces";
import type { Vlan } from "@/lib/features/vlans/config";
import { numberedVlans } from "@/lib/features/vlans/numbering";
import { portSpec } from "@/lib/hardware/inventory";
import { once } from "@/lib/network/memo";
import type { Port } from "@/lib/values/ports";

export interface VlanRow {
  readonly ifIndex: number;
  readonly vlan: Vlan;
  /** Its tag, or the one that the switch uses for it internally. */
  readonly id: number;
}

const vlansByName = once((config: Config) => {
  const listed = numberedVlans(config);
  const indexes = vlanIfIndexes(listed.map(({ vlan }) => vlan));
  const rows = listed.map(({ vlan, id }): VlanRow => ({ vlan, id, ifIndex: indexes.get(vlan.name) ?? 0 }));
  return new Map(rows.sort((a, b) => a.ifIndex - b.ifIndex).map((row) => [row.vlan.name, row]));
});

/** In the order of their ifIndex. */
export function vlanRows({ config }: View): VlanRow[] {
  return [...vlansByName(config).values()];
}

export function vlanIfIndex({ config }: View, name: string): number {
  return vlansByName(config).get(name)?.ifIndex ?? 0;
}

export function dataPorts({ config }: View): readonly Port[] {
  return inventoryOf(config).data;
}

export function ethernetPorts(view: View): Port[] {
  const inventory = inventoryOf(view.config);
  return inventory.data.filter((port) => portSpec(inventory, port).ethernet);
}

export const byPort = (port: Port) => [ifIndexOf(port)];

export function countersOf(view: View, port: Port): Counters {
  return (view.read(portTraffic)[port] ?? NO_TRAFFIC).counters;
}

export function countOf(view: View, port: Port, ...names: CounterName[]): number {
  const counters = countersOf(view, port);
  return names.reduce((sum, name) => sum + counters[name], 0);
}
