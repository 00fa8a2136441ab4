import { reading, type View } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";

/** Something that a SONET, ATM or WAN port finds wrong with its line. */
export interface Alarm {
  /** As the show commands and the log name it: LOS, PLM-P, LCP. */
  readonly code: string;
  /** `line` and `protocol` take the link down, with and without the signal. A `warning` leaves it up. */
  readonly level: "line" | "protocol" | "warning";
  /** A clause that names the ports: "port 8:1 of a is framed as SDH, but …". */
  readonly cause: string;
}

export interface LineState {
  readonly alarms: readonly Alarm[];
  /** How often each alarm has been raised since the cable was laid, by its code. */
  readonly raised: Readonly<Record<string, number>>;
}

/** The ports other than Ethernet that have a cable. */
export const cabledLines = reading("cabledLines", (): Partial<Record<Port, LineState>> => ({}));

const NO_CABLE: LineState = { alarms: [{ code: "LOS", level: "line", cause: "nothing is plugged in" }], raised: {} };

export function lineOf(view: View, port: Port): LineState {
  return view.read(cabledLines)[port] ?? NO_CABLE;
}

/** One line of text for each alarm. */
export function alarmLines(alarms: readonly Alarm[]): string[] {
  return alarms.map(({ code, cause }) => `${code}: ${cause}`);
}
