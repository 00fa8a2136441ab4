import { withTablesOf, type Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import type { Level, LogEntry, Reading, SavedAreas, Supply, View } from "@/lib/config/view";
import { boot, isUnsaved, uptime } from "@/lib/features/boot/config";
import { exportText } from "./export";
import { schema } from "./features";

/** The most entries that a switch's log holds. */
export const LOG_CAPACITY = 1000;

/** Everything that an emulated switch is, at one moment. Immutable. */
export interface SwitchState {
  readonly name: string;
  readonly config: Config;
  readonly device: Config;
  readonly saved: SavedAreas;
  readonly log: readonly LogEntry[];
}

const VOLATILE = schema.tables.filter((table) => table.options.volatile).map((table) => table.id);

export function savedCopy(running: Config, now: number): NonNullable<SavedAreas["primary"]> {
  const hasVolatile = VOLATILE.some((id) => running.tables.has(id));
  const config = hasVolatile
    ? withTablesOf(running, schema.factory(running.model, running.license), VOLATILE)
    : running;
  return { config, savedAt: now, bytes: new TextEncoder().encode(exportText(config)).length };
}

/** A switch that has just booted this configuration, from the area that the configuration selects. */
export function newSwitch(name: string, config: Config, now: number): SwitchState {
  const selected = boot.get(config);
  const device = new Transaction({ ...config, tables: new Map() }, schema);
  device.put(uptime, { ...selected, bootedAt: now, lastArea: selected.configuration });
  const saved = { primary: null, secondary: null, [selected.configuration]: savedCopy(config, now) };
  return { name, config, device: device.snapshot(), saved, log: [] };
}

export function hasUnsavedChanges(state: SwitchState): boolean {
  return isUnsaved(schema, state);
}

/** What surrounds a switch while something looks at it or runs a command on it. */
export interface Surroundings {
  readonly now: number;
  /** The network's values for the readings that depend on it. Without it, nothing is plugged in. */
  readonly supply?: Supply;
}

/** Computes each reading once. */
export function readingsOf(view: () => View, supply: Supply | undefined): View["read"] {
  const known = new Map<string, unknown>();
  return <T>(reading: Reading<string, T>) => {
    if (!known.has(reading.id)) known.set(reading.id, supply?.(reading, view()) ?? reading.compute(view()));
    return known.get(reading.id) as T;
  };
}

export function visibleLog(log: readonly LogEntry[], level: Level): readonly LogEntry[] {
  return level === "admin" ? log : log.filter((entry) => !entry.confidential);
}

export function viewOf(state: SwitchState, { now, supply }: Surroundings, level: Level = "admin"): View {
  const view: View = { ...state, log: visibleLog(state.log, level), now, level, read: readingsOf(() => view, supply) };
  return view;
}
