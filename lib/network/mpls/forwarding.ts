import { mpls, mplsVlans } from "@/lib/features/mpls/config";
import { isIn, PARTITIONS } from "@/lib/features/mpls/labels";
import { formatLabel, IMPLICIT_NULL } from "@/lib/values/label";
import { moduleOf } from "../arm/module";
import type { Device } from "../links/wire";
import type { Network } from "../network";
import { meterKey } from "../traffic/meters";
import { fragment } from "../walk/frame-size";
import type { Hop, Journey, Routed, Shim } from "../walk/journey";
import { FRAMING_BYTES } from "../walk/packet";
import { mappingFor } from "./bindings";

export const LABEL_METER = "label";

const isTransit = (shim: Shim | undefined): shim is Shim => shim !== undefined && isIn(PARTITIONS.lsr, shim.label);

/** False at a router in the middle of a path that counts as one hop. */
export function countsAsHop({ labelIn }: Routed): boolean {
  return !(isTransit(labelIn) && labelIn.hidesHops);
}

/** Pushes, swaps or pops the label of a packet whose route has been chosen. */
export function switchLabel(network: Network, journey: Journey, device: Device, routed: Routed): void {
  journey.shim = undefined;
  const mapping = moduleOf(device)?.labels && routed.route && mappingFor(network, device, routed.route);
  if (!mapping) return;
  const { config } = device;
  const { labelIn } = routed;
  const { fec, label } = mapping.binding;
  const hidesHops = isTransit(labelIn) ? labelIn.hidesHops : !mpls.get(config).propagateTtl;
  routed.labelOut = { fec, label, nextHop: mapping.peerFace.ip, hidesHops };
  if (label === IMPLICIT_NULL) return;
  journey.shim = routed.labelOut;
  const { ipMtu } = mplsVlans.get(config, mapping.face.vlan.name);
  if (!isTransit(labelIn) && journey.packet.size - FRAMING_BYTES > ipMtu) fragment(journey, ipMtu);
}

export function labelCounts({ labelIn, labelOut, packet, fate }: Routed): [string, Record<string, number>][] {
  const counts: ReturnType<typeof labelCounts> = [];
  const bytes = packet.size - FRAMING_BYTES;
  if (labelIn) counts.push([meterKey(LABEL_METER, "", labelIn.fec), { packets: 1, bytes }]);
  if (labelOut && fate === "forwarded") {
    const { fec, nextHop } = labelOut;
    counts.push([meterKey(LABEL_METER, "", fec), { [`packets ${nextHop}`]: 1, [`bytes ${nextHop}`]: bytes }]);
  }
  return counts;
}

export function labelSteps({ routed }: Hop): string[] {
  const { labelIn, labelOut } = routed ?? {};
  const out = labelOut && labelOut.label !== IMPLICIT_NULL ? formatLabel(labelOut.label) : undefined;
  if (!labelIn) return out ? [`is given label ${out}`] : [];
  if (out) return [`has label ${formatLabel(labelIn.label)} swapped for ${out}`];
  return [`has label ${formatLabel(labelIn.label)} popped${labelOut ? ", as the next router asked" : ""}`];
}
