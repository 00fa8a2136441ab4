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

const cachesOf = once((device: Device) => ({
  hasMacProfiles: permanentEntries.size(device.config) > 0,
  profiles: new Map<string, Profile>(),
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
  const { hasMacProfiles, profiles } = cachesOf(ingress.device);
  const [port, vlan, accessList] = [ingress.logical, incoming.receivedIn?.name ?? "", hop.rule?.qosProfile];
  const byMac = (name: string | undefined, mac: string | undefined, direction: "ingressProfile" | "egressProfile") =>
    hasMacProfiles && name && mac ? macProfile(config, name, mac, direction) : null;
  const sourceMac = byMac(vlan, incoming.between?.sender.mac, "ingressProfile");
  const destMac = byMac(outgoing.sentIn?.name, outgoing.between?.target.mac, "egressProfile");
  const key = `${port} ${vlan} ${marks.dot1p} ${marks.codePoint} ${accessList ?? ""} ${sourceMac ?? ""} ${destMac ?? ""}`;
  const { dot1p, codePoint } = marks;
  return memo(
    profiles,
    key,
    () => classify(config, { port, vlan, dot1p, codePoint, accessList, sourceMac, destMac }).profile,
  );
}

/** RED is not simulated, so no queue counts as congested. */
function remapped(config: Config, inPort: Port, outPort: Port, marks: Marks): Marks {
  const received = mappedCodePoint(config, inPort, "ingress", marks.codePoint ?? 0);
  return { ...marks, codePoint: mappedCodePoint(config, outPort, "no-congestion", received) };
}

/** Gives each crossing of a host's packet the queue that the switch before it chooses. */
export function assignQueues({ crossings, hops, original }: Journey): readonly Crossing[] {
  let marks: Marks = { codePoint: original.dscp };
  hops.forEach((hop) => {
    const [incoming, outgoing] = [crossings[hop.after - 1], crossings[hop.after]];
    const ingress = incoming && peerOf(incoming.from);
    if (!incoming?.receivedIn || !ingress?.device || !outgoing?.from.device) return;

    const { config } = hop.device;
    marks = { codePoint: marks.codePoint, dot1p: incoming.tagged ? (marks.dot1p ?? 0) : undefined };
    const profile = profileOf(ingress, marks, hop, incoming, outgoing);
    outgoing.queue = PROFILES.indexOf(profile);
    if (portQos.size(config) > 0) marks = marksOnExit(config, outgoing.from.logical, profile, marks);
    if (dscpMappings.size(config) > 0) marks = remapped(config, ingress.port, outgoing.from.port, marks);
    const loopback = rateShapers.size(config) > 0 && shapingPort(config, incoming.receivedIn.name, ingress.port);
    if (loopback) outgoing.shaper = loopbackAt(hop.device, loopback);
  });
  return crossings;
}
