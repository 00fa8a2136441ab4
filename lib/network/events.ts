import type { LogEntry } from "@/lib/config/view";
import { sortPorts } from "@/lib/values/ports";
import { apsChanges } from "./aps/reports";
import { bgpNeighboursOf } from "./bgp/reports";
import { stormsIn } from "./bridging/storms";
import { ringChanges } from "./eaps/reports";
import { masterChanges } from "./gateways/changes";
import { isisNeighboursOf } from "./isis/reports";
import { alarmChanges } from "./lines/events";
import type { Device } from "./links/wire";
import { groupBy, once } from "./memo";
import type { Network } from "./network";
import { linkAt } from "./readings/links";
import { routingIn } from "./routing/tables";
import { isBlocking } from "./stp/election";

export type LogLine = Omit<LogEntry, "at">;

/** One kind of thing that a switch logs when the network changes round it. */
type Watcher = (name: string, before: Network, after: Network) => LogLine[];

function activeLinks(device: Device | undefined): Map<string, string> {
  const links = new Map<string, string>();
  for (const end of device?.ends.values() ?? []) {
    const { state, speed, duplex } = linkAt(end);
    if (state === "active") links.set(end.port, `active ${speed}Mbs ${duplex?.toUpperCase()} duplex`);
  }
  return links;
}

const linkChanges: Watcher = (name, before, after) => {
  const [old, fresh] = [activeLinks(before.plant.devices.get(name)), activeLinks(after.plant.devices.get(name))];
  return sortPorts([...old.keys(), ...fresh.keys()])
    .filter((port) => old.get(port) !== fresh.get(port))
    .map((port) => ({
      severity: "info",
      subsystem: "SYST",
      message: `Port ${port} link ${fresh.get(port) ?? "down"}`,
    }));
};

const stormingBridges = once((network: Network) =>
  groupBy(
    stormsIn(network).flatMap((storm) => storm.bridges),
    (bridge) => bridge.device.name,
  ),
);

function stormingVlans(network: Network, name: string): Set<string> {
  return new Set(
    stormingBridges(network)
      .get(name)
      ?.map((bridge) => bridge.vlan.name),
  );
}

const stormChanges: Watcher = (name, before, after) => {
  const [old, fresh] = [stormingVlans(before, name), stormingVlans(after, name)];
  const lines: LogLine[] = [];
  for (const vlan of fresh) {
    if (!old.has(vlan))
      lines.push({ severity: "warning", subsystem: "SYST", message: `Broadcast storm in VLAN ${vlan}` });
  }
  for (const vlan of old) {
    if (!fresh.has(vlan))
      lines.push({ severity: "info", subsystem: "SYST", message: `Storm in VLAN ${vlan} has ended` });
  }
  return lines;
};

const treesOf = ({ plant, trees }: Network, name: string) => {
  const device = plant.devices.get(name);
  return (device && trees.get(device)) ?? [];
};

const treeChanges: Watcher = (name, before, after) =>
  treesOf(after, name).flatMap(({ instance: { domain }, root, roles }) => {
    const old = treesOf(before, name).find((tree) => tree.instance.domain.name === domain.name);
    const turned = [...roles].filter(([port, role]) => isBlocking(role) !== isBlocking(old?.roles.get(port)));
    const messages = turned.map(([port, role]) => `Port ${port} is ${isBlocking(role) ? "blocking" : "forwarding"}`);
    if (old?.root.device.name !== root.device.name)
      messages.unshift(`New root bridge ${root.domain.id} (${root.device.name})`);
    return messages.map((message) => ({ severity: "notice", subsystem: "STP", message: `${domain.name}: ${message}` }));
  });

function ospfNeighbours(network: Network, name: string): Set<string> {
  const device = network.plant.devices.get(name);
  const neighbours = device ? routingIn(network).states.ospf.neighboursOf(device) : [];
  return new Set(neighbours.map(({ routerId, address }) => `Neighbor ${routerId} (${address})`));
}

const NEIGHBOURS = { OSPF: ospfNeighbours, ISIS: isisNeighboursOf, BGP: bgpNeighboursOf };

const neighbourChanges: Watcher = (name, before, after) =>
  Object.entries(NEIGHBOURS).flatMap(([subsystem, neighboursOf]) => {
    const [old, fresh] = [neighboursOf(before, name), neighboursOf(after, name)];
    return [...old, ...fresh]
      .filter((neighbour) => old.has(neighbour) !== fresh.has(neighbour))
      .map((neighbour) => ({
        severity: "notice",
        subsystem,
        message: `${neighbour} is ${fresh.has(neighbour) ? "up" : "down"}`,
      }));
  });

const WATCHERS = [
  alarmChanges,
  apsChanges,
  linkChanges,
  treeChanges,
  stormChanges,
  neighbourChanges,
  ringChanges,
  masterChanges,
];

/** What each switch logs as one network turns into the next. */
export function eventsBetween(before: Network, after: Network): Map<string, LogLine[]> {
  const events = new Map<string, LogLine[]>();
  for (const name of new Set([...before.configs.keys(), ...after.configs.keys()])) {
    if (after.plant.devices.get(name)?.powered === false) continue;
    const lines = WATCHERS.flatMap((watch) => watch(name, before, after));
    if (lines.length > 0) events.set(name, lines);
  }
  return events;
}
