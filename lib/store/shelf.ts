import { hasUnsavedChanges, type SwitchState } from "@/lib/switch/state";
import { readDevice } from "./device";
import { readLog } from "./log";
import { revisionText } from "./revisions";
import type { Sql } from "./sql";
import type { StoredSwitch, Trial } from "./switches";
import { readSwitch, type Hardware, type ReadSwitch, type SwitchText } from "./texts";

interface SwitchRow extends Hardware {
  readonly id: number;
  readonly name: string;
  readonly device: string;
  readonly trial: string | null;
  readonly unsaved: number | null;
  readonly untilSnapshot: number;
  readonly revision: number;
}

/** A switch whose configurations and log stay on disk until something asks for them, so that a large fleet starts fast. */
export class ShelvedSwitch {
  readonly stored: StoredSwitch;
  private contents: (ReadSwitch & Pick<SwitchState, "log">) | undefined;

  constructor(
    private readonly sql: Sql,
    row: SwitchRow,
    private readonly report: (message: string) => void,
  ) {
    const { id, name, model, license, revision, untilSnapshot } = row;
    const hardware = { model, license };
    const open = () => this.open();
    const state: SwitchState = {
      name,
      device: readDevice(hardware, row.device),
      get config() {
        return open().config;
      },
      get saved() {
        return open().saved;
      },
      get log() {
        return open().log;
      },
    };
    this.stored = {
      id,
      state,
      hardware,
      revision,
      untilSnapshot,
      trial: row.trial === null ? null : (JSON.parse(row.trial) as Trial),
      get unsaved() {
        return row.unsaved === null ? hasUnsavedChanges(state) : row.unsaved === 1;
      },
    };
  }

  get isOpen(): boolean {
    return this.contents !== undefined;
  }

  text(): SwitchText {
    const { id, hardware, revision } = this.stored;
    return {
      ...hardware,
      running: revisionText(this.sql, id, revision),
      areas: this.sql.all("SELECT area, text, savedAt FROM SavedArea WHERE switchId = ?", id),
    };
  }

  /** Pass what `readSwitch` made of its text, if that was done elsewhere. */
  open(read?: ReadSwitch): NonNullable<typeof this.contents> {
    if (this.contents) return this.contents;
    const { id, state } = this.stored;
    this.contents = { ...(read ?? readSwitch(this.text())), log: readLog(this.sql, id) };
    for (const { text, message } of this.contents.refused)
      this.report(`${state.name}: this release refuses a stored line, which is now a kept line: ${text} (${message})`);
    return this.contents;
  }
}

export function loadSwitches(sql: Sql, report: (message: string) => void) {
  const rows = sql.all<SwitchRow & { traffic: string | null }>(
    "SELECT *, (SELECT max(number) FROM Revision WHERE switchId = Switch.id) AS revision FROM Switch",
  );
  return rows.map(({ traffic, ...row }) => ({ shelved: new ShelvedSwitch(sql, row, report), traffic }));
}
