import { z } from "zod";
import type { Queries } from "@/lib/store/database";
import { readSwitchDocuments } from "@/lib/store/documents";
import type { SentLine } from "../errors";
import type { Vault } from "../vault";
import type { Records } from "./records";
import type { LiveStep } from "./steps";

const roundSchema = z.object({
  purpose: z.enum(["change", "finish", "undo"]),
  /** The revision that the switch was at, if it was at one. */
  revision: z.int().nullable(),
  /** Without secrets. `account` is one whose password the line sets. */
  lines: z.array(z.object({ text: z.string(), account: z.string().optional() })),
  /** The lines that change the configuration, with secrets but never a password. The others are empty. */
  sealed: z.string(),
  /** How many the switch is known to have taken, and what became of the one after them. */
  applied: z.int(),
  next: z.enum(["unsent", "doubt", "refused"]),
});

const journalSchema = z.object({
  author: z.string(),
  at: z.number(),
  /** The batch itself, then each attempt to finish or undo it. */
  rounds: z.array(roundSchema),
  /** Null while lines are being sent. `outdatedRead` is the time of the last read, if lines were sent after it. */
  stop: z.object({ cause: z.string(), outdatedRead: z.number().nullable() }).nullable(),
});

export type Round = z.output<typeof roundSchema>;
export type Journal = z.output<typeof journalSchema>;

export function sentLines({ lines, applied, next }: Pick<Round, "lines" | "applied" | "next">): SentLine[] {
  const stateOf = (index: number) => (index < applied ? "applied" : index === applied ? next : "unsent");
  return lines.map(({ text }, index) => ({ text, state: stateOf(index) }));
}

/** What is being sent to each switch, on disk before it is sent. One that outlasts its job is an interruption. */
export class Journals {
  private readonly open = new Map<number, Journal>();

  constructor(
    private readonly records: Records,
    private readonly vault: Vault,
  ) {}

  async load(queries: Queries): Promise<void> {
    const progress = readSwitchDocuments(queries, "liveProgress", z.unknown());
    for (const [id, journal] of readSwitchDocuments(queries, "liveJournal", journalSchema)) {
      this.open.set(id, journal);
      if (journal.stop) continue;
      const reached = roundSchema.pick({ applied: true, next: true }).safeParse(progress.get(id)).data;
      if (reached) this.mark(id, reached.applied, reached.next);
      await this.interrupt(id, "The console's server stopped while it was sending.");
    }
  }

  get(id: number): Journal | undefined {
    return this.open.get(id);
  }

  get isSending(): boolean {
    return [...this.open.values()].some(({ stop }) => stop === null);
  }

  async begin(id: number, author: string, round: Pick<Round, "purpose" | "revision">, steps: readonly LiveStep[]) {
    const texts = steps.map(({ kind, text, sets, request }) =>
      kind === "config" && !sets && !request.isPassword ? text : "",
    );
    const added: Round = {
      ...round,
      lines: steps.map(({ shown, sets }) => ({ text: shown, account: sets?.account })),
      sealed: this.vault.seal(JSON.stringify(texts)),
      applied: 0,
      next: "unsent",
    };
    const earlier = this.open.get(id) ?? { author, at: Date.now(), rounds: [] };
    const liveJournal = { ...earlier, rounds: [...earlier.rounds, added], stop: null };
    await this.records.write(id, { liveJournal, liveProgress: null });
    this.open.set(id, liveJournal);
  }

  /** Progress has a document of its own, so that a line costs the same however long its batch is. */
  async advance(id: number, applied: number, next: Round["next"]): Promise<void> {
    this.mark(id, applied, next === "doubt" ? "unsent" : next);
    await this.records.write(id, { liveProgress: { applied, next } });
    this.mark(id, applied, next);
  }

  async interrupt(id: number, cause: string, isRead = false): Promise<void> {
    const liveJournal = this.open.get(id);
    if (!liveJournal) return;
    liveJournal.stop = { cause, outdatedRead: isRead ? null : this.records.status(id).readAt };
    this.records.announce(id);
    await this.records.write(id, { liveJournal });
  }

  async close(id: number): Promise<void> {
    await this.records.write(id, { liveJournal: null, liveProgress: null });
    this.forget(id);
    this.records.announce(id);
  }

  forget(id: number): void {
    this.open.delete(id);
  }

  textsOf({ sealed }: Round): string[] {
    return z.array(z.string()).parse(JSON.parse(this.vault.open(sealed)));
  }

  private mark(id: number, applied: number, next: Round["next"]): void {
    Object.assign(this.open.get(id)?.rounds.at(-1) ?? {}, { applied, next });
  }
}
