import { DeviceFault } from "@/lib/remote/device/line";
import type { DeviceSession } from "@/lib/remote/device/session";
import type { StoredSwitch } from "@/lib/store/switches";
import { runLines, type CommandResult } from "@/lib/switch/execute";
import { refuse } from "@/lib/values/problem";
import { requireRevision, type Batch, type Committed } from "../work/updates";
import { ApiError } from "../errors";
import { Delivery, interrupted } from "./delivery";
import { exchange } from "./exchange";
import { sentLines, type Round } from "./journal";
import { lifelineOf, readSwitch, type Parts } from "./parts";
import { rehearse, type Rehearsal } from "./rehearsal";
import type { LiveStep } from "./steps";

/** So that those who only look cannot keep an administrator's change waiting. */
const MOST_AHEAD_OF_A_USER = 4;

/** The command that each terminal was last warned about. Typing it again acknowledges the warning. */
const warned = new WeakMap<object, string>();

function requireAcknowledgement({ risks, steps }: Rehearsal, { acknowledge, session }: Batch): void {
  const text = steps.map(({ shown }) => shown).join("\n");
  const isRepeated = session !== undefined && warned.get(session) === text;
  if (session) warned.delete(session);
  if (risks.length === 0 || acknowledge || isRepeated) return;
  if (session) warned.set(session, text);
  const wayOut = session ? "Enter it again to go ahead." : 'Send it again with "acknowledge": true to go ahead.';
  throw new ApiError("unacknowledged", `Nothing was sent. ${risks.join(" ")} ${wayOut}`, { reasons: risks });
}

async function requireNoDrift({ contact }: Parts, session: DeviceSession, stored: StoredSwitch, author: string) {
  const { id, revision, state } = stored;
  const now = await contact.record(id, session, await contact.snapshot(id, session), { author });
  if (now.revision === revision) return now;
  throw new ApiError(
    "stale",
    `${state.name} was changed outside the console, so nothing was sent. The change is revision ${now.revision} in History. Review it, then send again.`,
  );
}

/** Sends commands that leave the configuration alone. `done` are the lines of their batch that came before. */
async function perform(parts: Parts, id: number, session: DeviceSession, steps: readonly LiveStep[], done: number) {
  const results: CommandResult[] = [];
  for (const step of steps.slice(done)) {
    try {
      results.push(await exchange(session, step));
    } catch (error) {
      if (!(error instanceof DeviceFault) || steps.every(({ kind }) => kind === "show")) throw error;
      await parts.contact.noteProblem(id, error);
      const lines = steps.map(({ shown }) => ({ text: shown }));
      throw interrupted(error.message, sentLines({ lines, applied: done + results.length, next: "doubt" }));
    }
    const last = results.at(-1) as CommandResult;
    if (last.ok) continue;
    return done > 0 ? results.with(-1, { ...last, message: `${last.message} The changes before it stay.` }) : results;
  }
  return results;
}

async function deliver(parts: Parts, stored: StoredSwitch, batch: Batch, trial: Rehearsal, purpose: Round["purpose"]) {
  const { contact } = parts;
  const [{ id }, author] = [stored, batch.user.name];
  const has = (...kinds: LiveStep["kind"][]) => trial.steps.some(({ kind }) => kinds.includes(kind));
  return contact.visit(id, async (session) => {
    // Over Telnet, only a read shows that the right switch has answered.
    const mayBeAnother = parts.records.status(id).problem?.kind === "identity";
    const current =
      has("config", "save", "reboot") || mayBeAnother ? await requireNoDrift(parts, session, stored, author) : stored;
    const results = has("config") ? await new Delivery(parts, session, current, batch).run(trial, purpose) : [];
    if (results.some(({ ok }) => !ok) || results.length === trial.steps.length) return results;
    results.push(...(await perform(parts, id, session, trial.steps, results.length)));
    if (!has("save", "reboot", "action") || batch.user.level === "user") return results;

    // The commands have been carried out, whatever becomes of this read.
    try {
      await contact.record(id, session, await contact.snapshot(id, session), { author });
    } catch (error) {
      if (!(error instanceof DeviceFault)) throw error;
      await contact.noteProblem(id, has("reboot") ? { kind: "closed", message: "The switch is restarting." } : error);
    }
    return results;
  });
}

/** Runs a batch on a live switch: on its twin first, then on the switch itself. */
export function submit(parts: Parts, id: number, batch: Batch, purpose: Round["purpose"] = "change") {
  const { fleet, contact, journals } = parts;
  const outcome = (results: readonly CommandResult[], effects: Committed["effects"] = []): Committed => {
    const { state, revision } = fleet.get(id);
    return { state, revision, results, effects, commands: [] };
  };

  async function job(): Promise<Committed> {
    const stored = fleet.get(id);
    requireRevision(stored, batch);
    if (batch.confirmWithin !== undefined)
      refuse("The console cannot revert a live switch that it can no longer reach, so confirmWithin is not offered.");
    const trial = rehearse(stored.state, batch, lifelineOf(parts, id));
    if (batch.dryRun) return { ...outcome(trial.results), risks: trial.risks };
    if (trial.steps.length === 0) return outcome(trial.results);

    if (trial.steps.some(({ kind }) => kind === "local")) {
      if (trial.steps.length > 1) refuse("On a live switch, a command about the terminal itself goes on its own.");
      const { user, session = { history: [] } } = batch;
      const { results, effects } = runLines(stored.state, batch.commands, { user, session, now: Date.now() });
      return outcome(results, effects);
    }
    const changes = trial.steps.some(({ kind }) => kind === "config" || kind === "save");
    if (changes && purpose === "change" && journals.get(id))
      throw new ApiError(
        "held",
        `An earlier change to ${stored.state.name} was interrupted. Finish it, undo it or leave it as it is on the Connection page first.`,
      );
    // Pages ask for screens by themselves, and each refused login counts towards locking the account.
    if (trial.steps.every(({ kind }) => kind === "show") && parts.records.status(id).problem?.kind === "login")
      throw new ApiError("no_contact", "The switch refused the console's last login. An administrator can correct it.");
    requireAcknowledgement(trial, batch);

    try {
      return outcome(await deliver(parts, stored, batch, trial, purpose));
    } catch (error) {
      // The switch may still be there. If it is not, the read says so in its status.
      if (error instanceof ApiError && error.body.code === "interrupted")
        readSwitch(parts, id, batch.user.name).catch(() => undefined);
      // The reason names the account and the address.
      if (error instanceof ApiError && error.body.code === "no_contact" && batch.user.level === "user")
        throw new ApiError("no_contact", "The switch cannot be reached. An administrator can see why.");
      throw error;
    }
  }
  if (batch.dryRun) return job();
  if (batch.user.level === "user" && contact.backlog(id) >= MOST_AHEAD_OF_A_USER)
    throw new ApiError("held", "The switch is busy with earlier requests. Try again in a moment.");
  return contact.inTurn(id, job);
}
