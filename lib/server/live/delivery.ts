import type { Config } from "@/lib/config/config";
import { DeviceFault } from "@/lib/remote/device/line";
import type { DeviceSession } from "@/lib/remote/device/session";
import type { StoredSwitch } from "@/lib/store/switches";
import type { CommandResult } from "@/lib/switch/execute";
import { Refusal, refuse } from "@/lib/values/problem";
import { count } from "@/lib/values/wording";
import type { Batch } from "../work/updates";
import { ApiError, type SentLine } from "../errors";
import { differences } from "./comparison";
import { exchange } from "./exchange";
import { sentLines, type Round } from "./journal";
import { lifelineOf, type Parts } from "./parts";
import { rehearse, replayed, type Rehearsal } from "./rehearsal";
import type { LiveStep } from "./steps";
import { planModelled, withRowsRestored } from "./twin";

export function interrupted(cause: string, sent: readonly SentLine[]): ApiError {
  const tally = (state: SentLine["state"]) => sent.filter((line) => line.state === state).length;
  const figures = `${tally("applied")} applied, ${tally("doubt")} in doubt, ${tally("unsent")} never sent`;
  return new ApiError("interrupted", `${cause} Of ${count(sent.length, "line")}: ${figures}.`, { sent });
}

/** One batch of configuration on its way to a switch that has just been found equal to its twin. */
export class Delivery {
  private readonly id: number;
  private readonly before: Config;

  constructor(
    private readonly parts: Parts,
    private readonly session: DeviceSession,
    private readonly stored: StoredSwitch,
    private readonly batch: Batch,
  ) {
    this.id = stored.id;
    this.before = stored.state.config;
  }

  /** Sends the changes, and compares. Gives the results, the last of which may be a refusal that has been undone. */
  async run(rehearsal: Rehearsal, purpose: Round["purpose"]): Promise<CommandResult[]> {
    const { journals, contact } = this.parts;
    const { id, batch } = this;
    const { steps } = rehearsal;
    await journals.begin(id, batch.user.name, { purpose, revision: this.stored.revision }, steps);
    const round = journals.get(id)?.rounds.at(-1) as Round;
    // What follows the last change, such as a save, waits until the changes have been checked.
    const changes = steps.slice(0, steps.findLastIndex(({ kind }) => kind === "config") + 1);
    const results: CommandResult[] = [];
    let lacking: string[];
    try {
      results.push(...(await this.send(changes)));
      const refusal = results.find(({ ok }) => !ok);
      if (refusal) {
        const message = `${refusal.message} ${await this.undo(changes.slice(0, results.length))}`;
        await (purpose === "change" ? journals.close(id) : journals.interrupt(id, message, true));
        return results.with(-1, { ...refusal, message });
      }
      const snapshot = await contact.snapshot(id, this.session);
      lacking = differences(this.before, rehearsal.config, snapshot.config, steps);
      const commands = changes.filter(({ kind }) => kind !== "show").map(({ shown }) => shown);
      await contact.record(id, this.session, snapshot, { author: batch.user.name, origin: batch.origin, commands });
      await journals.close(id);
    } catch (error) {
      throw await this.interruption(error, round);
    }
    if (lacking.length === 0) return results;
    const unsent = changes.length < steps.length ? ` Nothing after line ${changes.at(-1)?.line} was sent.` : "";
    throw new ApiError(
      "diverged",
      `The switch took every change, but its configuration is not what they should give. The console now shows what it has.${unsent} It still lacks: ${lacking.slice(0, 5).join("; ")}`,
      { reasons: lacking },
    );
  }

  /** Stops at the first refusal. Each line is in the journal as in doubt before it goes out. */
  private async send(steps: readonly LiveStep[]): Promise<CommandResult[]> {
    const { journals } = this.parts;
    const results: CommandResult[] = [];
    for (const step of steps) {
      if (!this.session.isOpen) {
        await journals.advance(this.id, results.length, "unsent");
        throw new DeviceFault("closed", "The connection to the switch was lost.");
      }
      await this.expectPassword(step);
      await journals.advance(this.id, results.length, "doubt");
      const result = await exchange(this.session, step);
      if (!result.ok) {
        await journals.advance(this.id, results.length, "refused");
        return [...results, result];
      }
      results.push(result);
    }
    await journals.advance(this.id, results.length, "unsent");
    return results;
  }

  /** The next login tries both passwords, so the console gets in however this batch ends. */
  private async expectPassword({ sets }: LiveStep): Promise<void> {
    const { contact, records, vault } = this.parts;
    const connection = contact.connection(this.id);
    if (sets?.account.toLowerCase() !== connection.username.toLowerCase()) return;
    await records.setConnection(this.id, { ...connection, nextPassword: vault.seal(sets.password) });
  }

  /** Takes back what was sent, from a fresh read: a refused line may have been applied in part. Says how it went. */
  private async undo(sent: readonly LiveStep[]): Promise<string> {
    const { contact, journals } = this.parts;
    const { id, session, before, batch } = this;
    const texts = sent.filter(({ kind }) => kind === "config").map(({ text }) => text);
    const touched = [texts, texts.slice(0, -1)].map((each) => replayed(this.stored.state, before, each));
    let snapshot = await contact.snapshot(id, session);
    const goal = withRowsRestored(snapshot.config, before, touched);
    const commands = planModelled(snapshot.config, goal).steps.map(({ text }) => text);

    if (commands.length > 0) {
      const state = { ...this.stored.state, config: snapshot.config };
      const undoing = { user: batch.user, origin: batch.origin, answerYes: batch.answerYes, commands };
      const { steps } = rehearse(state, undoing, lifelineOf(this.parts, id));
      await journals.begin(id, batch.user.name, { purpose: "undo", revision: null }, steps);
      const refusal = (await this.send(steps)).find(({ ok }) => !ok);
      if (refusal) refuse(`A line was refused, and so was the undo. ${refusal.message}`);
      snapshot = await contact.snapshot(id, session);
    }
    const rest = planModelled(snapshot.config, withRowsRestored(snapshot.config, before, touched));
    if (rest.steps.length + rest.impossible.length > 0 || snapshot.config.license !== before.license)
      refuse("A line was refused, and not all of those before it could be undone.");
    await contact.record(id, session, snapshot, { author: batch.user.name });
    return commands.length > 0 ? "What had been sent was undone." : "Its configuration is as it was.";
  }

  private async interruption(error: unknown, round: Round): Promise<ApiError> {
    const { contact, journals, report } = this.parts;
    const isKnown = error instanceof DeviceFault || error instanceof Refusal || error instanceof ApiError;
    if (!isKnown) report((error as Error).stack ?? String(error));
    const reason = isKnown ? error.message : "The server hit a fault of its own.";
    const cause = error instanceof ApiError ? "The console could not write to its disk, so it stopped." : reason;
    // The report is in memory, and the journal on disk already says how far the batch got.
    await journals.interrupt(this.id, cause).catch(() => undefined);
    if (error instanceof DeviceFault) await contact.noteProblem(this.id, error).catch(() => undefined);
    const isUndoing = journals.get(this.id)?.rounds.at(-1) !== round;
    return interrupted(isUndoing ? `${cause} The undo is unfinished.` : cause, sentLines(round));
  }
}
