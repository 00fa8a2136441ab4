import { sizeClassOf } from "@/lib/features/counters/counters";
import { PROFILES } from "@/lib/features/qos/config";
import type { Vlan } from "@/lib/features/vlans/config";
import { cellsOf } from "../atm/cells";
import { peerOf, type Device, type End, type SwitchEnd } from "../links/wire";
import { memo, once } from "../memo";
import type { Network } from "../network";
import type { Crossing } from "../walk/journey";
import { allocationIn, COLLISION_SHARE, damageFrom, type Allocation } from "./allocation";
import { countHop } from "./hop-counts";
import { meterKey, type Load, type Loads } from "./meters";
import { addRate, noRate, unitRate, type Rate } from "./rate";
import type { Stream } from "./stream";

/** A damaged frame that ends in the middle of a byte counts as misaligned: one in eight is taken to. */
const MISALIGNED_SHARE = 1 / 8;

/** All that crosses one wire in one way, VLAN, queue and size. Adding streams up by lane first saves most of the work. */
interface Lane {
  readonly like: Crossing;
  readonly cast: Stream["cast"];
  readonly sizeClass: string;
  readonly frames: Rate;
  readonly bytes: Rate;
  overflows?: Rate;
}

const portMeter = once((end: SwitchEnd) => meterKey("port", end.port));

class Tally {
  readonly loads = new Map<string, Map<string, Load>>();
  readonly lanes = new Map<End, Map<Vlan | undefined, Lane[]>>();

  laneOf(crossing: Crossing, cast: Stream["cast"]): Lane {
    const { from, sentIn, receivedIn, queue, refusedAs } = crossing;
    const lanes = this.lanes.get(from)?.get(sentIn) ?? this.openLanes(from, sentIn);
    const sizeClass = sizeClassOf(crossing.size);
    for (const lane of lanes) {
      if (lane.sizeClass !== sizeClass) continue;
      const { like } = lane;
      if (like.receivedIn === receivedIn && like.queue === queue && like.refusedAs === refusedAs && lane.cast === cast)
        return lane;
    }
    const lane = { like: crossing, cast, sizeClass, frames: noRate(), bytes: noRate() };
    lanes.push(lane);
    return lane;
  }

  private openLanes(from: End, vlan: Vlan | undefined): Lane[] {
    const byVlan = memo(this.lanes, from, () => new Map<Vlan | undefined, Lane[]>());
    return memo(byVlan, vlan, () => []);
  }

  metersOf(device: Device): Map<string, Load> {
    return memo(this.loads, device.name, () => new Map<string, Load>());
  }

  /** Runs each counter faster by so many times a rate. */
  add(device: Device, key: string, rate: Rate, amounts: Readonly<Record<string, number>>, times = 1): void {
    const load = memo(this.metersOf(device), key, (): Load => ({}));
    for (const counter in amounts) {
      const amount = amounts[counter];
      if (amount) addRate((load[counter] ??= noRate()), rate, amount * times);
    }
  }

  atPort(end: End, rate: Rate, amounts: Readonly<Record<string, number>>, vlan?: Vlan): void {
    if (!end.device) return;
    this.add(end.device, portMeter(end), rate, amounts);
    if (vlan) this.add(end.device, meterKey("vlan", end.port, vlan.name), rate, amounts);
  }
}

function countLane(tally: Tally, { like, cast, sizeClass, frames, bytes, overflows }: Lane): void {
  const { from, sentIn, receivedIn, refusedAs } = like;
  const to = peerOf(from);
  const { collided, corrupted } = damageFrom(from);
  const intact = Math.max(0, 1 - collided - corrupted);
  const good = refusedAs ? 0 : intact;

  tally.atPort(from, frames, cast ? { txPackets: 1, [`tx${cast}`]: 1 } : { txPackets: 1 }, sentIn);
  tally.atPort(from, bytes, { txBytes: 1 }, sentIn);
  tally.atPort(to, frames, cast ? { rxPackets: good, [`rx${cast}`]: good } : { rxPackets: good }, receivedIn);
  tally.atPort(to, bytes, { rxBytes: 1 }, receivedIn);
  tally.atPort(to, frames, { [sizeClass]: good });
  if (refusedAs) tally.atPort(to, frames, { [refusedAs]: intact });
  if (from.duplex === "half") {
    const collisions = { txCollisions: COLLISION_SHARE, txDeferred: COLLISION_SHARE };
    tally.atPort(from, frames, { ...collisions, txLateCollisions: collided, txErrors: collided });
  }
  if (intact < 1) {
    const misaligned = corrupted * MISALIGNED_SHARE;
    tally.atPort(to, frames, { rxCrc: 1 - intact - misaligned, rxAlignment: misaligned });
  }

  const profile = PROFILES[like.queue];
  if (!from.device || !profile) return;
  const queue = meterKey("queue", from.port, profile);
  tally.add(from.device, queue, frames, { packets: 1 });
  if (overflows) tally.add(from.device, queue, overflows, { overflows: 1 });
}

function countCells(tally: Tally, crossing: Crossing, shape: Rate, frames: number): void {
  const cells = cellsOf(crossing);
  if (cells === 0) return;
  const [from, to] = [crossing.from, peerOf(crossing.from)];
  if (from.device) tally.add(from.device, meterKey("cells", from.port), shape, { tx: cells }, frames);
  if (to.device) tally.add(to.device, meterKey("cells", to.port), shape, { rx: cells }, frames);
}

function countStream(tally: Tally, stream: Stream, shape: Rate, { reaching, passed }: Allocation): void {
  const { crossings, hops = [], cast } = stream;
  const packets = reaching.get(stream) ?? [];
  crossings.forEach((crossing, index) => {
    const offered = (packets[index] ?? 0) * crossing.frames;
    const sent = offered * passed(crossing);
    const lane = tally.laneOf(crossing, cast);
    addRate(lane.frames, shape, sent);
    addRate(lane.bytes, shape, sent * crossing.size);
    countCells(tally, crossing, shape, sent);
    if (sent === offered) return;
    addRate((lane.overflows ??= noRate()), shape, offered - sent);
    // A switch also counts what a full queue drops on the port that it came in by.
    const previous = crossings[index - 1];
    if (previous) tally.atPort(peerOf(previous.from), shape, { rxLost: offered - sent });
  });
  for (const hop of hops) {
    if (!hop.rule && !hop.routed) continue;
    const meters = tally.metersOf(hop.device);
    const times = packets[hop.after] ?? 0;
    countHop(hop, (meter, counter, amount) => {
      const load = meters.get(meter) ?? memo(meters, meter, (): Load => ({}));
      addRate((load[counter] ??= noRate()), shape, amount * times);
    });
  }
}

/** How fast every counter of every switch runs, by the switch's name. */
export const loadsIn = once((network: Network): ReadonlyMap<string, Loads> => {
  const allocation = allocationIn(network);
  const tally = new Tally();
  const shapes = new Map<string, Rate>();
  for (const stream of allocation.streams) {
    const { seed = "" } = stream;
    const shape = memo(shapes, seed, () => unitRate(seed, allocation.swings.get(seed) ?? 0));
    countStream(tally, stream, shape, allocation);
  }
  for (const byVlan of tally.lanes.values()) for (const lane of [...byVlan.values()].flat()) countLane(tally, lane);
  return tally.loads;
});
