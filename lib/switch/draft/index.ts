import { changedKeys, type Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import { staleMention } from "@/lib/features/kept";
import { Refusal } from "@/lib/values/problem";
import { schema } from "../features";
import { plan, type Plan } from "../plan";
import type { Rename } from "../plan/renames";
import type { Edit, Source } from "./edits";
import { applyOperation } from "./operations";

export interface EditError {
  readonly edit: string;
  /** The form field that the message belongs beside. */
  readonly field?: string;
  readonly message: string;
}

export interface Draft {
  /** What the pages show: every edit as far as it can be applied, the faulty ones too. */
  readonly shown: Config;
  /** The running configuration with the edits that have no fault. */
  readonly config: Config;
  readonly plan: Plan;
  readonly errors: readonly EditError[];
  readonly warnings: readonly string[];
  /** The edits that change nothing. */
  readonly idle: readonly string[];
}

type Stored = (source: Source) => Config;

/** Each pass replays the whole draft to set one edit aside. After this many, all that break a rule go at once. */
const CAREFUL_PASSES = 10;

function applyEdits(running: Config, edits: readonly Edit[], stored: Stored, blamesAll = false) {
  const tx = new Transaction(running, schema, true);
  const renames: Rename[] = [];
  const errors: EditError[] = [];
  const idle: string[] = [];
  /** The edit behind each write in the journal. */
  const authors: string[] = [];

  for (const { id, operations } of edits) {
    const reject = ({ field, message }: Refusal) => void errors.push({ edit: id, field, message });
    const [mark, faults] = [tx.journal.length, errors.length];
    try {
      for (const operation of operations) applyOperation({ tx, renames, stored, reject }, operation);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      tx.rollBack(mark);
      reject(error);
    }
    if (tx.journal.length === mark && errors.length === faults) idle.push(id);
    while (authors.length < tx.journal.length) authors.push(id);
  }

  // Rules are checked only now: two edits that swap a pair of tags are each wrong alone.
  const seen = new Set<string>();
  const violations = schema.violations(tx, 0).filter(({ message }) => seen.size < seen.add(message).size);
  const [latest] = violations;
  // A clash shows on both sides of it. Blame the latest edit; if others are at fault too, the next pass finds them.
  for (const { write, field, message } of violations) {
    if (blamesAll || (latest && authors[write] === authors[latest.write]))
      errors.push({ edit: authors[write] ?? "", field, message });
  }
  return { config: tx.snapshot(), renames, errors, idle };
}

function staleMentions(running: Config, draft: Config): string[] {
  return schema.tables
    .filter((table) => table.kind === "objects")
    .flatMap((table) => changedKeys(running, draft, table.id).map((key) => `${table.find(running, key)?.name ?? ""}`))
    .flatMap((name) => (name && !schema.objectNamed(draft, name) && staleMention(draft, name)) || []);
}

/** Applies form edits to a copy of the running configuration, and plans the commands that get there. */
export function compileDraft(running: Config, edits: readonly Edit[], stored: Stored): Draft {
  const whole = applyEdits(running, edits, stored);
  const errors: EditError[] = [];
  let sound = whole;
  for (let pass = 1; sound.errors.length > 0; pass++) {
    // An edit that fails only because an earlier one was set aside has no fault of its own to report.
    const failedAlready = new Set(whole.errors.map((error) => error.message));
    errors.push(
      ...sound.errors.filter(
        (error) => sound === whole || failedAlready.has(error.message) || error.field !== undefined,
      ),
    );
    const faulty = new Set(sound.errors.map((error) => error.edit));
    edits = edits.filter((edit) => !faulty.has(edit.id));
    sound = applyEdits(running, edits, stored, pass >= CAREFUL_PASSES);
  }
  const { config, renames } = sound;
  return {
    shown: whole.config,
    config,
    plan: plan(running, config, { renames }),
    errors,
    warnings: staleMentions(running, config),
    idle: whole.idle,
  };
}
