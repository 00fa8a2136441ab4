import { randomUUID } from "node:crypto";
import type { Config } from "@/lib/config/config";
import { linesOfBatch, runLines, type CommandResult } from "@/lib/switch/execute";
import { exportText } from "@/lib/switch/export";
import type { SwitchState } from "@/lib/switch/state";
import { isBlankOrComment, readStatement, type Statement } from "@/lib/switch/statement";
import type { Batch } from "../work/updates";
import { lifelineRisks, type Lifeline } from "./lifeline";
import { keywordsOf, kindOf, objection, secretsOf, stepOf, type LiveStep, type StepKind } from "./steps";

export interface Rehearsal {
  /** Empty if the twin refused any. */
  readonly steps: readonly LiveStep[];
  /** The twin's. Those of screens and actions have no output, as it would be simulated. */
  readonly results: readonly CommandResult[];
  /** What the switch should have afterwards. */
  readonly config: Config;
  /** What needs the operator's acknowledgement, each as a sentence. */
  readonly risks: readonly string[];
}

const DISRUPTIONS: readonly (readonly [keywords: RegExp, risk: string])[] = [
  [/^reboot$/, "restarts the switch, which carries no traffic until it is back"],
  [/^unconfigure switch$/, "restores the factory defaults, without an address for the console to reach"],
  [/^restart /, "takes links down for a moment"],
  [/^run diagnostics/, "takes hardware out of service while it is tested"],
];

const FOREIGN_SECRET =
  "gives a hash or encrypted secret that the switch does not hold. One made by Belvedere may not work there";

/** `held` gives the configuration as text. */
function commandRisks(statement: Statement, step: LiveStep, held: () => string): string[] {
  const keywords = keywordsOf(statement);
  const risks = DISRUPTIONS.flatMap(([pattern, risk]) => (pattern.test(keywords) ? [risk] : []));
  const isEncrypted = /\senc[a-z]*(\s|$)/i.test(statement.line);
  return isEncrypted && secretsOf(step).some((word) => !held().includes(word)) ? [...risks, FOREIGN_SECRET] : risks;
}

/** What cannot be undone must not come before what may still be refused. */
function misplaced(kind: StepKind, earlier: ReadonlySet<StepKind>): string | undefined {
  if ((kind === "reboot" || earlier.has("reboot")) && earlier.size > 0)
    return "On a live switch a reboot goes in a batch of its own.";
  return kind === "config" && earlier.has("save")
    ? "A save cannot be undone, so on a live switch it must come after every change in its batch."
    : undefined;
}

/** Tries a batch on the twin one command at a time, since the switch passes through every state on the way. */
export function rehearse(start: SwitchState, batch: Batch, lifeline: Lifeline): Rehearsal {
  const { user, session } = batch;
  const { lines, places } = linesOfBatch(batch.commands);
  const caller = { user, now: Date.now(), entropy: randomUUID(), typed: true, ...(session && { session }) };
  const [steps, results]: [LiveStep[], CommandResult[]] = [[], []];
  const [kinds, risks] = [new Set<StepKind>(), new Map<string, number>()];
  let state = start;
  let exported: string | undefined;
  const held = () => (exported ??= exportText(start.config));

  for (let index = 0; index < lines.length; index++) {
    if (isBlankOrComment(lines[index] ?? "")) continue;
    const line = places[index] ?? 0;
    // A password that is given twice within its command is one, even if it reads like a command.
    const isTwice = places[index + 2] === line && lines[index + 1] === lines[index + 2];
    const statement = readStatement(lines, index, state.config, user.level, session !== undefined || isTwice);
    index += statement.block.length;

    const kind = kindOf(statement, user.level);
    const message = kind && (objection(statement, kind, user.level) ?? misplaced(kind, kinds));
    const before = state.config;
    let result: CommandResult = { line, ok: !message, output: message ? `ERROR: ${message}` : "", message };
    if (!message && (kind === undefined || kind === "config" || kind === "local")) {
      const outcome = runLines(state, statement.text.split("\n"), caller);
      [state, result] = [outcome.state, { ...result, ...outcome.results.at(-1), line }];
    }
    results.push(result);
    if (!kind || !result.ok) return { steps: [], results, config: start.config, risks: [] };

    kinds.add(kind);
    const step = stepOf(statement, kind, line, batch.answerYes);
    steps.push(step);
    for (const risk of [...commandRisks(statement, step, held), ...lifelineRisks(before, state.config, lifeline)])
      if (!risks.has(risk)) risks.set(risk, line);
  }
  return { steps, results, config: state.config, risks: [...risks].map(([risk, line]) => `Line ${line} ${risk}.`) };
}

/** The configuration after commands that were accepted once. One that is now refused is passed over. */
export function replayed(state: SwitchState, config: Config, texts: readonly string[]): Config {
  const caller = { user: { name: "console", level: "admin" }, now: Date.now(), typed: true, keepGoing: true } as const;
  return runLines({ ...state, config }, texts.join("\n").split("\n"), caller).state.config;
}
