import { randomUUID } from "node:crypto";
import type { ActionContext, Effect, User } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { uptime } from "@/lib/features/boot/config";
import type { Queries } from "@/lib/store/database";
import { revisionText, type Origin } from "@/lib/store/revisions";
import { updateOf, writeUpdates, type StoredSwitch, type Trial, type Update } from "@/lib/store/switches";
import { readStored, textsOf } from "@/lib/store/texts";
import type { Source } from "@/lib/switch/draft/edits";
import { runBatch, runLines, type Outcome } from "@/lib/switch/execute";
import { schema } from "@/lib/switch/features";
import { Machine } from "@/lib/switch/machine";
import type { SwitchState } from "@/lib/switch/state";
import { refuse } from "@/lib/values/problem";
import { ApiError } from "./errors";
import type { Fleet } from "./fleet";

interface Submission {
  readonly user: User;
  readonly origin: Origin;
  /** Refuse if the switch has moved on from this revision. */
  readonly baseRevision?: number;
  /** Seconds after which the change is undone unless confirmed. */
  readonly confirmWithin?: number;
}

interface Batch extends Submission {
  readonly commands: readonly string[];
  readonly dryRun?: boolean;
  /** Present for a terminal, which sends one command and the lines of its block. */
  readonly session?: ActionContext["session"];
}

type Committed = Outcome & { readonly revision: number };

const SCHEDULER: User = { name: "scheduler", level: "admin" };

export function isOnTrial(trial: Trial | null): trial is Trial {
  return trial !== null && trial.revertedBy === undefined;
}

/** Every change to a switch passes through here, and is acknowledged only once it is on disk. */
export class Commits {
  constructor(
    private readonly fleet: Fleet,
    private readonly queries: Queries,
  ) {}

  /** Runs commands, all or nothing. A refusal is in the results, and changes nothing. */
  async run(target: string | number, batch: Batch): Promise<Committed> {
    const [committed] = await this.runEach(target, [batch]);
    return committed as Committed;
  }

  /**
   * Runs batches one after another, each with its own outcome and revision, and stores them in one transaction. It stops
   * before the first that `goesOn` turns down, given the state that it would run on.
   */
  runEach(
    target: string | number,
    batches: readonly Batch[],
    goesOn?: (state: SwitchState, index: number) => boolean,
  ): Promise<Committed[]> {
    return this.fleet.writer.turn(async () => {
      let stored = this.fleet.get(target);
      const updates: Update[] = [];
      const effects: Effect[] = [];
      const outcomes: Committed[] = [];
      for (const batch of batches) {
        if (goesOn?.(stored.state, outcomes.length) === false) break;
        requireRevision(stored, batch);
        const outcome = this.execute(stored, batch);
        if (!batch.dryRun && outcome.commands.length > 0) {
          const update = submitted(stored, outcome.state, batch, outcome.commands, outcome.effects);
          updates.push(update);
          effects.push(...outcome.effects);
          stored = update.after;
        }
        outcomes.push({ ...outcome, revision: stored.revision });
      }
      if (updates.length > 0) await this.store(updates, effects);
      return outcomes;
    });
  }

  /** Replaces the running configuration whole, as a complete download does. It makes the changes that no command can. */
  download(
    name: string,
    submission: Submission,
    make: (stored: StoredSwitch) => Promise<Config>,
  ): Promise<StoredSwitch> {
    return this.fleet.writer.turn(async () => {
      const stored = this.fleet.get(name);
      requireRevision(stored, submission);
      const state = withConfig(stored.state, await make(stored), submission.user, "Complete configuration downloaded");
      return this.store([submitted(stored, state, submission, ["download configuration"])]);
    });
  }

  confirm(name: string, user: User): Promise<StoredSwitch> {
    return this.fleet.writer.turn(async () => {
      const stored = this.onTrial(name);
      if (stored.trial.deadline <= Date.now())
        refuse("The time to confirm has run out, and the change is being undone.");
      const state = withConfig(stored.state, stored.state.config, user, `Revision ${stored.trial.revision} confirmed`);
      return this.store([updateOf(stored, state, null)]);
    });
  }

  revert(name: string, user: User = SCHEDULER): Promise<StoredSwitch> {
    return this.fleet.writer.turn(async () => {
      const stored = this.onTrial(name);
      const { revision } = stored.trial;
      const state = withConfig(
        stored.state,
        await this.configAt(stored, revision - 1),
        user,
        `Revision ${revision} was not confirmed and is undone`,
      );
      const change = { author: user.name, origin: "revert", at: Date.now(), commands: [] } as const;
      return this.store([updateOf(stored, state, { ...stored.trial, revertedBy: stored.revision + 1 }, change)]);
    });
  }

