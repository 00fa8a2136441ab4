import type { Config } from "@/lib/config/config";
import { framing } from "@/lib/features/ports/config";
import { ANY_PROTOCOL, protocols } from "@/lib/features/protocols/config";
import { vlansByTag, vlansByUntaggedPort, type Vlan } from "@/lib/features/vlans/config";
import type { Port } from "@/lib/values/ports";
import { tagsAcross } from "../lines/tags";
import { describeEnd, type Device, type SwitchEnd } from "../links/wire";
import { once } from "../memo";

interface Tag {
  readonly ethertype: string;
  readonly id: number;
}

/** A frame's tags, the outermost first. */
export type Tags = readonly Tag[];

export const UNTAGGED: Tags = [];
export const DOT1Q = "8100";
export const TAG_BYTES = 4;

/** The protocol filter entry that matches a frame, or null if none can. */
export type FrameKind = string | null;
export const IP_FRAMES = "etype 0800";

const ethertypeOf = once((device: Device) => framing.get(device.config).ethertype);

export function carries(vlan: Vlan, port: Port): boolean {
  return vlan.tagged.includes(port) || vlan.untagged.includes(port);
}

/** The tags with which a VLAN's frames leave a port. `inner` are those that a vMAN is tunnelling. */
export function tagsLeaving(end: SwitchEnd, vlan: Vlan, inner: Tags): Tags {
  if (vlan.tag === null || !vlan.tagged.includes(end.logical)) return inner;
  return tagsAcross(end, "egress", [{ ethertype: ethertypeOf(end.device), id: vlan.tag }, ...inner]);
}

function untaggedVlan(config: Config, port: Port, kind: FrameKind): Vlan | undefined {
  const candidates = vlansByUntaggedPort.find(config, port);
  const claims = ({ protocol }: Vlan) => protocol && kind && protocols.get(config, protocol).entries.includes(kind);
  return candidates.find(claims) ?? candidates.find((vlan) => vlan.protocol === ANY_PROTOCOL);
}

/** The VLAN that an arriving frame joins and the tags that it keeps, or why it is discarded. */
export function classify(
  end: SwitchEnd,
  onWire: Tags,
  kind: FrameKind = IP_FRAMES,
): { vlan: Vlan; inner: Tags } | string {
  const { config } = end.device;
  const tags = tagsAcross(end, "ingress", onWire);
  const [outer] = tags;
  if (outer?.ethertype === ethertypeOf(end.device)) {
    const [vlan] = vlansByTag.find(config, `${outer.id}`);
    if (vlan?.tagged.includes(end.logical)) return { vlan, inner: tags.length === 1 ? UNTAGGED : tags.slice(1) };
    const hint = vlan?.untagged.includes(end.logical) ? `: it is untagged in VLAN ${vlan.name}` : "";
    return `${describeEnd(end)} does not carry tag ${outer.id}${hint}`;
  }
  // A tag with another EtherType is only payload, which is how a vMAN tunnels it.
  const vlan = untaggedVlan(config, end.logical, outer ? `etype ${outer.ethertype}` : kind);
  if (vlan) return { vlan, inner: tags };
  if (outer) return `${describeEnd(end)} does not take tags with EtherType ${outer.ethertype}`;
  return `${describeEnd(end)} is in no VLAN that takes untagged IP frames`;
}
