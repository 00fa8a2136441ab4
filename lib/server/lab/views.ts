import type { Config } from "@/lib/config/config";
import { ports } from "@/lib/features/ports/config";
import { logicalPort } from "@/lib/features/sharing/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { vlansOnPort } from "@/lib/features/vlans/config";
import { portSpec } from "@/lib/hardware/inventory";
import { takenPlaces, type Cable, type Flow, type Host, type Lab } from "@/lib/network/lab";
import { count } from "@/lib/values/wording";
import type { Fleet } from "../fleet";

/** The state of everything in the lab, each with the entry that an edit of it must quote. */
export function liveLab({ lab, simulation }: Fleet, now: number) {
  const { switches, cables, hosts, flows, storms } = simulation.topology(now);
  const hostEntries = new Map(lab.hosts.map((host) => [host.name, host]));
  const positions = new Map(Object.entries(lab.positions));
  return {
    switches: switches.map((each) => ({ ...each, position: positions.get(each.name) ?? null })),
    cables: cables.map((each) => ({ ...each, entry: lab.cables[each.index] as Cable })),
    hosts: hosts.map((each) => ({ ...each, entry: hostEntries.get(each.name) as Host })),
    flows: flows.map((each) => ({ ...each, entry: lab.flows[each.index] as Flow })),
    storms,
  };
}

/** Whether any cable or host is plugged into a switch. */
export function isCabled(lab: Lab, name: string): boolean {
  return takenPlaces(lab).some((at) => at.startsWith(`${name}/`));
}

/** A switch's ports, with what helps to choose one for a cable or a host. */
export function jacksOf(lab: Lab, name: string, config: Config) {
  const taken = new Set(takenPlaces(lab));
  const inventory = inventoryOf(config);
  return inventory.all.map((port) => {
    const [first, ...more] = vlansOnPort(config, logicalPort(config, port));
    return {
      port,
      taken: taken.has(`${name}/${port}`),
      kind: portSpec(inventory, port).label,
      description: ports.get(config, port).displayString,
      vlans: more.length > 0 ? count(more.length + 1, "VLAN") : (first?.name ?? "no VLAN"),
    };
  });
}
