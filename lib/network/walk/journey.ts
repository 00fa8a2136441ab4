import type { AccessList } from "@/lib/features/access-lists/config";
import type { TableRoute } from "@/lib/features/ip-routes/table";
import type { Vlan } from "@/lib/features/vlans/config";
import type { Ip, Prefix } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import type { Attached, Station } from "../bridging/stations";
import type { Device, End, SwitchEnd } from "../links/wire";
import type { Interface } from "../routing/interfaces";
import type { Packet } from "./packet";

export type Outcome = "delivered" | "dropped" | "loop";

/** The MPLS label on a packet. */
export interface Shim {
  readonly fec: Prefix;
  readonly label: number;
  readonly nextHop: Ip;
  /** The ingress does not propagate the TTL, so the routers on the way leave the IP header alone. */
  readonly hidesHops: boolean;
}

/** Something that NAT, load balancing or redirection did with a packet. */
export interface ServiceStep {
  /** For a trace, with the packet as its subject. */
  readonly note: string;
  readonly counts?: [meter: string, amounts: Record<string, number>];
}

/** What a switch's IP layer did with a packet. */
export interface Routed {
  /** Absent where the switch itself sent it. */
  readonly ingress?: Interface;
  /** The packet as it came. */
  readonly packet: Packet;
  fate: "forwarded" | "delivered" | "noRoute" | "ttlExpired" | "discarded";
  route?: TableRoute;
  egress?: Interface;
  nextHop?: Attached;
  /** The VLAN that carries it away, which for a super-VLAN or a multinetted one is not the interface's own. */
  sentIn?: Vlan;
  /** How many fragments it came in, each like `packet`. One when absent. */
  readonly fragments?: number;
  readonly labelIn?: Shim;
  labelOut?: Shim;
  /** The address that it is routed towards, where that is not its destination. */
  via?: Ip;
  /** The packet as it left, if its addresses were translated. */
  rewritten?: Packet;
  services?: readonly ServiceStep[];
}

/** A packet's stay in one switch. */
export interface Hop {
  readonly device: Device;
  /** Null where the switch itself sent the packet. */
  readonly in: Port | null;
  /** Null where it goes no further. */
  out: Port | null;
  /** How many wires it has crossed to get here. */
  readonly after: number;
  readonly vlan?: Vlan;
  /** The access list that matched it. */
  rule?: AccessList;
  routed?: Routed;
  /** The address that the switch answered ARP for, though it is not its own. */
  proxyFor?: Ip;
}

/** A packet on one wire. */
export interface Crossing {
  readonly from: End;
  /** The frames that it makes, more than one once fragmented, and the bytes of each. */
  readonly frames: number;
  readonly size: number;
  /** Its Ethernet source and destination. */
  readonly between?: { readonly sender: Station; readonly target: Station };
  readonly tagged?: boolean;
  readonly sentIn?: Vlan;
  receivedIn?: Vlan;
  /** The receiver's counter of frames like this one, if it does not take it. */
  refusedAs?: "rxOversize" | "rxLost";
  /** The queue that it waits in, from 0 for QP1. Set only when traffic is counted. */
  queue: number;
  /** The loopback port whose queues it goes through first, having come in by a rate-shaped port. */
  shaper?: SwitchEnd;
}

export interface Explanation {
  readonly reason: string;
  /** Where the sender's ARP request went, if the packet itself was never sent on. */
  readonly hops?: readonly Hop[];
}

/** Where one packet has been, and how it ended. */
export class Journey {
  readonly hops: Hop[] = [];
  readonly crossings: Crossing[] = [];
  outcome: Outcome = "dropped";
  /** The host or interface that took it. */
  receiver: Station | Interface | undefined;
  /** The server or cache that a switch has chosen for it, which takes it whatever its destination. */
  handedTo: Station | undefined = undefined;
  frames = 1;
  shim: Shim | undefined;
  /** What is left of its time to live. */
  ttl: number;
  /** How many packets in a row round-robin sharing sends different ways. */
  spread = 1;
  /** Why it ended. A function puts the work off, since finding the place can take a search. */
  private ending: string | (() => Explanation) = "";
  /** As it was sent, and as it is now. */
  readonly original: Packet;

  constructor(
    public packet: Packet,
    /** The journey that this one is the answer to. */
    readonly answering?: Journey,
  ) {
    this.original = packet;
    this.ttl = packet.ttl;
  }

  get hop(): Hop | undefined {
    return this.hops.at(-1);
  }

  get arrives(): boolean {
    return this.outcome === "delivered";
  }

  enter(device: Device, port: Port | null, vlan?: Vlan): Hop {
    const hop = { device, in: port, out: null, after: this.crossings.length, vlan, rule: undefined, routed: undefined };
    this.hops.push(hop);
    return hop;
  }

  /** Ends the journey. Gives nothing, for a step to return in place of its result. */
  stop(reason: string | (() => Explanation), outcome: Outcome = "dropped"): undefined {
    this.outcome = outcome;
    this.ending = reason;
    return undefined;
  }

  explain(): Explanation {
    return typeof this.ending === "string" ? { reason: this.ending } : this.ending();
  }
}
