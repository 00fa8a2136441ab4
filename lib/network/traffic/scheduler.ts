import { LEVELS, portQos, PROFILES } from "@/lib/features/qos/config";
import { enforcedShares, queueOf } from "@/lib/features/qos/queues";
import type { End } from "../links/wire";
import { memo, once } from "../memo";
import { CONTROL_QUEUE } from "./stream";

export const QUEUES = CONTROL_QUEUE + 1;

/** In bits a second. */
interface Terms {
  readonly floor: number;
  readonly ceiling: number;
  /** The higher is served first. */
  readonly level: number;
}

const lineRate = (end: End) => end.wire.speed * 1e6;

/** The bits a second that all of a port's queues may send. */
export const capacityOf = once((end: End) => {
  const percent = end.device ? portQos.get(end.device.config, end.port).aggregateBandwidth : 100;
  return (lineRate(end) * percent) / 100;
});

const knownTerms = once<End, Map<number, Terms>>(() => new Map());

export function termsOf(end: End, queue: number): Terms {
  return memo(knownTerms(end), queue, () => {
    const [line, profile] = [lineRate(end), PROFILES[queue]];
    if (!end.device || !profile) return { floor: line, ceiling: line, level: LEVELS.length };
    const settings = queueOf(end.device.config, profile, end.logical);
    // Only Ethernet hardware rounds the percentages.
    const { min, max } = end.alarms ? { min: settings.minbw, max: settings.maxbw } : enforcedShares(settings);
    return { floor: (line * min) / 100, ceiling: (line * max) / 100, level: LEVELS.indexOf(settings.priority) };
  });
}

/** The bits a second that each queue of a port gets to send: its minimum, then by priority, and in turn among equals. */
export function schedule(end: End, wanted: readonly number[]): number[] {
  const total = wanted.reduce((sum, bits) => sum + bits, 0);
  const fits = (bits: number, queue: number) => bits === 0 || bits <= termsOf(end, queue).ceiling;
  if (total <= capacityOf(end) && wanted.every(fits)) return [...wanted];

  const granted = wanted.map(() => 0);
  const busy = wanted
    .flatMap((bits, queue) => (bits > 0 ? [{ queue, ...termsOf(end, queue), bits, given: 0 }] : []))
    .sort((a, b) => b.level - a.level);
  const unmet = ({ bits, ceiling, given }: (typeof busy)[number]) => Math.min(bits, ceiling) - given;
  let left = capacityOf(end);
  for (const each of busy) {
    each.given = Math.min(each.bits, each.floor, left);
    left -= each.given;
  }
  for (const level of new Set(busy.map((each) => each.level))) {
    const equals = busy.filter((each) => each.level === level).sort((a, b) => unmet(a) - unmet(b));
    equals.forEach((each, index) => {
      const extra = Math.min(unmet(each), left / (equals.length - index));
      left -= extra;
      granted[each.queue] = each.given + extra;
    });
  }
  return granted;
}
