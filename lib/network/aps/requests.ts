import { apsRequests, type Role } from "@/lib/features/aps/config";
import type { ApsCounts } from "@/lib/features/aps/status";
import { peerOf, type SwitchEnd } from "../links/wire";
import type { Pair } from "./pairs";

/** The request codes of the K1 byte. The higher wins. */
export const CODES = {
  none: 0b0000,
  doNotRevert: 0b0001,
  reverse: 0b0010,
  manual: 0b1000,
  degrade: 0b1010,
  fail: 0b1100,
  forced: 0b1110,
  lockout: 0b1111,
};

export interface Request {
  readonly code: number;
  /** Its place among the others, where that is not its code. */
  readonly rank?: number;
  readonly line: Role;
  readonly reason: string;
  readonly cause: keyof ApsCounts & `by${string}`;
}

export const rankOf = ({ rank, code }: Request) => rank ?? code;

/** APS works below PPP, so a line whose ends only disagree on PPP has not failed. */
export function hasFailed(end: SwitchEnd | undefined): boolean {
  if (!end) return true;
  return [end, peerOf(end)].some(
    (each) => each.idle || (each.device && each.alarms?.some(({ level }) => level === "line")),
  );
}

const isDegraded = (end: SwitchEnd | undefined) => end?.alarms?.some(({ code }) => code === "SD");

/** The strongest request that one end of a pair of lines has. `last` is the line that was in use. */
export function requestOf({ device, row, working, protection, helloFault }: Pair, last: Role): Request {
  const { lockout, force, manual } = apsRequests.get(device.config, row.group);
  const [byCommand, byWorking, byProtection] = ["byCommand", "byWorking", "byProtection"] as const;
  if (lockout) return { code: CODES.lockout, line: "working", reason: "lockout of protection", cause: byCommand };
  if (hasFailed(protection)) {
    const reason = "signal fail on the protection line";
    return { code: CODES.fail, rank: CODES.forced + 0.5, line: "working", reason, cause: byProtection };
  }
  if (force !== "off") return { code: CODES.forced, line: force, reason: "forced switch", cause: byCommand };
  if (helloFault) return { code: CODES.fail, line: "protection", reason: "hellos go unanswered", cause: byProtection };
  if (hasFailed(working))
    return { code: CODES.fail, line: "protection", reason: "signal fail on the working line", cause: byWorking };
  if (isDegraded(protection)) {
    const reason = "signal degrade on the protection line";
    return { code: CODES.degrade, rank: CODES.degrade + 0.5, line: "working", reason, cause: byProtection };
  }
  if (isDegraded(working))
    return { code: CODES.degrade, line: "protection", reason: "signal degrade on the working line", cause: byWorking };
  if (manual !== "off") return { code: CODES.manual, line: manual, reason: "manual switch", cause: byCommand };
  if (last === "protection" && row.revertMinutes === null)
    return { code: CODES.doNotRevert, line: last, reason: "nonrevertive mode", cause: byProtection };
  // One revertive end is enough to bring both back.
  const rank = last === "protection" ? CODES.reverse : CODES.none;
  return { code: CODES.none, rank, line: "working", reason: "no request", cause: byProtection };
}

/** K1 and K2, for 1+1 bidirectional switching. Channel 1 is the working line's traffic, moved to the protection line. */
export function kBytes(code: number, line: Role): string {
  const channel = line === "protection" ? "0001" : "0000";
  return `${code.toString(2).padStart(4, "0")}${channel} ${channel}0101`;
}
