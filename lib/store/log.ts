import type { LogEntry } from "@/lib/config/view";
import type { Sql } from "./sql";

/** How many entries end `before` and begin `after`: a log usually gains a tail and, once full, loses its head. */
function overlapOf(before: readonly LogEntry[], after: readonly LogEntry[]): number {
  const last = before.at(-1);
  const overlap = last ? after.lastIndexOf(last) + 1 : 0;
  return overlap > 0 && before.at(-overlap) === after[0] ? overlap : 0;
}

export function newEntries(before: readonly LogEntry[], after: readonly LogEntry[]): readonly LogEntry[] {
  const overlap = overlapOf(before, after);
  if (overlap > 0) return after.slice(overlap);
  const known = new Set(before);
  return after.filter((entry) => !known.has(entry));
}

/** A message may quote anything, even half of a surrogate pair, and is no reason to refuse a change. */
const wellFormed = (message: string) => message.replaceAll(/\p{Cs}/gu, "\uFFFD");

export function writeLog(sql: Sql, switchId: number, before: readonly LogEntry[], after: readonly LogEntry[]): void {
  if (before === after) return;
  const staying = overlapOf(before, after);
  if (staying < before.length) {
    sql.run(
      "DELETE FROM LogEntry WHERE id IN (SELECT id FROM LogEntry WHERE switchId = ? ORDER BY id LIMIT ?)",
      switchId,
      before.length - staying,
    );
  }
  for (const { at, severity, subsystem, message, confidential } of after.slice(staying)) {
    sql.run(
      "INSERT INTO LogEntry (switchId, at, severity, subsystem, message, confidential) VALUES (?, ?, ?, ?, ?, ?)",
      ...[switchId, at, severity, subsystem, wellFormed(message), confidential ? 1 : 0],
    );
  }
}

export function readLog(sql: Sql, switchId: number): LogEntry[] {
  const rows = sql.all<Omit<LogEntry, "confidential"> & { confidential: number }>(
    "SELECT at, severity, subsystem, message, confidential FROM LogEntry WHERE switchId = ? ORDER BY id",
    switchId,
  );
  return rows.map((row) => ({ ...row, confidential: row.confidential === 1 }));
}
