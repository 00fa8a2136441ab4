import { permanentEntries } from "@/lib/features/fdb/config";
import { macProfile } from "@/lib/features/fdb/forwarding";
import { ports } from "@/lib/features/ports/config";
import { classify, marksOnExit, type Arrival, type Marks } from "@/lib/features/qos/classify";
import { portQos, PROFILES, rateShapers, type Profile } from "@/lib/features/qos/config";
import { shapingPort } from "@/lib/features/qos/queues";
import { inventoryOf } from "@/lib/features/slots/config";
import { portSpec } from "@/lib/hardware/inventory";
import type { Port } from "@/lib/values/ports";
import { peerOf, Wire, type Device, type SwitchEnd } from "../links/wire";
import { memo, once } from "../memo";
import type { Crossing, Hop, Journey } from "../walk/journey";
import type { Passage } from "./stream";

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

function profileOf({ device, rule }: Hop, arrival: Arrival, incoming: Crossing, outgoing: Crossing): Profile {
  const { hasMacProfiles, profiles } = cachesOf(device);
  const byMac = (vlan: string | undefined, mac: string | undefined, direction: "ingressProfile" | "egressProfile") =>
    hasMacProfiles && vlan && mac ? macProfile(device.config, vlan, mac, direction) : null;
  const claims = {
    ...arrival,
    accessList: rule?.qosProfile,
    sourceMac: byMac(arrival.vlan, incoming.between?.sender.mac, "ingressProfile"),
    destMac: byMac(outgoing.sentIn?.name, outgoing.between?.target.mac, "egressProfile"),
  };
  return memo(profiles, Object.values(claims).join(), () => classify(device.config, claims).profile);
}

/** A host's packet on each wire, with the QoS profile that the switch before it has given it. */
export function passagesOf({ crossings, hops, original }: Journey): Passage[] {
  let marks: Marks = { codePoint: original.dscp };
  return crossings.map((crossing, index) => {
    const [incoming, hop, { from }] = [crossings[index - 1], hops[index - 1], crossing];
    const ingress = incoming && peerOf(incoming.from);
    if (!incoming?.receivedIn || !ingress?.device || !hop || !from.device) return { ...crossing, queue: 0 };

    const { config } = from.device;
    const vlan = incoming.receivedIn.name;
    marks = { codePoint: marks.codePoint, dot1p: incoming.tagged ? (marks.dot1p ?? 0) : undefined };
    const profile = profileOf(hop, { ...marks, port: ingress.logical, vlan }, incoming, crossing);
    if (portQos.size(config) > 0) marks = marksOnExit(config, from.logical, profile, marks);
    const loopback = rateShapers.size(config) > 0 ? shapingPort(config, vlan, ingress.port) : undefined;
    const shaper = loopback === undefined ? undefined : loopbackAt(from.device, loopback);
    return { ...crossing, queue: PROFILES.indexOf(profile), shaper };
  });
}
