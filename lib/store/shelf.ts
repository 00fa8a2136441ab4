import { LICENSES } from "@/lib/config/config";
import { MODEL_IDS } from "@/lib/hardware/models";
import { hasUnsavedChanges, type SwitchState } from "@/lib/switch/state";
import { reading, readingIfSound, Unsound, type Damaged } from "./damage";
import type { Direct } from "./database";
import { readDevice } from "./device";
import { readLog } from "./log";
import { revisionText } from "./revisions";
import type { Sql } from "./sql";
import type { StoredSwitch, Trial } from "./switches";
import { readSwitch, type Hardware, type ReadSwitch, type SwitchText } from "./texts";

interface Named extends Hardware {
  readonly id: number;
  readonly name: string;
}

interface SwitchRow extends Named {
  readonly device: string;
  readonly trial: string | null;
  readonly unsaved: number | null;
  readonly untilSnapshot: number;
  readonly revision: number;
}

/** Stands in for the rest of a row that cannot be read, so that the switch is still listed and can be deleted. */
const UNREAD = { device: "{}", trial: null, unsaved: 0, untilSnapshot: 0, revision: 0 };

/** A switch whose configurations and log stay on disk until something asks for them, so that a large fleet starts fast. */
export class ShelvedSwitch {
  readonly stored: StoredSwitch;
  private damage: Damaged | undefined;
  private contents: (ReadSwitch & Pick<SwitchState, "log">) | undefined;

  constructor(
    private readonly sql: Sql,
    row: SwitchRow,
    private readonly report: (message: string) => void,
  ) {
    const { id, name, model, license, revision, untilSnapshot } = row;
    const hardware = { model, license };
    const open = () => this.open();
    const isSound = () => this.tryToOpen() === undefined;
    const state: SwitchState = {
      name,
      device: this.ifSound(name, () => readDevice(hardware, row.device)) ?? readDevice(hardware, UNREAD.device),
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
      trial: this.ifSound(name, () => JSON.parse(row.trial ?? "null") as Trial | null) ?? null,
      get unsaved() {
        return row.unsaved === null ? isSound() && hasUnsavedChanges(state) : row.unsaved === 1;
      },
    };
  }

  get isOpen(): boolean {
    return this.contents !== undefined;
  }

  /** From now on, whatever asks for its configurations or log is told this. */
  markDamaged(damage: Damaged): void {
    if (!this.damage) this.report(damage.message);
    this.damage ??= damage;
  }

  /** Nothing if it is damaged. */
  text(): SwitchText | undefined {
    const { id, state, hardware, revision } = this.stored;
    return this.ifSound(state.name, () => ({
      ...hardware,
      running: revisionText(this.sql, id, revision),
      areas: this.sql.all("SELECT area, text, savedAt FROM SavedArea WHERE switchId = ?", id),
    }));
  }

  /** Gives the damage, if there is any. Pass what `readSwitch` made of its text, if that was done elsewhere. */
  tryToOpen(read?: ReadSwitch): Damaged | undefined {
    if (this.contents) return undefined;
    const { id, state } = this.stored;
    const text = read ? undefined : this.text();
    this.contents = this.ifSound(state.name, () => {
      const configurations = read ?? (text && readSwitch(text));
      return configurations && { ...configurations, log: readLog(this.sql, id) };
    });
    for (const { text, message } of this.contents?.refused ?? [])
      this.report(`${state.name}: this release refuses a stored line, which is now a kept line: ${text} (${message})`);
    return this.damage;
  }

  private open(): NonNullable<typeof this.contents> {
    const damage = this.tryToOpen();
    if (!this.contents) throw damage;
    return this.contents;
  }

  private ifSound<T>(name: string, read: () => T): T | undefined {
    return this.damage ? undefined : readingIfSound(`Switch ${name}`, (damage) => this.markDamaged(damage), read);
  }
}

/** No console can run without this much. */
export function switchNames(sql: Sql): Named[] {
  return reading("The list of switches", () => {
    const rows = sql.all<Named>("SELECT id, name, model, license FROM Switch");
    const isKnown = ({ model, license }: Named) => MODEL_IDS.includes(model) && LICENSES.includes(license);
    if (!rows.every(isKnown)) throw new Unsound("it names an unknown model or licence");
    return rows;
  });
}

const ROW = `SELECT device, trial, unsaved, untilSnapshot,
  (SELECT max(number) FROM Revision WHERE switchId = Switch.id) AS revision FROM Switch WHERE id = ?`;

export function loadSwitches({ sql, goWithout }: Direct, report: (message: string) => void) {
  return switchNames(sql).map((named) => {
    const { id, name } = named;
    let damage: Damaged | undefined;
    const row = readingIfSound(
      `Switch ${name}`,
      (found) => (damage = found),
      () => sql.all<typeof UNREAD>(ROW, id)[0],
    );
    const shelved = new ShelvedSwitch(sql, { ...UNREAD, ...row, ...named }, report);
    if (damage) shelved.markDamaged(damage);
    const counters = readingIfSound(`The traffic history of switch ${name}`, goWithout, () =>
      sql.all<{ traffic: string | null }>("SELECT traffic FROM Switch WHERE id = ?", id),
    );
    return { shelved, traffic: counters?.[0]?.traffic ?? null };
  });
}
