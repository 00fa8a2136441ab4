import { groupMac, isLocalGroup } from "@/lib/values/groups";
import { series } from "@/lib/values/wording";
import type { Bridge } from "../bridging/fabric";
import { isAttached, type Attached, type HostStation, type Station } from "../bridging/stations";
import { describeStorm, stormOf } from "../bridging/storms";
import type { Network } from "../network";
import { Journey } from "../walk/journey";
import type { Packet } from "../walk/packet";
import { switchFrame } from "../walk/switching";
import { membersIn, querierOf } from "./membership";
import { endsOf } from "./snooping";
import { treeFor, type Tree } from "./tree";

/** Where one sender's packets to a group go. */
export interface Distribution {
  /** One for each place where a copy ends, each from the sender on. */
  readonly journeys: readonly Journey[];
  /** The way to each member, whether or not it gets there. */
  readonly deliveries: ReadonlyMap<HostStation, Journey>;
}

/** A copy's way through one VLAN. */
interface Stretch {
  readonly sender: Attached;
  readonly target: Attached;
}

function follow(network: Network, packet: Packet, stretches: readonly Stretch[]): Journey {
  const journey = new Journey(packet);
  const mac = groupMac(packet.destination);
  for (const { sender, target } of stretches) {
    if (journey.hop) journey.hop.routed = { packet, fate: "forwarded", egress: sender.face };
    if (!switchFrame({ network, journey, sender, target: { ...target, mac }, isTransit: false })) return journey;
  }
  journey.stop(`${stretches.at(-1)?.target.name} receives it`, "delivered");
  return journey;
}

function stopped(packet: Packet, reason: string, outcome?: Journey["outcome"]): Journey {
  const journey = new Journey(packet);
  journey.stop(reason, outcome);
  return journey;
}

/** Sends the packet through the sender's VLAN, and on through those that the tree's routers forward it to. */
function spread(network: Network, origin: Attached, packet: Packet, tree: Tree) {
  const ends = new Map<Station, Journey>();
  const carrying = new Set<Bridge>();
  const queue = [{ sender: origin, before: [] as Stretch[] }];
  let storm: Journey | undefined;
  for (const { sender, before } of queue) {
    // Of two routers that would forward into one VLAN, the nearer wins the assert.
    if (carrying.has(sender.bridge)) continue;
    const flood = network.fabric.flood(sender.bridge);
    const loop = stormOf(flood);
    if (loop) {
      storm ??= stopped(packet, describeStorm(loop), "loop");
      continue;
    }
    for (const bridge of flood.reached.keys()) carrying.add(bridge);
    for (const target of endsOf(network, sender, packet.destination)) {
      const stretches = [...before, { sender, target }];
      const journey = follow(network, packet, stretches);
      ends.set(target, journey);
      const router = tree.routers.get(target.device);
      if (!journey.arrives || !router || router.incoming.face !== target.face) continue;
      for (const { face } of router.outgoing)
        queue.push(...face.stations.map((station) => ({ sender: station, before: stretches })));
    }
  }
  return { ends, carrying, storm };
}

export function distribute(network: Network, sender: HostStation, packet: Packet, kbps: number): Distribution {
  const group = packet.destination;
  const members = (membersIn(network).get(group) ?? []).filter((member) => member !== sender);
  if (!isAttached(sender)) {
    const journey = stopped(packet, String(sender.bridge));
    return { journeys: [], deliveries: new Map(members.map((member) => [member, journey])) };
  }

  const local = network.fabric.flood(sender.bridge).reached;
  const distant = isLocalGroup(group) ? [] : members.filter(isAttached).filter(({ bridge }) => !local.has(bridge));
  const tree = treeFor(network, { source: sender.ip, group, kbps }, distant);
  const { ends, carrying, storm } = spread(network, sender, packet, tree);
  // Even with nobody to give it to, the first switch gets it.
  const entry = follow(network, packet, [{ sender, target: { ...sender, host: undefined, end: undefined } }]);
  const cutOff = [...ends].find(([end, journey]) => end.face && tree.routers.has(end.device) && !journey.arrives)?.[1];

  function whyNot(member: HostStation): Journey {
    if (!isAttached(member)) return stopped(packet, String(member.bridge));
    const { name } = member.bridge.vlan;
    if (carrying.has(member.bridge) && !querierOf(network, member.bridge))
      return stopped(packet, `VLAN ${name} has no IGMP querier, so snooping does not know that ${member.name} joined`);
    const fault = isLocalGroup(group) ? `${group} is never routed` : tree.faults.get(member);
    if (fault) return storm ?? stopped(packet, fault);
    return storm ?? cutOff ?? stopped(packet, `no router forwards it into VLAN ${name}`);
  }

  const deliveries = new Map(members.map((member) => [member, ends.get(member) ?? whyNot(member)]));
  return { journeys: [entry, ...ends.values()], deliveries };
}

/** One journey that stands for all: to the first member that misses the packet, or else to the first that gets it. */
export function verdictOf({ deliveries }: Distribution, packet: Packet): { journey: Journey; reason: string } {
  const missed = [...deliveries].find(([, journey]) => !journey.arrives);
  if (missed) return { journey: missed[1], reason: `${missed[0].name} does not get it: ${missed[1].explain().reason}` };
  const [journey] = deliveries.values();
  const names = [...deliveries.keys()].map(({ name }) => name);
  if (journey) return { journey, reason: `${series(names, "and")} ${names.length === 1 ? "receives" : "receive"} it` };
  const reason = `no other host has joined ${packet.destination}`;
  return { journey: stopped(packet, reason), reason };
}
