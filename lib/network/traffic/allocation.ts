import { FRAME_OVERHEAD } from "@/lib/features/counters/counters";
import { ports, STANDARD_GAP } from "@/lib/features/ports/config";
import type { End } from "../links/wire";
import { memo, once } from "../memo";
import { groupStreams } from "../multicast/flows";
import type { Network } from "../network";
import type { Crossing } from "../walk/journey";
import { stormStreams } from "./broadcasts";
import { chatter } from "./chatter";
import { flowStreamsIn } from "./flow-streams";
import { mirrored } from "./mirroring";
import { MAX_SWING } from "./rate";
import { capacityOf, QUEUES, schedule, termsOf } from "./scheduler";
import type { Stream } from "./stream";

/** The share of a half-duplex end's frames that meet a collision. Opposite a full-duplex end, they are lost. */
export const COLLISION_SHARE = 0.03;

const MAX_ROUNDS = 16;
const SETTLED = 1e-6;

/** The sending side of one wire. */
interface Outlet {
  readonly end: End;
  readonly overhead: number;
  readonly intact: number;
  /** For each queue: the bits a second that reach it, and the share of them that it sends. */
  readonly wanted: number[];
  readonly passed: number[];
  /** For each queue, once the shares have settled: how much of its swing it has room for. */
  swings: readonly number[];
}

/** How much of each stream gets how far, at the flows' average rates. */
export interface Allocation {
  readonly streams: readonly Stream[];
  /** The packets a second that reach each crossing of a stream, and lastly those that survive them all. */
  readonly reaching: ReadonlyMap<Stream, readonly number[]>;
  /** The share of a crossing's packets that its queue has room for. */
  passed(crossing: Crossing): number;
  /** How much of its natural swing each seed may keep without overfilling a line or a queue. */
  readonly swings: ReadonlyMap<string, number>;
}

/** The shares of the frames from this end that arrive cut short by a late collision, and damaged by the cable. */
export function damageFrom({ wire, duplex }: End): { collided: number; corrupted: number } {
  const collided = wire.duplexMismatch && duplex === "half" ? COLLISION_SHARE : 0;
  return { collided, corrupted: (1 - collided) * (wire.entry.errorRate ?? 0) };
}

function newOutlet(end: End): Outlet {
  const { collided, corrupted } = damageFrom(end);
  const gap = end.device ? ports.get(end.device.config, end.port).interpacketGap : STANDARD_GAP;
  return {
    end,
    overhead: FRAME_OVERHEAD + gap - STANDARD_GAP,
    intact: Math.max(0, 1 - collided - corrupted),
    wanted: new Array<number>(QUEUES).fill(0),
    passed: new Array<number>(QUEUES).fill(1),
    swings: [],
  };
}

/** Sets each queue's share from what now reaches it. True if any share moved. */
function reschedule({ end, wanted, passed }: Outlet, mayRise: boolean): boolean {
  let moved = false;
  schedule(end, wanted).forEach((granted, queue) => {
    const [bits = 0, before = 1] = [wanted[queue], passed[queue]];
    const share = bits > 0 ? granted / bits : 1;
    passed[queue] = mayRise ? share : Math.min(share, before);
    moved ||= Math.abs(share - before) > SETTLED;
  });
  return moved;
}

function swingAt({ end, wanted, passed }: Outlet, queue: number): number {
  const room = (limit: number, used: number) => (used > 0 ? (limit - used) / (used * MAX_SWING) : 1);
  const sent = wanted.reduce((sum, bits, index) => sum + bits * (passed[index] ?? 1), 0);
  return Math.max(0, Math.min(1, room(capacityOf(end), sent), room(termsOf(end, queue).ceiling, wanted[queue] ?? 0)));
}

function allocate(streams: readonly Stream[]): Allocation {
  const outlets = new Map<End, Outlet>();
  const outletAt = (end: End) => outlets.get(end) ?? memo(outlets, end, () => newOutlet(end));
  const reaching = new Map<Stream, number[]>();

  /** Offers a crossing's packets to an outlet, and gives those that get past it. */
  function offer({ wanted, passed, overhead, intact }: Outlet, { queue, frames, size }: Crossing, packets: number) {
    wanted[queue] = (wanted[queue] ?? 0) + packets * frames * (size + overhead) * 8;
    return packets * ((passed[queue] ?? 1) * intact);
  }

  function pour(): void {
    for (const outlet of outlets.values()) outlet.wanted.fill(0);
    for (const stream of streams) {
      const { follows } = stream;
      let packets = stream.packets * (follows ? (reaching.get(follows.stream)?.[follows.after] ?? 0) : 1);
      const along = memo(reaching, stream, () => new Array<number>(stream.crossings.length + 1).fill(-0));
      let index = 0;
      along[index] = packets;
      for (const crossing of stream.crossings) {
        if (crossing.shaper) packets = offer(outletAt(crossing.shaper), crossing, packets);
        packets = offer(outletAt(crossing.from), crossing, packets);
        along[++index] = packets;
      }
    }
  }

  // Drops in one place relieve the next, so go round until nothing moves. In the last round shares only fall, which
  // leaves no line overfull even if they never settle.
  pour();
  for (let round = 1, moved = true; moved && round <= MAX_ROUNDS; round++) {
    moved = false;
    for (const outlet of outlets.values()) moved = reschedule(outlet, round < MAX_ROUNDS) || moved;
    if (moved) pour();
  }

  const swings = new Map<string, number>();
  for (const outlet of outlets.values())
    outlet.swings = outlet.wanted.map((bits, queue) => (bits > 0 ? swingAt(outlet, queue) : 1));
  for (const { seed, crossings } of streams) {
    if (seed === undefined) continue;
    let swing = swings.get(seed) ?? 1;
    for (const { from, shaper, queue } of crossings) {
      swing = Math.min(swing, outletAt(from).swings[queue] ?? 1);
      if (shaper) swing = Math.min(swing, outletAt(shaper).swings[queue] ?? 1);
    }
    swings.set(seed, swing);
  }
  const passed = ({ from, shaper, queue }: Crossing) =>
    (shaper ? (outletAt(shaper).passed[queue] ?? 1) : 1) * (outletAt(from).passed[queue] ?? 1);
  return { streams, reaching, swings, passed };
}

export const allocationIn = once((network: Network): Allocation => {
  const streams: Stream[] = [];
  for (const flow of flowStreamsIn(network)) for (const stream of flow.streams) streams.push(stream);
  for (const stream of [...groupStreams(network), ...stormStreams(network), ...chatter(network)]) streams.push(stream);
  return allocate([...streams, ...mirrored(network, streams)]);
});
