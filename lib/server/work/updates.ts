// What a submission does to a switch, worked out without touching anything.
import { randomUUID } from "node:crypto";
import { isTransfer, type ActionContext, type Effect, type TransferStage, type User } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import type { Supply } from "@/lib/config/view";
import { uptime } from "@/lib/features/boot/config";
import type { Origin } from "@/lib/store/revisions";
import { updateOf, type StoredSwitch, type Trial, type Update } from "@/lib/store/switches";
import { textsOf } from "@/lib/store/texts";
import { runBatch, runLines, type Outcome } from "@/lib/switch/execute";
import { exportSteps } from "@/lib/switch/export";
import { parseLine } from "@/lib/switch/grammar";
import { Machine } from "@/lib/switch/machine";
import type { SwitchState } from "@/lib/switch/state";
import { refuse } from "@/lib/values/problem";
import { ApiError } from "../errors";
import { supplyAlone, type Alone } from "./alone";
import { linesIn, linesOf, LONG_WORK, sum } from "./size";

export interface Submission {
  readonly user: User;
  readonly origin: Origin;
  /** Refuse if the switch has moved on from this revision. */
  readonly baseRevision?: number;
  /** Seconds after which the change is undone unless confirmed. */
  readonly confirmWithin?: number;
}

export interface Batch extends Submission {
  readonly commands: readonly string[];
  readonly dryRun?: boolean;
  /** On a live switch: go ahead although the batch may cut the console off. */
  readonly acknowledge?: boolean;
  /** On a live switch: say yes to a question that the twin does not ask. */
  readonly answerYes?: boolean;
  /** Present for a terminal, which sends one command and the lines of its block. */
  readonly session?: ActionContext["session"];
  readonly transfer?: TransferStage;
}

export interface Committed extends Outcome {
  readonly revision: number;
  /** Of a dry run on a live switch: what it would need `acknowledge` for. */
  readonly risks?: readonly string[];
}

/** Whether to run the batch at this place, given the state that it would run on. */
export type GoesOn = (state: SwitchState, index: number) => boolean;

interface Prepared {
  readonly outcomes: Committed[];
  readonly updates: readonly Update[];
  readonly effects: readonly Effect[];
}

export function isOnTrial(trial: Trial | null): trial is Trial {
  return trial !== null && trial.revertedBy === undefined;
}

export function prepareBatches(
  start: StoredSwitch,
  batches: readonly Batch[],
  supply: Supply,
  goesOn?: GoesOn,
): Prepared {
  let stored = start;
  const updates: Update[] = [];
  const effects: Effect[] = [];
  const outcomes: Committed[] = [];
  for (const batch of batches) {
    if (goesOn?.(stored.state, outcomes.length) === false) break;
    const { user, session, commands, dryRun, transfer } = batch;
    requireRevision(stored, batch);
    const caller = { user, now: Date.now(), supply, entropy: randomUUID(), transfer };
    const outcome = session
      ? runLines(stored.state, commands, { ...caller, session, typed: true })
      : runBatch(stored.state, commands, caller);
    if (!dryRun && outcome.commands.length > 0 && !outcome.effects.some(isTransfer)) {
      const update = submitted(stored, outcome.state, batch, outcome.commands, outcome.effects);
      updates.push(update);
      effects.push(...outcome.effects);
      stored = update.after;
    }
    outcomes.push({ ...outcome, revision: stored.revision });
  }
  return { outcomes, updates, effects };
}

const bytesIn = (stage?: TransferStage) => (typeof stage === "object" && "bytes" in stage ? stage.bytes.length : 0);

/** A configuration command costs in proportion to itself. Others, such as `save`, and a snapshot may cover the whole switch. */
export function sizeOfBatches({ state: { config }, untilSnapshot }: StoredSwitch, batches: readonly Batch[]): number {
  const characters = sum(
    batches,
    ({ commands, transfer }) => sum(commands, (command) => command.length) + bytesIn(transfer),
  );
  const [lines, whole] = [linesIn({ length: characters }) * 2, linesOf(config)];
  if (lines + whole <= LONG_WORK || lines > LONG_WORK) return lines;
  const isPlain = ({ commands, user }: Batch) =>
    commands.every((command) => parseLine(command, config, user.level).phrase?.kind === "config");
  return untilSnapshot > characters * 2 && batches.every(isPlain) ? lines : lines + whole;
}

class NeedsNetwork extends Error {}

function noSupply(): never {
  throw new NeedsNetwork();
}

/**
 * The same for another thread. Unless the switch is alone, it gives nothing if a command asks for a reading. Commands
 * may change their terminal's session, so the sessions come back too.
 */
export function prepareApart(stored: StoredSwitch, batches: readonly Batch[], alone: Alone | undefined) {
  const sessions = new Map(batches.map(({ session }) => [session, session && { ...session }]));
  const copies = batches.map((batch) => ({ ...batch, session: sessions.get(batch.session) }));
  try {
    const prepared = prepareBatches(stored, copies, alone ? supplyAlone(stored.state, alone) : noSupply);
    return { prepared, sessions: copies.map(({ session }) => session) };
  } catch (error) {
    if (error instanceof NeedsNetwork) return undefined;
    throw error;
  }
}

export function prepareDownload(stored: StoredSwitch, config: Config, submission: Submission): Update {
  requireRevision(stored, submission);
  // Refuses a configuration that no switch could hold.
  exportSteps(config);
  const state = withConfig(stored.state, config, submission.user, "Complete configuration downloaded");
  return submitted(stored, state, submission, ["download configuration"]);
}

export function prepareRevert(stored: StoredSwitch, config: Config, trial: Trial, user: User): Update {
  const state = withConfig(stored.state, config, user, `Revision ${trial.revision} was not confirmed and is undone`);
  const change = { author: user.name, origin: "revert", at: Date.now(), commands: [] } as const;
  return updateOf(stored, state, { ...trial, revertedBy: stored.revision + 1 }, change);
}

export function requireRevision({ state, revision }: StoredSwitch, { baseRevision = revision }: Submission): void {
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

export function withConfig(state: SwitchState, config: Config, user: User, message: string): SwitchState {
  const machine = new Machine({ ...state, config }, { user, now: Date.now() });
  if (config !== state.config) machine.device.update(uptime, {}, { modifiedAt: machine.now });
  machine.writeLog({ severity: "notice", subsystem: "USER", message: `${user.name}: ${message}` });
  return machine.state();
}
