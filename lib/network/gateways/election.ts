import { NO_TRANSITIONS, type Transitions } from "@/lib/features/failover/transitions";
import type { Bridge, Fabric } from "../bridging/fabric";
import type { Device } from "../links/wire";
import { groupBy } from "../memo";

/** One switch in one ESRP or VRRP election. */
export interface Candidate {
  readonly device: Device;
  readonly vlan: string;
  /** `ESRP VLAN staff`, or `virtual router 1 of VLAN staff`: unique on its switch. */
  readonly title: string;
  /** Candidates stand against each other only if this is the same. */
  readonly contest: string;
  /** Where its hellos go. */
  readonly bridges: readonly Bridge[];
  /** Why it cannot be master. */
  readonly unfit: string | null;
  /** It takes over from a working master that it outranks. */
  readonly preempts: boolean;
}

export type Seat<C extends Candidate = Candidate> = C & {
  readonly wasMaster: boolean;
  /** Those in its broadcast domain, and those of them that are in its contest. */
  nearby: readonly Seat<C>[];
  peers: readonly Seat<C>[];
  isMaster: boolean;
  transitions: Transitions;
};

/** The figures that `judge` compares, the weightiest first. Each switch judges by its own settings. */
export type Ranking<C extends Candidate> = (seat: Seat<C>, judge: Seat<C>) => readonly number[];

export function seatKey({ device, title }: Candidate): string {
  return `${device.name}/${title}`;
}

/** The master that a switch knows of, which may be itself. */
export function masterOf<C extends Candidate>(seat: Seat<C>): Seat<C> | undefined {
  return [seat, ...seat.peers].find((each) => each.isMaster);
}

function outranks(a: readonly number[], b: readonly number[]): boolean {
  const at = a.findIndex((figure, index) => figure !== b[index]);
  return (a[at] ?? 0) > (b[at] ?? 0);
}

function stands({ unfit, preempts, wasMaster, peers }: Seat): boolean {
  const defers = !preempts && !wasMaster && peers.some((peer) => peer.wasMaster && peer.unfit === null);
  return unfit === null && !defers;
}

function introduce<C extends Candidate>(seats: readonly Seat<C>[], fabric: Fabric): void {
  const posts = seats.flatMap((seat) => seat.bridges.map((bridge) => ({ seat, bridge })));
  const postsAt = groupBy(posts, (post) => post.bridge);
  const heardFrom = (origin: Bridge) =>
    [...fabric.flood(origin).reached.keys()]
      .flatMap((bridge) => postsAt.get(bridge) ?? [])
      .filter(({ bridge }) => fabric.joins(origin, bridge))
      .map((post) => post.seat);
  for (const seat of seats) {
    seat.nearby = [...new Set(seat.bridges.flatMap(heardFrom))].filter((other) => other.device !== seat.device);
    seat.peers = seat.nearby.filter((other) => other.contest === seat.contest);
  }
}

/** A switch is master if it can be, and hears nobody who can be and outranks it. `earlier` tells who the incumbents are. */
export function elect<C extends Candidate>(
  candidates: readonly C[],
  fabric: Fabric,
  rank: Ranking<C>,
  earlier: readonly Seat[],
): Seat<C>[] {
  const before = new Map(earlier.map((seat) => [seatKey(seat), seat]));
  const seats = candidates.map((candidate): Seat<C> => {
    const { isMaster: wasMaster = false, transitions = NO_TRANSITIONS } = before.get(seatKey(candidate)) ?? {};
    return { ...candidate, wasMaster, nearby: [], peers: [], isMaster: false, transitions };
  });
  introduce(seats, fabric);
  for (const seat of seats) {
    const isBeaten = seat.peers.some((peer) => stands(peer) && outranks(rank(peer, seat), rank(seat, seat)));
    seat.isMaster = stands(seat) && !isBeaten;
    const change = seat.isMaster ? "toMaster" : "toStandby";
    if (seat.isMaster !== seat.wasMaster)
      seat.transitions = { ...seat.transitions, [change]: seat.transitions[change] + 1 };
  }
  return seats;
}
