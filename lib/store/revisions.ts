import { refuse } from "@/lib/values/problem";
import { Unsound } from "./damage";
import type { Sql } from "./sql";
import type { Texts } from "./texts";

export type Origin =
  | "created"
  | "console"
  | "terminal"
  | "telnet"
  | "ssh"
  | "tftp"
  | "device"
  | "api"
  | "download"
  | "schedule"
  | "revert";

export interface Change {
  readonly author: string;
  readonly origin: Origin;
  readonly at: number;
  /** As they were given, without their secrets. */
  readonly commands: readonly string[];
}

export interface Revision extends Change {
  readonly number: number;
}

export function addRevision(
  sql: Sql,
  switchId: number,
  revision: Revision,
  text: NonNullable<Texts["revision"]>,
): void {
  const { number, author, origin, at, commands } = revision;
  sql.run(
    "INSERT INTO Revision (switchId, number, author, origin, at, commands, planned, snapshot) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
    ...[switchId, number, author, origin, at, JSON.stringify(commands), text.planned, text.snapshot],
  );
}

/** The text of the configuration after a revision: the last snapshot, and the planned commands since. */
export function revisionText(sql: Sql, switchId: number, number: number): string {
  const [base] = sql.all<{ number: number; snapshot: string }>(
    "SELECT number, snapshot FROM Revision WHERE switchId = ? AND number <= ? AND snapshot IS NOT NULL ORDER BY number DESC LIMIT 1",
    ...[switchId, number],
  );
  if (!base && sql.all("SELECT id FROM Switch WHERE id = ?", switchId).length === 0)
    refuse("This switch has been deleted.");
  if (!base) throw new Unsound("its snapshot is missing");
  const since = sql.all<{ planned: string }>(
    "SELECT planned FROM Revision WHERE switchId = ? AND number > ? AND number <= ? ORDER BY number",
    ...[switchId, base.number, number],
  );
  if (since.length !== number - base.number) throw new Unsound("a revision is missing");
  return [base.snapshot, ...since.map((revision) => revision.planned)].join("\n");
}

/** The ids of the switches whose configuration has ever held this text. */
export function switchesThatRan(sql: Sql, text: string): Set<number> {
  const rows = sql.all<{ switchId: number }>(
    "SELECT DISTINCT switchId FROM Revision WHERE instr(planned, ?) OR instr(snapshot, ?)",
    ...[text, text],
  );
  return new Set(rows.map((row) => row.switchId));
}

/** Newest first. */
export function listRevisions(sql: Sql, switchId: number, limit: number, before = Number.MAX_SAFE_INTEGER): Revision[] {
  const rows = sql.all<Omit<Revision, "commands"> & { commands: string }>(
    "SELECT number, author, origin, at, commands FROM Revision WHERE switchId = ? AND number < ? ORDER BY number DESC LIMIT CAST(? AS INTEGER)",
    ...[switchId, before, limit],
  );
  return rows.map((row) => ({ ...row, commands: JSON.parse(row.commands) as string[] }));
}
