import {
  changedKeys,
  changedTables,
  NO_ROWS,
  rowsOf,
  sameConfig,
  withTablesOf,
  type Config,
} from "@/lib/config/config";
import { uptime } from "@/lib/features/boot/config";
import { keptLines } from "@/lib/features/kept/config";
import { plan, type Plan } from "@/lib/switch/plan";
import type { Step } from "@/lib/switch/plan/worksheet";
import { hasUnsavedChanges, savedCopy, type SwitchState } from "@/lib/switch/state";
import type { Snapshot } from "./snapshot";

/** A twin's saved area is only there to make its asterisk agree with the switch's. The real areas cannot be read. */
export function twinOf(state: SwitchState, { config: read, unsaved }: Snapshot, now: number): SwitchState {
  const config = sameConfig(state.config, read) ? state.config : read;
  const next = { ...state, config };
  if (hasUnsavedChanges(next) === unsaved) return next;
  const area = uptime.get(state.device).lastArea;
  return { ...next, saved: { ...state.saved, [area]: unsaved ? null : savedCopy(config, now) } };
}

/** A switch writes lines of its own for each new object, and many are kept ones. So they are left out of comparisons. */
export function planModelled(from: Config, to: Config): Plan {
  return plan(from, withTablesOf(to, from, [keptLines.id]));
}

export function shown({ text, redacted }: Pick<Step, "text" | "redacted">): string {
  return redacted ?? text;
}

/** `actual`, with each row that any of `touched` changed put back as it was `before`. Other people's changes stay. */
export function withRowsRestored(actual: Config, before: Config, touched: readonly Config[]): Config {
  const tables = new Map(actual.tables);
  for (const config of touched) {
    for (const id of changedTables(before, config)) {
      const rows = (tables.get(id) ?? NO_ROWS).copy();
      for (const key of changedKeys(before, config, id)) rows.write(key, rowsOf(before, id).get(key));
      tables.set(id, rows);
    }
  }
  return { ...actual, tables };
}
