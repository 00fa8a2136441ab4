import type { SwitchEnd } from "../links/wire";
import type { Crossing, Hop } from "../walk/journey";

/** A crossing, with the queue that the packet waits in for it. */
export interface Passage extends Crossing {
  /** From 0 for QP1. */
  readonly queue: number;
  /** The loopback port whose queues it goes through first, having come in by a rate-shaped port. */
  readonly shaper?: SwitchEnd;
}

/** Packets that all go the same way. */
export interface Stream {
  /** Streams with one seed rise and fall together. Without one, the rate is steady. */
  readonly seed?: string;
  readonly crossings: readonly Passage[];
  readonly hops?: readonly Hop[];
  readonly cast?: "Broadcast" | "Multicast";
  /** Packets a second or, with `follows`, packets for each of that stream's. */
  readonly packets: number;
  /** An earlier stream that causes this one, and how many of its crossings a packet must survive to do so. */
  readonly follows?: { readonly stream: Stream; readonly after: number };
}

/** The queue of a switch's own protocol frames, which goes before every QoS profile. */
export const CONTROL_QUEUE = 8;
