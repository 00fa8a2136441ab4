import { accessLists } from "@/lib/features/access-lists/config";
import { drops, matchingRule } from "@/lib/features/access-lists/evaluate";
import { LABEL_BYTES } from "@/lib/features/mpls/labels";
import type { Port } from "@/lib/values/ports";
import { destinationFault, sourceFault } from "../bridging/admission";
import type { Bridge } from "../bridging/fabric";
import { tagsOf, type Attached } from "../bridging/stations";
import { TAG_BYTES, tagsLeaving, type Tags } from "../bridging/tagging";
import { liveMembers, sharingKey } from "../links/sharing";
import { describeEnd, peerOf, type End, type SwitchEnd } from "../links/wire";
import type { Network } from "../network";
import { fitToPort, oversizeFault } from "./frame-size";
import type { Crossing, Hop, Journey } from "./journey";

const MAX_SPREAD = 24;

/** One frame's way, from the station that sends it to the one that it is addressed to. */
export interface Leg {
  readonly network: Network;
  readonly journey: Journey;
  readonly sender: Attached;
  readonly target: Attached;
  /** The target is a router that is asked to pass the packet on. */
  readonly isTransit: boolean;
}

const sizeWith = ({ packet, shim }: Journey, tags: Tags) =>
  packet.size + tags.length * TAG_BYTES + (shim ? LABEL_BYTES : 0);

/** Puts the packet on a wire. */
function send(leg: Leg, from: End, tags: Tags, bridge?: Bridge): Crossing {
  const { journey } = leg;
  // Giving every field now keeps all crossings one shape, which makes walking a large lab much faster.
  const crossing: Crossing = {
    from,
    frames: journey.frames,
    size: sizeWith(journey, tags),
    between: leg,
    tagged: tags.length > 0,
    sentIn: bridge?.vlan,
    receivedIn: undefined,
    refusedAs: undefined,
    queue: 0,
    shaper: undefined,
  };
  journey.crossings.push(crossing);
  return crossing;
}

function accessListFault({ journey, target, isTransit }: Leg, hop: Hop, end: SwitchEnd, bridge: Bridge) {
  const { config } = end.device;
  if (accessLists.size(config) === 0 || bridge.inner.length > 0) return undefined;
  // Spreading the packet would take longer than matching it.
  const {
    protocol,
    source,
    destination,
    sourcePort,
    destinationPort,
    icmpType,
    opening: opensSession,
  } = journey.packet;
  const routed = isTransit && bridge === target.bridge;
  const packet = { protocol, source, destination, sourcePort, destinationPort, icmpType, opensSession, routed };
  const rule =
    matchingRule(config, end.port, packet) ??
    (end.port === end.logical ? undefined : matchingRule(config, end.logical, packet));
  hop.rule = rule;
  if (!rule || !drops(rule, packet)) return undefined;
  const verdict = rule.action === "deny" ? "denies the packet" : "permits only established sessions";
  return `access list ${rule.name} ${verdict} at ${describeEnd(end)}`;
}

/** Takes the packet off a wire, into a switch. */
function arrive(leg: Leg, crossing: Crossing, end: SwitchEnd, bridge: Bridge | string): Bridge | undefined {
  const { network, journey, sender } = leg;
  const hop = journey.enter(end.device, end.port, typeof bridge === "string" ? undefined : bridge.vlan);
  if (end.wire.entry.errorRate === 1) return journey.stop(`the cable to ${describeEnd(end)} damages every frame`);
  const oversize = oversizeFault(end, crossing.size);
  if (end.idle || oversize) crossing.refusedAs = end.idle ? "rxLost" : "rxOversize";
  if (typeof bridge === "string") return journey.stop(bridge);
  if (oversize) return journey.stop(oversize);
  crossing.receivedIn = bridge.vlan;
  const fault = sourceFault(network, bridge, end.logical, sender.mac) ?? accessListFault(leg, hop, end, bridge);
  return fault ? journey.stop(fault) : bridge;
}

function memberFor({ journey, sender, target }: Leg, { device }: Bridge, logical: Port): SwitchEnd | undefined {
  const members = liveMembers(device, logical);
  if (members.length < 2) return members[0];
  const { packet, hop } = journey;
  const key = sharingKey(device, logical, {
    packet,
    source: sender.mac,
    destination: target.mac,
    ingress: hop?.in ?? null,
  });
  if (key !== "round-robin") return members[key % members.length];
  if (journey.spread % members.length !== 0) journey.spread = Math.min(journey.spread * members.length, MAX_SPREAD);
  return members[packet.sequence % members.length];
}

/** Sends the packet out of a switch. */
function leave(leg: Leg, bridge: Bridge, out: SwitchEnd): Crossing | undefined {
  const { network, journey, target } = leg;
  const tags = tagsLeaving(out, bridge.vlan, bridge.inner);
  fitToPort(journey, bridge, out);
  const fault =
    destinationFault(network, bridge, out.logical, target.mac) ?? oversizeFault(out, sizeWith(journey, tags));
  if (fault) return journey.stop(fault);
  if (journey.hop) journey.hop.out = out.port;
  return send(leg, out, tags, bridge);
}

/** Carries the packet across layer 2, by the port on which each switch has learned the target. Gives who gets it. */
export function switchFrame(leg: Leg): Attached | undefined {
  const { network, journey, sender, target } = leg;
  const learned = network.fabric.flood(target.bridge).reached;
  const { host, end } = sender;
  let bridge = host && end ? arrive(leg, send(leg, peerOf(end), tagsOf(host)), end, sender.bridge) : sender.bridge;

  for (let steps = 0; bridge && bridge !== target.bridge; steps++) {
    const port = learned.get(bridge)?.in.logical;
    const out = port !== undefined && steps <= learned.size ? memberFor(leg, bridge, port) : undefined;
    if (!out) return journey.stop(`${bridge.device.name} has no way to ${target.name} in VLAN ${bridge.vlan.name}`);
    const crossing = leave(leg, bridge, out);
    const peer = peerOf(out);
    if (crossing && peer.host)
      return journey.stop(`load sharing sends it out of ${describeEnd(out)}, to ${peer.host.name}`);
    bridge = crossing && peer.device && arrive(leg, crossing, peer, network.fabric.cross(bridge, out));
  }
  if (!bridge || !target.end) return bridge && target;
  if (!leave(leg, bridge, target.end)) return undefined;
  return target.end.wire.entry.errorRate === 1
    ? journey.stop(`the cable to ${target.name} damages every frame`)
    : target;
}
