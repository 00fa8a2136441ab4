import { PROFILES } from "@/lib/features/qos/config";
import type { Vlan } from "@/lib/features/vlans/config";
import { peerOf, type Device, type End } from "../links/wire";
import { memo, once } from "../memo";
import type { Network } from "../network";
import type { Crossing } from "../walk/journey";
import { allocationIn, COLLISION_SHARE, damageFrom } from "./allocation";
import { countsAt } from "./hop-counts";
import { meterKey, type Load, type Loads } from "./meters";
import { addRate, noRate, unitRate, type Rate } from "./rate";
import type { Stream } from "./stream";

/** A damaged frame that ends in the middle of a byte counts as misaligned: one in eight is taken to. */
const MISALIGNED_SHARE = 1 / 8;

/** Adds streams to the meters that they pass. */
class Tally {
  readonly loads = new Map<string, Map<string, Load>>();
  /** How the stream being added varies. */
  shape: Rate = noRate();

  add(device: Device | undefined, key: string, amounts: Readonly<Record<string, number>>, times = 1): void {
    if (!device) return;
    const meters = memo(this.loads, device.name, () => new Map<string, Load>());
    const load = memo(meters, key, (): Load => ({}));
    for (const counter in amounts) {
      const amount = amounts[counter];
      if (amount) addRate((load[counter] ??= noRate()), this.shape, amount * times);
    }
  }

  atPort(end: End, amounts: Readonly<Record<string, number>>, vlan?: Vlan): void {
    if (!end.device) return;
    this.add(end.device, meterKey("port", end.port), amounts);
    if (vlan) this.add(end.device, meterKey("vlan", end.port, vlan.name), amounts);
  }
}

function countCrossing(tally: Tally, { cast }: Stream, crossing: Crossing, frames: number): void {
  const { from, size, refusedAs } = crossing;
  const to = peerOf(from);
  const { collided, corrupted } = damageFrom(from);
  const intact = frames * Math.max(0, 1 - collided - corrupted);
  const good = refusedAs ? 0 : intact;

  tally.atPort(from, { txPackets: frames, txBytes: frames * size }, crossing.sentIn);
  tally.atPort(to, { rxPackets: good, rxBytes: frames * size }, crossing.receivedIn);
  if (cast) {
    tally.atPort(from, { [`tx${cast}`]: frames }, crossing.sentIn);
    tally.atPort(to, { [`rx${cast}`]: good }, crossing.receivedIn);
  }
  if (refusedAs) tally.atPort(to, { [refusedAs]: intact });
  if (from.duplex === "half") {
    const [txCollisions, late] = [frames * COLLISION_SHARE, frames * collided];
    tally.atPort(from, { txCollisions, txDeferred: txCollisions, txLateCollisions: late, txErrors: late });
  }
  if (intact < frames) {
    const misaligned = frames * corrupted * MISALIGNED_SHARE;
    tally.atPort(to, { rxCrc: frames - intact - misaligned, rxAlignment: misaligned });
  }
}

/** How fast every counter of every switch runs, by the switch's name. */
export const loadsIn = once((network: Network): ReadonlyMap<string, Loads> => {
  const { streams, reaching, passed, swings } = allocationIn(network);
  const tally = new Tally();
  const shapes = new Map<string, Rate>();
  for (const stream of streams) {
    const { seed = "", crossings } = stream;
    tally.shape = memo(shapes, seed, () => unitRate(seed, swings.get(seed) ?? 0));
    crossings.forEach((crossing, index) => {
      const offered = (reaching.get(stream)?.[index] ?? 0) * crossing.frames;
      const sent = offered * passed(crossing);
      countCrossing(tally, stream, crossing, sent);
      const [{ from }, profile] = [crossing, PROFILES[crossing.queue]];
      if (from.device && profile) {
        tally.add(from.device, meterKey("queue", from.port, profile), { packets: sent, overflows: offered - sent });
      }
      // A switch counts what a full queue drops on the port that it came in by.
      const previous = crossings[index - 1];
      if (previous && sent < offered) tally.atPort(peerOf(previous.from), { rxLost: offered - sent });
    });
    for (const hop of stream.hops ?? []) {
      const packets = reaching.get(stream)?.[hop.after] ?? 0;
      for (const [key, amounts] of countsAt(hop)) tally.add(hop.device, key, amounts, packets);
    }
  }
  return tally.loads;
});
