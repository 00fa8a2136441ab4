import type { Port } from "@/lib/values/ports";
import type { Rate } from "./rate";

/** One thing's counters on one switch: a port's, or a VLAN's on a port, for example. */
export interface MeterId {
  readonly kind: string;
  /** Empty where the meter is not a port's. */
  readonly port: Port;
  /** The VLAN, rule, route or queue that it counts, in lower case. */
  readonly subject: string;
}

/** How fast each counter of a meter runs. */
export type Load = Partial<Record<string, Rate>>;

/** A switch's loads, by the key of their meter. */
export type Loads = ReadonlyMap<string, Load>;

export const NO_LOADS: Loads = new Map();

export function meterKey(kind: string, port: Port, subject = ""): string {
  return `${kind} ${port} ${subject.toLowerCase()}`;
}

export function meterId(key: string): MeterId {
  const first = key.indexOf(" ");
  const second = key.indexOf(" ", first + 1);
  return { kind: key.slice(0, first), port: key.slice(first + 1, second), subject: key.slice(second + 1) };
}
