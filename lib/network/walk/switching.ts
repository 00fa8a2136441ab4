import { framing, ports } from "@/lib/features/ports/config";
import type { Port } from "@/lib/values/ports";
import type { Bridge } from "../bridging/fabric";
import { tagsOf, type Attached, type HostStation } from "../bridging/stations";
import { TAG_BYTES, tagsLeaving, type Tags } from "../bridging/tagging";
import { liveMembers, sharingKey } from "../links/sharing";
import { describeEnd, peerOf, type End, type SwitchEnd } from "../links/wire";
import type { Network } from "../network";
import type { Crossing, Journey } from "./journey";
import { STANDARD_FRAME } from "./packet";

const MAX_SPREAD = 24;

/** The two stations that a frame passes between. */
interface Leg {
  readonly network: Network;
  readonly journey: Journey;
  readonly sender: Attached;
  readonly target: Attached;
}

function largestFrame({ device, port }: SwitchEnd): number {
  return ports.get(device.config, port).jumbo ? framing.get(device.config).jumboSize : STANDARD_FRAME + TAG_BYTES;
}

function tooLong(end: SwitchEnd, size: number): string | undefined {
  if (size <= STANDARD_FRAME + TAG_BYTES || size <= largestFrame(end)) return undefined;
  return `${describeEnd(end)} takes frames of up to ${largestFrame(end)} bytes, and this one has ${size}`;
}

const sizeWith = ({ packet }: Journey, tags: Tags) => packet.size + tags.length * TAG_BYTES;

/** Puts the packet on a wire. */
function send(journey: Journey, from: End, tags: Tags, bridge?: Bridge): Crossing {
  const crossing = { from, frames: journey.frames, size: sizeWith(journey, tags), queue: 0, sentIn: bridge?.vlan };
  journey.crossings.push(crossing);
  return crossing;
}

/** Takes the packet off a wire, into a switch. */
function arrive({ journey }: Leg, crossing: Crossing, end: SwitchEnd, bridge: Bridge | string): Bridge | undefined {
  const vlan = typeof bridge === "string" ? undefined : bridge.vlan;
  journey.hops.push({ device: end.device, in: end.port, out: null, vlan });
  if (end.wire.entry.errorRate === 1) return journey.stop(`the cable to ${describeEnd(end)} damages every frame`);
  const oversize = tooLong(end, crossing.size);
  if (end.idle || oversize) crossing.refusedAs = end.idle ? "rxLost" : "rxOversize";
  if (typeof bridge === "string") return journey.stop(bridge);
  if (oversize) return journey.stop(oversize);
  crossing.receivedIn = vlan;
  return bridge;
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
function leave({ journey }: Leg, bridge: Bridge, out: SwitchEnd): Crossing | undefined {
  const tags = tagsLeaving(out, bridge.vlan, bridge.inner);
  const oversize = tooLong(out, sizeWith(journey, tags));
  if (oversize) return journey.stop(oversize);
  if (journey.hop) journey.hop.out = out.port;
  return send(journey, out, tags, bridge);
}

function fromHost(leg: Leg, { host, end, bridge }: Attached<HostStation>): Bridge | undefined {
  return arrive(leg, send(leg.journey, peerOf(end), tagsOf(host)), end, bridge);
}

/** Carries the packet across layer 2, by the port on which each switch has learned the target. True if it arrives. */
export function switchFrame(network: Network, journey: Journey, sender: Attached, target: Attached): boolean {
  const leg = { network, journey, sender, target };
  const { fabric } = network;
  const learned = fabric.flood(target.bridge).reached;
  const { host, end } = sender;
  let bridge = host && end ? fromHost(leg, { ...sender, host, end }) : sender.bridge;

  for (let steps = 0; bridge && bridge !== target.bridge; steps++) {
    const port = learned.get(bridge)?.in.logical;
    const out = port !== undefined && steps <= learned.size ? memberFor(leg, bridge, port) : undefined;
    const peer = out && peerOf(out);
    if (!out || !peer?.device) {
      journey.stop(`${bridge.device.name} has no way to ${target.name} in VLAN ${bridge.vlan.name}`);
      return false;
    }
    const crossing = leave(leg, bridge, out);
    bridge = crossing && arrive(leg, crossing, peer, fabric.cross(bridge, out));
  }
  if (!bridge) return false;
  return !target.end || leave(leg, bridge, target.end) !== undefined;
}
