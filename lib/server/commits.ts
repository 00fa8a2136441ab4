import type { ActionContext, Effect, User } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { uptime } from "@/lib/features/boot/config";
import { reading } from "@/lib/store/damage";
import type { Queries } from "@/lib/store/database";
import { revisionText } from "@/lib/store/revisions";
import { updateOf, writeUpdates, type StoredSwitch, type Trial, type Update } from "@/lib/store/switches";
import type { Source } from "@/lib/switch/draft/edits";
import { schema } from "@/lib/switch/features";
import { Machine } from "@/lib/switch/machine";
import { refuse } from "@/lib/values/problem";
import { ApiError, toApiError } from "./errors";
import type { Fleet } from "./fleet";
import { unavailable } from "./live/readings";
import type { Gate } from "./outbound/gate";
import { runWithTransfer } from "./outbound/transfers";
import { LONG_WORK } from "./work/size";
import {
  isOnTrial,
  prepareBatches,
  sizeOfBatches,
  withConfig,
  type Batch,
  type Committed,
  type GoesOn,
  type Submission,
} from "./work/updates";

interface Storable {
  readonly updates: readonly Update[];
  readonly effects?: readonly Effect[];
}

type Preparation<T> = (stored: StoredSwitch) => T | Promise<T>;

export const SCHEDULER: User = { name: "scheduler", level: "admin" };

function notSent(): ApiError {
  return new ApiError("refused", "A live switch is changed only by commands. Send those, or use the switch itself.");
}

/** Every change to a switch passes through here, and is acknowledged only once it is on disk. */
export class Commits {
  /** Takes the batches of live switches, outside the writer's turn. */
  toDevice: (id: number, batch: Batch) => Promise<Committed> = () => Promise.reject(notSent());

  constructor(
    private readonly fleet: Fleet,
    private readonly queries: Queries,
    private readonly gate: Gate,
  ) {}

  /** Runs commands, all or nothing. A refusal is in the results, and changes nothing. */
  async run(target: string | number, batch: Batch): Promise<Committed> {
    const { id } = this.fleet.get(target);
    if (this.fleet.live.has(id)) return this.toDevice(id, batch);
    return runWithTransfer(this.gate, batch, async (each) => (await this.runEach(id, [each]))[0] as Committed);
  }

  /**
   * Runs batches one after another, each with its own outcome and revision, and stores them in one transaction. It stops
   * before one that `goesOn` turns down. That cannot be asked on another thread, so with it long work is not begun.
   */
  async runEach(target: string | number, batches: readonly Batch[], goesOn?: GoesOn): Promise<Committed[]> {
    const { fleet } = this;
    // A live switch takes its batches one at a time, through `run`.
    if (fleet.live.has(fleet.get(target).id)) throw notSent();
    const atOnce = (stored: StoredSwitch) => prepareBatches(stored, batches, fleet.supply(stored), goesOn);
    if (sizeOfBatches(fleet.get(target), batches) <= LONG_WORK) return (await this.commit(target, atOnce)).outcomes;
    if (goesOn) return [];

    const { outcomes } = await this.commitLong(target, async (stored) => {
      const done = await fleet.workers.run("prepareApart", stored, batches, fleet.alone(stored));
      batches.forEach(({ session }, index) => session && Object.assign(session, done?.sessions[index]));
      return done?.prepared ?? atOnce(stored);
    });
    return outcomes;
  }

  /** Replaces the running configuration whole, as a complete download does. It makes the changes that no command can. */
  async download(
    name: string,
    submission: Submission,
    make: (stored: StoredSwitch) => Promise<Config>,
  ): Promise<StoredSwitch> {
    const { updates } = await this.commitLong(name, async (stored) => ({
      updates: [await this.fleet.workers.run("prepareDownload", stored, await make(stored), submission)] as const,
    }));
    return updates[0].after;
  }

  async confirm(name: string, user: User): Promise<StoredSwitch> {
    const { updates } = await this.commit(name, (stored) => {
      const { deadline, revision } = trialOf(stored);
      if (deadline <= Date.now()) refuse("The time to confirm has run out, and the change is being undone.");
      const state = withConfig(stored.state, stored.state.config, user, `Revision ${revision} confirmed`);
      return { updates: [updateOf(stored, state, null)] as const };
    });
    return updates[0].after;
  }

