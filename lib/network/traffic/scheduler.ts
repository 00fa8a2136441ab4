import type { End } from "../links/wire";
import { CONTROL_QUEUE } from "./stream";

export const QUEUES = CONTROL_QUEUE + 1;

/** In bits a second. */
export const capacityOf = (end: End) => end.wire.speed * 1e6;

/** The most that a queue may send, however idle the line. */
export function ceilingOf(end: End, queue: number): number {
  return queue >= 0 ? capacityOf(end) : 0;
}

/** The bits a second that each queue of a port gets to send, given what each wants. */
export function schedule(end: End, wanted: readonly number[]): number[] {
  let left = capacityOf(end);
  return wanted
    .toReversed()
    .map((bits) => {
      const granted = Math.min(bits, left);
      left -= granted;
      return granted;
    })
    .reverse();
}
