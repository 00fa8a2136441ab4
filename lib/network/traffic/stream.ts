import type { Crossing, Hop } from "../walk/journey";

/** Packets that all go the same way. */
export interface Stream {
  /** Streams with one seed rise and fall together. Without one, the rate is steady. */
  readonly seed?: string;
  readonly crossings: readonly Crossing[];
  readonly hops?: readonly Hop[];
  readonly cast?: "Broadcast" | "Multicast";
  /** Packets a second or, with `follows`, packets for each of that stream's. */
  readonly packets: number;
  /** An earlier stream that causes this one, and how many of its crossings a packet must survive to do so. */
  readonly follows?: { readonly stream: Stream; readonly after: number };
}

/** The queue of a switch's own protocol frames, which goes before every QoS profile. */
export const CONTROL_QUEUE = 8;
