import type { SavedAreas } from "@/lib/config/view";
import { hasUnsavedChanges, type SwitchState } from "@/lib/switch/state";
import type { Direct } from "./database";
import { writeDevice } from "./device";
import { writeLog } from "./log";
import { addRevision, type Change } from "./revisions";
import type { Sql } from "./sql";
import { textsOf, type Hardware, type Texts } from "./texts";

/** A change that is undone unless confirmed. */
export interface Trial {
  readonly author: string;
  /** The revision that made the change. */
  readonly revision: number;
  readonly deadline: number;
  /** The revision that undid it, once that has happened. */
  readonly revertedBy?: number;
}

export interface StoredSwitch {
  readonly id: number;
  /** Its `config`, `saved` and `log` are read from disk at first use. The fields below need no such read. */
  readonly state: SwitchState;
  readonly hardware: Hardware;
  readonly revision: number;
  readonly unsaved: boolean;
  readonly trial: Trial | null;
  /** The characters of planned commands that may be stored before the next snapshot. */
  readonly untilSnapshot: number;
}

const LEAST_BETWEEN_SNAPSHOTS = 10_000;

/** A snapshot is due once the commands since the last one outweigh it, so its cost is in proportion to the changes. */
function spend(untilSnapshot: number, revision: Texts["revision"]): number {
  if (!revision) return untilSnapshot;
  if (revision.snapshot === null) return untilSnapshot - revision.planned.length - 1;
  return Math.max(revision.snapshot.length, LEAST_BETWEEN_SNAPSHOTS);
}

function writeAreas(sql: Sql, switchId: number, { areas }: Texts, saved: SavedAreas): void {
  for (const [area, text] of areas) {
    sql.run("DELETE FROM SavedArea WHERE switchId = ? AND area = ?", switchId, area);
    if (text === null) continue;
    sql.run(
      "INSERT INTO SavedArea (switchId, area, text, savedAt) VALUES (?, ?, ?, ?)",
      ...[switchId, area, text, saved[area]?.savedAt ?? 0],
    );
  }
}

function storedAs(id: number, state: SwitchState, rest: Pick<StoredSwitch, "revision" | "trial" | "untilSnapshot">) {
  const { model, license } = state.config;
  return { id, state, hardware: { model, license }, unsaved: hasUnsavedChanges(state), ...rest };
}

function writeRow(sql: Sql, { id, state, hardware, trial, unsaved, untilSnapshot }: StoredSwitch): void {
  sql.run(
    "UPDATE Switch SET license = ?, device = ?, trial = ?, unsaved = ?, untilSnapshot = ? WHERE id = ?",
    ...[
      hardware.license,
      writeDevice(state.device),
      trial && JSON.stringify(trial),
      unsaved ? 1 : 0,
      untilSnapshot,
      id,
    ],
  );
}

export function insertSwitch(
  { sql }: Direct,
  state: SwitchState,
  change: Change,
  texts = textsOf(undefined, state),
): StoredSwitch {
  const { name, config } = state;
  const id = sql.run(
    "INSERT INTO Switch (name, key, model, license, device) VALUES (?, ?, ?, ?, '{}')",
    ...[name, name.toLowerCase(), config.model, config.license],
  );
  const stored = storedAs(id, state, { revision: 0, trial: null, untilSnapshot: spend(0, texts.revision) });
  if (texts.revision) addRevision(sql, id, { ...change, number: 0 }, texts.revision);
  writeAreas(sql, id, texts, state.saved);
  writeRow(sql, stored);
  return stored;
}

/** A change to a switch, worked out but not yet stored. */
export interface Update {
  readonly before: StoredSwitch;
  readonly after: StoredSwitch;
  readonly change?: Change;
  readonly texts: Texts;
}

/** A changed configuration needs its `change`, and makes a revision. */
export function updateOf(
  before: StoredSwitch,
  state: SwitchState,
  trial: Trial | null,
  change?: Change,
  texts = textsOf(before.state, state, before.untilSnapshot),
): Update {
  if (texts.revision && !change) throw new Error("A changed configuration needs its author and origin.");
  const revision = before.revision + (texts.revision ? 1 : 0);
  const after = storedAs(before.id, state, {
    revision,
    trial,
    untilSnapshot: spend(before.untilSnapshot, texts.revision),
  });
  return { before, after, change, texts };
}

/** Stores one switch's successive updates. */
export function writeUpdates({ sql }: Direct, updates: readonly Update[]): void {
  const [first, last] = [updates[0]?.before, updates.at(-1)?.after];
  if (!first || !last) return;
  for (const { after, change, texts } of updates) {
    if (change && texts.revision) addRevision(sql, after.id, { ...change, number: after.revision }, texts.revision);
    writeAreas(sql, after.id, texts, after.state.saved);
  }
  const { name, log } = last.state;
  writeLog(sql, last.id, first.state.log, log);
  if (name !== first.state.name)
    sql.run("UPDATE Switch SET name = ?, key = ? WHERE id = ?", name, name.toLowerCase(), last.id);
  writeRow(sql, last);
}

/** Works out one update and stores it. */
export function updateSwitch(direct: Direct, ...change: Parameters<typeof updateOf>): StoredSwitch {
  const update = updateOf(...change);
  writeUpdates(direct, [update]);
  return update.after;
}

export function deleteSwitch({ sql }: Direct, id: number): void {
  sql.run("DELETE FROM Switch WHERE id = ?", id);
}

export function saveTraffic({ sql }: Direct, id: number, traffic: string): void {
  sql.run("UPDATE Switch SET traffic = ? WHERE id = ?", traffic, id);
}
