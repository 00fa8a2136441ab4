import type { Link } from "@/lib/features/ports/config";
import { COUNTED_NAMES, type Counted } from "./objects";

export interface Count {
  readonly value: bigint;
  readonly bits: 32 | 64;
}

/** One port, as one request found it. */
export interface Sample {
  /** By our clock, in milliseconds. */
  readonly at: number;
  /** By the switch's, in hundredths of a second. */
  readonly uptime: number;
  readonly link: Link;
  readonly counts: Partial<Record<Counted, Count>>;
}

export type Amounts = Partial<Record<Counted, bigint>>;

/** What happened between two samples. Without `seconds` the counts carry on, but give no rate. */
export type Step = { readonly added: Amounts; readonly seconds?: number } | "restarted";

const WRAP = 2 ** 32;
const FASTEST_MBPS = 10_000;
const LARGEST_FRAME = 9216;

/** The least that a frame takes on the wire, with its preamble and gap. */
const SMALLEST_FRAME = 84;

/** A switch refreshes its counters in steps, so one interval can seem to hold a little more than the line carries. */
const HEADROOM = 1.25;

/** How far the two clocks may disagree about an interval, as an answer can be slow or asked for twice. */
const CLOCK_SLACK_SECONDS = 5;

/** Packets one way. MIB-II alone does not tell multicasts from broadcasts. */
export function packetsIn(amounts: Amounts, way: "rx" | "tx"): bigint | undefined {
  const [unicast, multicast, broadcast] = [
    amounts[`${way}Unicast`],
    amounts[`${way}Multicast`],
    amounts[`${way}Broadcast`],
  ];
  const others =
    multicast === undefined || broadcast === undefined ? amounts[`${way}NonUnicast`] : multicast + broadcast;
  return unicast === undefined || others === undefined ? undefined : unicast + others;
}

/** The most that each counter can have grown by: what the line carries, and for bytes what the counted frames hold. */
function limitsOf(added: Amounts, lineBytes: number): (name: Counted) => { line: number; frames: number } {
  const framesHold = (way: "rx" | "tx") => {
    const packets = packetsIn(added, way);
    const spoilt = Number(added[`${way}Errors`] ?? 0) + Number((way === "rx" && added.rxLost) || 0);
    return packets === undefined ? Infinity : (Number(packets) + spoilt + 1) * LARGEST_FRAME;
  };
  return (name) => {
    if (name !== "rxBytes" && name !== "txBytes") return { line: lineBytes / SMALLEST_FRAME, frames: Infinity };
    return { line: lineBytes, frames: framesHold(name === "rxBytes" ? "rx" : "tx") };
  };
}

/** `isUnbroken` is false if a poll was missed in between. */
export function stepBetween(before: Sample, after: Sample, isUnbroken: boolean): Step {
  const seconds = ((after.uptime - before.uptime + WRAP) % WRAP) / 100;
  // After a reboot the switch's clock has run for another time than ours, even if it has passed its old value.
  if (Math.abs(seconds - (after.at - before.at) / 1000) > CLOCK_SLACK_SECONDS) return "restarted";

  const changes = COUNTED_NAMES.flatMap((name) => {
    const [from, to] = [before.counts[name], after.counts[name]];
    if (!from || from.bits !== to?.bits) return [];
    return { name, bits: to.bits, fell: to.value < from.value, amount: BigInt.asUintN(to.bits, to.value - from.value) };
  });
  const added: Amounts = Object.fromEntries(changes.map(({ name, amount }) => [name, amount]));
  const mbps = Math.max(before.link.speed ?? 0, after.link.speed ?? 0) || FASTEST_MBPS;
  const limitOf = limitsOf(added, (mbps / 8) * 1e6 * seconds * HEADROOM);

  const isSure = changes.every(({ name, bits, fell, amount }) => {
    const { line, frames } = limitOf(name);
    const most = Math.min(line, frames);
    // A fall is a wrap only if the traffic can account for it, and a 32-bit counter must not have had room to lap.
    return Number(amount) <= (fell ? most : line) && (bits === 64 || Number(amount) + WRAP > most);
  });
  if (isSure && isUnbroken && after.uptime > before.uptime) return { added, seconds };
  return changes.some(({ fell }) => fell) ? "restarted" : { added };
}
