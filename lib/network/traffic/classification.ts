import type { Config } from "@/lib/config/config";
import { permanentEntries } from "@/lib/features/fdb/config";
import { macProfile } from "@/lib/features/fdb/forwarding";
import { ports } from "@/lib/features/ports/config";
import { classify, marksOnExit, type Marks } from "@/lib/features/qos/classify";
import { portQos, PROFILES, rateShapers, type Profile } from "@/lib/features/qos/config";
import { dscpMappings, mappedCodePoint } from "@/lib/features/qos/dscp-mapping";
import { shapingPort } from "@/lib/features/qos/queues";
import { inventoryOf } from "@/lib/features/slots/config";
import { portSpec } from "@/lib/hardware/inventory";
import type { Port } from "@/lib/values/ports";
import { peerOf, Wire, type Device, type SwitchEnd } from "../links/wire";
import { memo, once } from "../memo";
import type { Crossing, Hop, Journey } from "../walk/journey";

/** A profile, with all that it was chosen by. */
interface Decision {
  readonly facts: Parameters<typeof classify>[1];
  readonly profile: Profile;
}

const cachesOf = once((device: Device) => ({
  hasMacProfiles: permanentEntries.size(device.config) > 0,
  marksFrames: portQos.size(device.config) > 0,
  remaps: dscpMappings.size(device.config) > 0,
  shapes: rateShapers.size(device.config) > 0,
  /** By the port that a packet comes in on. */
  decisions: new Map<Port, Decision[]>(),
  loopbacks: new Map<Port, SwitchEnd>(),
}));

/** A loopback port, as the end of a wire that leads back to itself. */
function loopbackAt(device: Device, port: Port): SwitchEnd {
  return memo(cachesOf(device).loopbacks, port, () => {
    const socket = { device, port, logical: port };
    const wire = new Wire({ from: port, to: port, up: true }, socket, socket);
    wire.speed = ports.get(device.config, port).speed ?? portSpec(inventoryOf(device.config), port).speed;
    return wire.near;
  });
}

function profileOf(ingress: SwitchEnd, marks: Marks, hop: Hop, incoming: Crossing, outgoing: Crossing): Profile {
  const { config } = ingress.device;
  const { hasMacProfiles, decisions } = cachesOf(ingress.device);
  const port = ingress.logical;
  const vlan = incoming.receivedIn?.name ?? "";
  const accessList = hop.rule?.qosProfile;
  const byMac = (name: string | undefined, mac: string | undefined, direction: "ingressProfile" | "egressProfile") =>
    name && mac ? macProfile(config, name, mac, direction) : null;
  const sourceMac = hasMacProfiles ? byMac(vlan, incoming.between?.sender.mac, "ingressProfile") : null;
  const destMac = hasMacProfiles ? byMac(outgoing.sentIn?.name, outgoing.between?.target.mac, "egressProfile") : null;
  const { dot1p, codePoint } = marks;
  const known = memo(decisions, port, () => []);
  for (const { facts, profile } of known) {
    const isSameFrame = facts.vlan === vlan && facts.dot1p === dot1p && facts.codePoint === codePoint;
    if (isSameFrame && facts.accessList === accessList && facts.sourceMac === sourceMac && facts.destMac === destMac)
      return profile;
  }
  const facts = { port, vlan, dot1p, codePoint, accessList, sourceMac, destMac };
  const { profile } = classify(config, facts);
  known.push({ facts, profile });
  return profile;
}

/** RED is not simulated, so no queue counts as congested. */
function remapped(config: Config, inPort: Port, outPort: Port, marks: Marks): Marks {
  const received = mappedCodePoint(config, inPort, "ingress", marks.codePoint ?? 0);
  return { ...marks, codePoint: mappedCodePoint(config, outPort, "no-congestion", received) };
}

/** Gives each crossing of a host's packet the queue that the switch before it chooses. */
export function assignQueues({ crossings, hops, original }: Journey): readonly Crossing[] {
  let marks: Marks = { codePoint: original.dscp, dot1p: undefined };
  for (const hop of hops) {
    const incoming = crossings[hop.after - 1];
    const outgoing = crossings[hop.after];
    const ingress = incoming && peerOf(incoming.from);
    if (!incoming?.receivedIn || !ingress?.device || !outgoing?.from.device) continue;

    const { config } = hop.device;
    const { marksFrames, remaps, shapes } = cachesOf(hop.device);
    marks = { codePoint: marks.codePoint, dot1p: incoming.tagged ? (marks.dot1p ?? 0) : undefined };
    const profile = profileOf(ingress, marks, hop, incoming, outgoing);
    outgoing.queue = PROFILES.indexOf(profile);
    if (marksFrames) marks = marksOnExit(config, outgoing.from.logical, profile, marks);
    if (remaps) marks = remapped(config, ingress.port, outgoing.from.port, marks);
    const loopback = shapes && shapingPort(config, incoming.receivedIn.name, ingress.port);
    if (loopback) outgoing.shaper = loopbackAt(hop.device, loopback);
  }
  return crossings;
}
