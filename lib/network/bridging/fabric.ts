import type { Pvc } from "@/lib/features/atm/config";
import type { Vlan } from "@/lib/features/vlans/config";
import type { Port } from "@/lib/values/ports";
import { classifyFromPvc, missingPvc, pvcOf } from "../atm/circuits";
import { describeEnd, peerOf, type Device, type SwitchEnd } from "../links/wire";
import { memo, once } from "../memo";
import { carries, classify, IP_FRAMES, tagsLeaving, UNTAGGED, type FrameKind, type Tags } from "./tagging";

/** One VLAN on one switch. A vMAN has one more for each set of tags that it tunnels. */
export interface Bridge {
  readonly device: Device;
  readonly vlan: Vlan;
  readonly inner: Tags;
}

/** A protocol that keeps a VLAN off a logical port, such as spanning tree. It gives the reason. */
export type Gate = (device: Device, vlan: Vlan, port: Port) => string | undefined;

/** A way from one bridge to another. The cables of a load-sharing group make one. */
export interface Trunk {
  readonly from: Bridge;
  readonly out: SwitchEnd;
  readonly in: SwitchEnd;
  readonly to: Bridge;
}

/** Where a broadcast from one bridge gets to. */
export interface Flood {
  /** Each bridge with the trunk that it first hears it on, the nearest first. */
  readonly reached: ReadonlyMap<Bridge, Trunk | null>;
  /** A trunk that brings it to a bridge for the second time. */
  readonly loop: Trunk | undefined;
}

/** Switches that disagree on the EtherType could otherwise wrap a frame for ever. */
const MAX_TUNNELLED_TAGS = 3;

const cabledEnds = once((device: Device) => [...device.ends.values()].filter((end) => peerOf(end).device));

/** Layer 2: how the VLANs of all the switches join up. */
export class Fabric {
  private readonly bridges = new Map<Device, Map<Vlan | string, Bridge>>();
  private readonly crossings = new Map<Bridge, Map<SwitchEnd, Bridge | string>>();
  private readonly trunks = new Map<Bridge, readonly Trunk[]>();
  private readonly floods = new Map<Bridge, Flood>();

  constructor(
    private readonly gates: readonly Gate[],
    private readonly kind: FrameKind = IP_FRAMES,
  ) {}

  /** The same for frames that are not IP, which protocol filters may put in other VLANs. */
  carrying(kind: FrameKind): Fabric {
    return new Fabric(this.gates, kind);
  }

  bridge(device: Device, vlan: Vlan, inner = UNTAGGED): Bridge {
    const key = inner.length === 0 ? vlan : JSON.stringify([vlan.name, inner]);
    const ofDevice = memo(this.bridges, device, () => new Map());
    return memo(ofDevice, key, () => ({ device, vlan, inner }));
  }

  /** Why a protocol keeps this VLAN off this port. */
  blocked({ device, logical }: SwitchEnd, vlan: Vlan): string | undefined {
    for (const gate of this.gates) {
      const reason = gate(device, vlan, logical);
      if (reason) return reason;
    }
    return undefined;
  }

  /** The bridge that takes a frame arriving with these tags, or why none does. */
  receive(end: SwitchEnd, tags: Tags, sentOn?: Pvc): Bridge | string {
    const taken = end.idle ?? (sentOn ? classifyFromPvc(end, tags, sentOn) : classify(end, tags, this.kind));
    if (typeof taken === "string") return taken;
    if (taken.inner.length > MAX_TUNNELLED_TAGS) return `${describeEnd(end)} gets a frame with too many tags`;
    return this.blocked(end, taken.vlan) ?? this.bridge(end.device, taken.vlan, taken.inner);
  }

  /** Why a bridge cannot send on a port. */
  sendFault({ vlan }: Bridge, out: SwitchEnd): string | undefined {
    if (!carries(vlan, out.logical)) {
      const what = vlan.tag === null ? `VLAN ${vlan.name}` : `tag ${vlan.tag} (VLAN ${vlan.name})`;
      return `${describeEnd(out)} does not carry ${what}`;
    }
    return out.wire.down ?? out.idle ?? missingPvc(out, vlan) ?? this.blocked(out, vlan);
  }

  /** The bridge at the far end of a cable that a frame gets to, or why it gets to none. */
  cross(from: Bridge, out: SwitchEnd): Bridge | string {
    return this.crossings.get(from)?.get(out) ?? this.firstCrossing(from, out);
  }

  trunksOf(from: Bridge): readonly Trunk[] {
    return memo(this.trunks, from, () => {
      const trunks: Trunk[] = [];
      for (const out of cabledEnds(from.device)) {
        const [peer, to] = [peerOf(out), carries(from.vlan, out.logical) && this.cross(from, out)];
        if (typeof to !== "object" || !peer.device) continue;
        const isSame = (other: Trunk) =>
          other.to === to && other.out.logical === out.logical && other.in.logical === peer.logical;
        if (!trunks.some(isSame)) trunks.push({ from, out, in: peer, to });
      }
      return trunks;
    });
  }

  flood(origin: Bridge): Flood {
    return this.floods.get(origin) ?? this.firstFlood(origin);
  }

  /** True if frames get from each to the other, as ARP and every routing protocol need. */
  joins(a: Bridge, b: Bridge): boolean {
    return a === b || (this.flood(a).reached.has(b) && this.flood(b).reached.has(a));
  }

  private firstCrossing(from: Bridge, out: SwitchEnd): Bridge | string {
    const peer = peerOf(out);
    if (!peer.device) return `${describeEnd(out)} leads to ${peer.host.name}`;
    const to =
      this.sendFault(from, out) ?? this.receive(peer, tagsLeaving(out, from.vlan, from.inner), pvcOf(out, from.vlan));
    memo(this.crossings, from, () => new Map<SwitchEnd, Bridge | string>()).set(out, to);
    return to;
  }

  private firstFlood(origin: Bridge): Flood {
    const reached = new Map<Bridge, Trunk | null>([[origin, null]]);
    let loop: Trunk | undefined;
    for (const [bridge, via] of reached) {
      for (const trunk of this.trunksOf(bridge)) {
        if (trunk.out.logical === via?.in.logical) continue;
        if (reached.has(trunk.to)) loop ??= trunk;
        else reached.set(trunk.to, trunk);
      }
    }
    const flood = { reached, loop };
    this.floods.set(origin, flood);
    return flood;
  }
}

/** The trunks that lead from a flood's origin to a bridge. */
export function pathTo(flood: Flood, bridge: Bridge): Trunk[] {
  const path: Trunk[] = [];
  for (let via = flood.reached.get(bridge); via; via = flood.reached.get(via.from)) path.unshift(via);
  return path;
}
