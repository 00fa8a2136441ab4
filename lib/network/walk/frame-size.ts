import { ipInterfaces } from "@/lib/features/ip/config";
import { STANDARD_MTU, vlanMtu } from "@/lib/features/mtu/config";
import { framing } from "@/lib/features/ports/config";
import { posPorts } from "@/lib/features/sonet/config";
import type { Bridge } from "../bridging/fabric";
import { TAG_BYTES } from "../bridging/tagging";
import { describeEnd, takesJumbo, type SwitchEnd } from "../links/wire";
import type { Interface } from "../routing/interfaces";
import { longestWanFrame } from "../wan/lines";
import type { Journey } from "./journey";
import { FRAMING_BYTES, IP_HEADER, STANDARD_FRAME } from "./packet";

const LONGEST_ORDINARY = STANDARD_FRAME + TAG_BYTES;

/** Why a port neither takes nor sends a frame of this size on the wire. */
export function oversizeFault(end: SwitchEnd, size: number): string | undefined {
  if (size <= LONGEST_ORDINARY) return undefined;
  const { config } = end.device;
  // PPP's default MRU has room for one nested tag.
  const ordinary = LONGEST_ORDINARY + (posPorts.has(config, end.port) ? TAG_BYTES : 0);
  const jumbo = Math.min(framing.get(config).jumboSize, Math.max(ordinary, longestWanFrame(end)));
  const limit = takesJumbo(end) ? jumbo : ordinary;
  return size > limit
    ? `${describeEnd(end)} carries frames of up to ${limit} bytes, and this one has ${size}`
    : undefined;
}

/** Cuts a packet into ones that fit, which are then counted at their mean size. */
export function fragment(journey: Journey, mtu = STANDARD_MTU): void {
  const headers = FRAMING_BYTES + IP_HEADER;
  const payload = journey.packet.size - headers;
  const pieces = Math.ceil(payload / (mtu - IP_HEADER));
  journey.frames *= pieces;
  journey.packet = { ...journey.packet, size: payload / pieces + headers };
}

/** A VLAN that forwards IP fragments jumbo packets for a port that cannot send them. */
export function fitToPort(journey: Journey, { device, vlan, inner }: Bridge, out: SwitchEnd): void {
  if (journey.packet.size <= STANDARD_FRAME || inner.length > 0 || takesJumbo(out)) return;
  if (vlan.address !== null && ipInterfaces.get(device.config, vlan.name).forwarding) fragment(journey);
}

/** Fits a routed packet to a VLAN's MTU, or says why it cannot: the switch fragments only to the ordinary size. */
export function fitToInterface(journey: Journey, { device, vlan }: Interface): string | undefined {
  const length = journey.packet.size - FRAMING_BYTES;
  const mtu = length > STANDARD_MTU ? vlanMtu.get(device.config, vlan.name).mtu : STANDARD_MTU;
  if (length <= mtu) return undefined;
  if (mtu > STANDARD_MTU)
    return `VLAN ${vlan.name} of ${device.name} has an MTU of ${mtu}, and the packet has ${length} bytes`;
  fragment(journey);
  return undefined;
}