  async revert(name: string, user: User = SCHEDULER): Promise<StoredSwitch> {
    const { updates } = await this.commitLong(name, async (stored) => {
      const trial = trialOf(stored);
      const config = await this.configAt(stored, trial.revision - 1);
      return { updates: [await this.fleet.workers.run("prepareRevert", stored, config, trial, user)] as const };
    });
    return updates[0].after;
  }

  /** Stores what happens to a switch without a command, such as a login: log entries and state, never configuration. */
  async note(id: number, write: (context: ActionContext) => void): Promise<StoredSwitch> {
    const { updates } = await this.commit(id, (stored) => {
      const { config } = stored.state;
      const machine = new Machine(stored.state, { user: SCHEDULER, now: Date.now() });
      write(machine);
      return { updates: [updateOf(stored, { ...machine.state(), config }, stored.trial)] as const };
    });
    return updates[0].after;
  }

  /** Carries out the reverts and reboots whose time has come. One that fails stays due, and holds up no other. */
  async runDue(now: number, report: (message: string) => void): Promise<void> {
    const failed = (error: unknown) => toApiError(error, report);
    for (const { state, trial } of this.fleet.all()) {
      const { rebootAt } = uptime.get(state.device);
      if (isOnTrial(trial)) {
        if (trial.deadline <= now) await this.revert(state.name).catch(failed);
      } else if (rebootAt !== null && rebootAt <= now) {
        await this.run(state.name, { commands: ["reboot"], user: SCHEDULER, origin: "schedule" }).catch(failed);
      }
    }
  }

  async configAt({ id, state, hardware, revision }: StoredSwitch, source: Source): Promise<Config> {
    const { config, saved } = state;
    if (source === "running" || source === revision) return config;
    if (typeof source === "string" && this.fleet.live.has(id)) throw unavailable("What a saved area holds");
    if (typeof source === "string")
      return { ...(saved[source]?.config ?? schema.factory(config.model)), license: config.license };
    if (source > revision) throw new ApiError("not_found", `${state.name} has no revision ${source}.`);
    const text = reading(`Revision ${source} of switch ${state.name}`, () =>
      revisionText(this.queries.sql, id, source),
    );
    return (await this.fleet.workers.run("readStored", hardware, text)).config;
  }

  private commit<T extends Storable>(target: string | number, prepare: Preparation<T>): Promise<T> {
    return this.fleet.writer.turn(async () => {
      const prepared = await prepare(this.fleet.get(target));
      if (prepared.updates.length > 0) await this.store(prepared.updates, prepared.effects);
      return prepared;
    });
  }

  /** Prepares before its turn, so that other changes go on meanwhile, and again only if one of them was to this switch. */
  private async commitLong<T extends Storable>(target: string | number, prepare: Preparation<T>): Promise<T> {
    const seen = this.fleet.get(target);
    const early = await prepare(seen);
    return this.commit(seen.id, (stored) => (stored === seen ? early : prepare(stored)));
  }

  private async store(updates: readonly Update[], effects: readonly Effect[] = []): Promise<void> {
    const { fleet } = this;
    const { after } = updates.at(-1) as Update;
    const { name } = after.state;
    // Only a read of the switch itself changes its twin.
    if (fleet.live.has(after.id)) throw notSent();
    fleet.writer.storeDirectly((direct) => writeUpdates(direct, updates));
    for (const effect of effects) {
      if (effect.kind === "clearSession") fleet.terminals.end(after.id, effect.id);
      if (effect.kind === "reboot") fleet.simulation.reboot(name, Date.now());
      if (effect.kind === "clearFlaps") fleet.simulation.clearFlaps(name, Date.now(), effect);
      if (effect.kind === "clearCounters") fleet.simulation.clearCounters(name, Date.now(), effect.ports, effect.meter);
    }
    await fleet.adopt({ switches: [after] });
  }
}

function trialOf({ state, trial }: StoredSwitch): Trial {
  if (!isOnTrial(trial)) throw new ApiError("stale", `No change on ${state.name} is waiting to be confirmed.`);
  return trial;
}