  /** Stores what happens to a switch without a command, such as a login: log entries and state, never configuration. */
  note(id: number, write: (context: ActionContext) => void): Promise<StoredSwitch> {
    return this.fleet.writer.turn(() => {
      const stored = this.fleet.get(id);
      const machine = new Machine(stored.state, { user: SCHEDULER, now: Date.now() });
      write(machine);
      return this.store([updateOf(stored, { ...machine.state(), config: stored.state.config }, stored.trial)]);
    });
  }

  /** Carries out the reverts and reboots whose time has come. */
  async runDue(now: number): Promise<void> {
    for (const { state, trial } of this.fleet.all()) {
      const { rebootAt } = uptime.get(state.device);
      if (isOnTrial(trial)) {
        if (trial.deadline <= now) await this.revert(state.name);
      } else if (rebootAt !== null && rebootAt <= now) {
        await this.run(state.name, { commands: ["reboot"], user: SCHEDULER, origin: "schedule" });
      }
    }
  }

  async configAt({ id, state, revision }: StoredSwitch, source: Source): Promise<Config> {
    const { config, saved } = state;
    if (source === "running" || source === revision) return config;
    if (typeof source === "string")
      return { ...(saved[source]?.config ?? schema.factory(config.model)), license: config.license };
    if (source > revision) throw new ApiError("not_found", `${state.name} has no revision ${source}.`);
    return readStored(config, revisionText(this.queries.sql, id, source)).config;
  }

  private execute(stored: StoredSwitch, { user, session, commands }: Batch): Outcome {
    const caller = { user, now: Date.now(), supply: this.fleet.supply(stored), entropy: randomUUID() };
    return session
      ? runLines(stored.state, commands, { ...caller, session, typed: true })
      : runBatch(stored.state, commands, caller);
  }

  private onTrial(name: string): StoredSwitch & { trial: Trial } {
    const stored = this.fleet.get(name);
    if (!isOnTrial(stored.trial))
      throw new ApiError("stale", `No change on ${stored.state.name} is waiting to be confirmed.`);
    return { ...stored, trial: stored.trial };
  }

  private async store(updates: readonly Update[], effects: readonly Effect[] = []): Promise<StoredSwitch> {
    const { fleet } = this;
    const { after } = updates.at(-1) as Update;
    const { name } = after.state;
    fleet.writer.storeDirectly((direct) => writeUpdates(direct, updates));
    for (const effect of effects) {
      if (effect.kind === "clearSession") fleet.terminals.end(after.id, effect.id);
      if (effect.kind === "reboot") fleet.simulation.reboot(name, Date.now());
      if (effect.kind === "clearFlaps") fleet.simulation.clearFlaps(name, Date.now(), effect);
      if (effect.kind === "clearCounters") fleet.simulation.clearCounters(name, Date.now(), effect.ports, effect.meter);
    }
    await fleet.adopt({ switches: [after] });
    return after;
  }
}

function requireRevision({ state, revision }: StoredSwitch, { baseRevision = revision }: Submission): void {
  if (baseRevision === revision) return;
  throw new ApiError(
    "stale",
    `${state.name} is at revision ${revision}, not ${baseRevision}. Review what changed, then send again.`,
  );
}

/** The update that someone's submission makes, if no change on trial stands in its way. */
function submitted(
  stored: StoredSwitch,
  state: SwitchState,
  { user, origin, confirmWithin }: Submission,
  commands: readonly string[],
  effects: readonly Effect[] = [],
): Update {
  const now = Date.now();
  const texts = textsOf(stored.state, state, stored.untilSnapshot);
  const [changesConfig, saves] = [texts.revision !== undefined, texts.areas.length > 0];
  if (isOnTrial(stored.trial) && (changesConfig || saves || effects.some((effect) => effect.kind === "reboot"))) {
    const seconds = Math.max(0, Math.ceil((stored.trial.deadline - now) / 1000));
    throw new ApiError(
      "held",
      `${stored.trial.author} has a change on ${state.name} that is waiting to be confirmed, for ${seconds} more seconds. Try again after that.`,
    );
  }
  if (confirmWithin !== undefined && saves)
    refuse("A batch that may be reverted cannot save. Confirm it first, then save.");

  let { trial } = stored;
  if (changesConfig && confirmWithin !== undefined)
    trial = { author: user.name, revision: stored.revision + 1, deadline: now + confirmWithin * 1000 };
  else if (changesConfig && trial?.author === user.name) trial = null;
  return updateOf(stored, state, trial, { author: user.name, origin, at: now, commands }, texts);
}

function withConfig(state: SwitchState, config: Config, user: User, message: string): SwitchState {
  const machine = new Machine({ ...state, config }, { user, now: Date.now() });
  if (config !== state.config) machine.device.update(uptime, {}, { modifiedAt: machine.now });
  machine.writeLog({ severity: "notice", subsystem: "USER", message: `${user.name}: ${message}` });
  return machine.state();
}
