import { permanentEntries, portLearning } from "@/lib/features/fdb/config";
import { deliversUnicast, fixedPorts, sourceVerdict } from "@/lib/features/fdb/forwarding";
import { macSecurity } from "@/lib/features/mac-security/config";
import { vlans } from "@/lib/features/vlans/config";
import { isMulticastMac, type Mac } from "@/lib/values/mac";
import { describePorts, type Port } from "@/lib/values/ports";
import type { Device } from "../links/wire";
import { once } from "../memo";
import type { Network } from "../network";
import { stationsIn } from "../routing/interfaces";
import type { Bridge } from "./fabric";
import type { Attached } from "./stations";

/** The addresses that a limited or locked port has let into a VLAN. */
export interface Admitted {
  readonly switchName: string;
  readonly vlan: string;
  readonly port: Port;
  readonly locked: boolean;
  readonly macs: ReadonlySet<Mac>;
}

export const admissionKey = ({ device, vlan }: Bridge, port: Port) => `${device.name}/${port}/${vlan.name}`;

/** The port on which a bridge hears a station, if it does. */
export function portTowards({ fabric }: Network, bridge: Bridge, station: Attached): Port | undefined {
  if (bridge === station.bridge) return station.end?.logical;
  return fabric.flood(station.bridge).reached.get(bridge)?.in.logical;
}

/**
 * Who gets in at each limited or locked port. Stations that had a place in `earlier` keep it, and the rest ask in the
 * lab's order. A lock keeps those that are there when it is first seen.
 */
export function admit(network: Network, earlier: Network | undefined): Map<string, Admitted> {
  const admitted = new Map<string, Admitted>();
  for (const device of network.plant.devices.values()) {
    for (const { vlan, port, limit, locked } of macSecurity.rows(device.config)) {
      const bridge = network.fabric.bridge(device, vlans.get(device.config, vlan));
      const key = admissionKey(bridge, port);
      const before = earlier?.admitted.get(key);
      if (locked && before?.locked) {
        admitted.set(key, before);
        continue;
      }
      const asking = stationsIn(network)
        .filter((station) => portTowards(network, bridge, station) === port)
        .map(({ mac }) => mac)
        .filter((mac) => !permanentEntries.find(device.config, { mac, vlan }));
      const inOrder = new Set([...asking.filter((mac) => before?.macs.has(mac)), ...asking]);
      const macs = new Set([...inOrder].slice(0, limit ?? Infinity));
      admitted.set(key, { switchName: device.name, vlan, port, locked, macs });
    }
  }
  return admitted;
}

const isPlain = once(({ config }: Device) =>
  [permanentEntries, portLearning, macSecurity].every((table) => table.size(config) === 0),
);

/** Why MAC address security has blackholed an address heard on this port. */
export function securityFault(network: Network, bridge: Bridge, port: Port, mac: Mac): string | undefined {
  const { device, vlan } = bridge;
  if (isMulticastMac(mac)) return undefined;
  const place = network.admitted.get(admissionKey(bridge, port));
  if (!place || place.macs.has(mac) || permanentEntries.find(device.config, { mac, vlan: vlan.name })) return undefined;
  const cause = place.locked ? "is locked" : "is at its learning limit";
  return `port ${port} of ${device.name} ${cause} in VLAN ${vlan.name}, and blackholes ${mac}`;
}

function entryFault({ device, vlan }: Bridge, port: Port | undefined, mac: Mac): string | undefined {
  const fixed = fixedPorts(device.config, vlan.name, mac);
  if (!fixed || port === undefined || fixed.includes(port)) return undefined;
  if (fixed.length === 0) return `${device.name} has a blackhole entry for ${mac} in VLAN ${vlan.name}`;
  return `${device.name} has a static entry for ${mac} on ${describePorts(fixed)}, but it is behind port ${port}`;
}

/** Why a bridge discards frames from this address that come in by this port. */
export function sourceFault(network: Network, bridge: Bridge, port: Port, mac: Mac): string | undefined {
  if (isPlain(bridge.device)) return undefined;
  const isDiscarded = sourceVerdict(bridge.device.config, bridge.vlan.name, port, mac) === "discard";
  return isDiscarded ? entryFault(bridge, port, mac) : securityFault(network, bridge, port, mac);
}

/** Why a bridge does not send frames for this address out of the port that it is behind. */
export function destinationFault(network: Network, bridge: Bridge, port: Port, mac: Mac): string | undefined {
  const { device, vlan } = bridge;
  if (isPlain(device)) return undefined;
  const fault = entryFault(bridge, port, mac) ?? securityFault(network, bridge, port, mac);
  if (fault || deliversUnicast(device.config, vlan.name, port, mac)) return fault;
  return `port ${port} of ${device.name} has learning off, and no permanent entry for ${mac}`;
}
