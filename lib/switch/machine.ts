import type { ActionContext, Effect, TransferStage, User } from "@/lib/config/command";
import { sameConfig, withTablesOf, type Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import type { Area, LogEntry, SavedAreas, View } from "@/lib/config/view";
import { uptime } from "@/lib/features/boot/config";
import { printable } from "@/lib/values/text";
import { readDownload } from "./download";
import { exportText } from "./export";
import { schema } from "./features";
import { LOG_CAPACITY, readingsOf, savedCopy, visibleLog, type Surroundings, type SwitchState } from "./state";

export interface Caller extends Surroundings {
  readonly user: User;
  readonly session?: ActionContext["session"];
  /** Random text, for salting passwords. */
  readonly entropy?: string;
  readonly transfer?: TransferStage;
}

const NONVOLATILE = schema.tables.filter((table) => table.options.nonvolatile).map((table) => table.id);

/** A switch while commands run on it: the context that each is given. The state that it started from is untouched. */
export class Machine implements ActionContext {
  readonly name: string;
  readonly now: number;
  readonly user: User;
  readonly level: User["level"];
  readonly entropy: string | undefined;
  readonly session: ActionContext["session"];
  readonly device: Transaction;
  config: Transaction;
  saved: SavedAreas;
  effects: readonly Effect[] = [];
  lines: readonly string[] = [];
  output: string[] = [];
  read: View["read"];
  private entries: readonly LogEntry[];
  private written: LogEntry[] = [];

  constructor(
    state: SwitchState,
    private readonly caller: Caller,
  ) {
    this.name = state.name;
    this.now = caller.now;
    this.user = caller.user;
    this.level = caller.user.level;
    this.entropy = caller.entropy;
    this.session = caller.session ?? { history: [] };
    this.config = new Transaction(state.config, schema);
    this.device = new Transaction(state.device, schema);
    this.saved = state.saved;
    this.entries = state.log;
    this.read = readingsOf(() => this, caller.supply);
  }

  get live(): ActionContext {
    return this;
  }

  get transfer(): TransferStage | undefined {
    return this.caller.transfer;
  }

  get log(): readonly LogEntry[] {
    return visibleLog(this.wholeLog(), this.level);
  }

  /** Gets ready for the next command, and returns the way back to this moment. */
  begin(lines: readonly string[]): () => void {
    this.lines = lines;
    this.output = [];
    this.read = readingsOf(() => this, this.caller.supply);
    const { config, saved, effects, entries, written } = this;
    const [configMark, deviceMark, logMark, license] = [
      config.journal.length,
      this.device.journal.length,
      written.length,
      config.license,
    ];
    return () => {
      config.rollBack(configMark);
      config.license = license;
      this.device.rollBack(deviceMark);
      Object.assign(this, { config, saved, effects, entries, written: written.slice(0, logMark) });
    };
  }

  print(text: string): void {
    this.output.push(text);
  }

  effect(effect: Effect): void {
    this.effects = [...this.effects, effect];
  }

  writeLog(entry: Omit<LogEntry, "at">): void {
    this.written.push(Object.assign({ at: this.now }, entry, { message: printable(entry.message) }));
  }

  pruneLog(keep: (entry: LogEntry) => boolean): void {
    this.entries = this.wholeLog().filter(keep);
    this.written = [];
  }

  save(area: Area): void {
    this.saved = { ...this.saved, [area]: savedCopy(this.config.snapshot(), this.now) };
  }

  erase(area: Area): void {
    this.saved = { ...this.saved, [area]: null };
  }

  load(config: Config): void {
    const running = this.config.snapshot();
    this.config = new Transaction({ ...withTablesOf(config, running, NONVOLATILE), license: running.license }, schema);
  }

  applyFile(bytes: Uint8Array, incremental: boolean): ReturnType<ActionContext["applyFile"]> {
    const running = this.config.snapshot();
    const { config, summary, saves } = readDownload(running, bytes, incremental);
    this.config = new Transaction(config, schema);
    if (!sameConfig(running, config)) this.device.update(uptime, {}, { modifiedAt: this.now });
    this.print(summary);
    return { saves: saves.map((save) => () => this.print(save(this) ?? "")) };
  }

  exportText(detail: boolean): string {
    return exportText(this.config.snapshot(), { detail, level: this.level });
  }

  state(): SwitchState {
    return {
      name: this.name,
      config: this.config.snapshot(),
      device: this.device.snapshot(),
      saved: this.saved,
      log: this.wholeLog(),
    };
  }

  private wholeLog(): readonly LogEntry[] {
    const { entries, written } = this;
    if (written.length === 0) return entries;
    // `concat` and `slice` copy in one block, where spreading would go entry by entry.
    return written.length >= LOG_CAPACITY
      ? written.slice(-LOG_CAPACITY)
      : entries.slice(written.length - LOG_CAPACITY).concat(written);
  }
}
