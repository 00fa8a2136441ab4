import { systemName } from "@/lib/features/identity/config";
import { macVlanAssignments, macVlanPorts } from "@/lib/features/mac-vlans/config";
import { edpNeighbours, pluggedLinks, ports, type Link } from "@/lib/features/ports/config";
import { insertedModules, inventoryOf } from "@/lib/features/slots/config";
import { comparePorts } from "@/lib/values/ports";
import { isAttached } from "../bridging/stations";
import { isShutByLoop, labelOf, peerOf, type Device, type SwitchEnd } from "../links/wire";
import { speaksEdp } from "../traffic/chatter";
import { source } from "./source";

export function linkAt(end: SwitchEnd): Link {
  const { device, port, wire, duplex } = end;
  const peer = labelOf(peerOf(end));
  if (!ports.get(device.config, port).enabled || isShutByLoop(end)) return { state: "disabled", peer };
  return wire.down ? { state: "ready", peer } : { state: "active", speed: wire.speed, duplex, peer };
}

function endsOf({ ends, config }: Device): SwitchEnd[] {
  return [...ends.values()]
    .filter((end) => inventoryOf(config).has(end.port))
    .sort((a, b) => comparePorts(a.port, b.port));
}

export const linkSources = [
  source(pluggedLinks, ({ device }) => Object.fromEntries(endsOf(device).map((end) => [end.port, linkAt(end)]))),

  source(insertedModules, ({ view, device }) => ({
    ...insertedModules.compute(view),
    ...Object.fromEntries(device.swapped),
  })),

  source(edpNeighbours, ({ device }) =>
    endsOf(device).flatMap((end) => {
      const peer = peerOf(end);
      if (!peer.device || !speaksEdp(end) || !speaksEdp(peer)) return [];
      return { port: end.port, name: systemName(peer.device.config), mac: peer.device.mac, remotePort: peer.port };
    }),
  ),

  source(macVlanAssignments, ({ network, device }) => {
    const stations = macVlanPorts.rows(device.config).flatMap(({ port }) => {
      const host = device.ends.get(port)?.wire.far.host;
      return (host && network.hosts.get(host.name)) ?? [];
    });
    return Object.fromEntries(stations.filter(isAttached).map(({ end, bridge }) => [end.port, bridge.vlan.name]));
  }),
];
