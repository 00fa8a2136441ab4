import type { Config } from "./config";

export type Level = "admin" | "user";

export const AREAS = ["primary", "secondary"] as const;
export type Area = (typeof AREAS)[number];

export interface SavedConfig {
  readonly config: Config;
  readonly savedAt: number;
  readonly bytes: number;
}

export type SavedAreas = Readonly<Record<Area, SavedConfig | null>>;

/** From the most severe to the least. */
export const SEVERITIES = ["emergency", "alert", "critical", "error", "warning", "notice", "info", "debug"] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface LogEntry {
  readonly at: number;
  readonly severity: Severity;
  readonly subsystem: string;
  readonly message: string;
  /** User-level operators do not see it. */
  readonly confidential?: boolean;
}

/** Everything about one switch that a show command or a page can look at. */
export interface View {
  /** The switch's name in the console, from which its MAC address and serial numbers derive. */
  readonly name: string;
  readonly config: Config;
  /** Tables of state that is not configuration, such as the boot time and the clock. */
  readonly device: Config;
  readonly saved: SavedAreas;
  /** Oldest first. */
  readonly log: readonly LogEntry[];
  readonly now: number;
  /** The level of whoever is looking. */
  readonly level: Level;
  read<T>(reading: Reading<string, T>): T;
}

/** A piece of a switch's state. Show commands and pages take it from here, so they cannot disagree. */
export interface Reading<Id extends string = string, T = unknown> {
  readonly id: Id;
  /** Who may ask for it. */
  readonly level: Level;
  /** Its value on a switch that stands alone. The network supplies its own for those that depend on cables or traffic. */
  compute(view: View): T;
}

export function reading<Id extends string, T>(
  id: Id,
  compute: (view: View) => T,
  level: Level = "user",
): Reading<Id, T> {
  return { id, level, compute };
}

/** Values of readings that come from outside the switch. */
export type Supply = <T>(reading: Reading<string, T>, view: View) => T | undefined;

/** One reading's source, for `supplyFrom`. */
export function provide<T>(wanted: Reading<string, T>, compute: (view: View) => T): Reading {
  return { ...wanted, compute };
}

export function supplyFrom(sources: readonly Reading[]): Supply {
  const byId = new Map(sources.map((source) => [source.id, source]));
  return <T>(wanted: Reading<string, T>, view: View) => byId.get(wanted.id)?.compute(view) as T | undefined;
}
