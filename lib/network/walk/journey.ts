import type { Vlan } from "@/lib/features/vlans/config";
import type { Port } from "@/lib/values/ports";
import type { Station } from "../bridging/stations";
import type { Device, End } from "../links/wire";
import type { Packet } from "./packet";

export type Outcome = "delivered" | "dropped" | "loop";

/** A packet's stay in one switch. */
export interface Hop {
  readonly device: Device;
  /** Null where the switch itself sent the packet. */
  readonly in: Port | null;
  /** Null where it goes no further. */
  out: Port | null;
  vlan?: Vlan;
}

/** A packet on one wire. */
export interface Crossing {
  readonly from: End;
  /** The frames that it makes, more than one once fragmented, and the bytes of each. */
  readonly frames: number;
  readonly size: number;
  /** From 0 for QP1. */
  readonly queue: number;
  readonly sentIn?: Vlan;
  receivedIn?: Vlan;
  /** The receiver's counter of frames like this one, if it does not take it. */
  refusedAs?: "rxOversize" | "rxLost";
}

/** Where one packet has been, and how it ended. */
export class Journey {
  readonly hops: Hop[] = [];
  readonly crossings: Crossing[] = [];
  outcome: Outcome = "dropped";
  receiver: Station | undefined;
  frames = 1;
  /** How many packets in a row round-robin sharing sends different ways. */
  spread = 1;
  /** Worked out only for a trace, since finding the place can take a search. */
  explain: () => { reason: string; further?: readonly Hop[] } = () => ({ reason: "" });

  constructor(public packet: Packet) {}

  get hop(): Hop | undefined {
    return this.hops.at(-1);
  }

  /** Ends the journey. Gives nothing, for a step to return in place of its result. */
  stop(reason: string | Journey["explain"], outcome: Outcome = "dropped"): undefined {
    this.outcome = outcome;
    this.explain = typeof reason === "string" ? () => ({ reason }) : reason;
    return undefined;
  }
}
