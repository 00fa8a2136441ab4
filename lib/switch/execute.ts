import { MAX_LINE_LENGTH } from "@/lib/cli/tokens";
import type { Effect } from "@/lib/config/command";
import { uptime } from "@/lib/features/boot/config";
import { staleMention } from "@/lib/features/kept";
import { terminalSettings } from "@/lib/features/terminal/config";
import { Refusal, refuse } from "@/lib/values/problem";
import { schema } from "./features";
import { Machine, type Caller } from "./machine";
import type { SwitchState } from "./state";
import { isBlankOrComment, perform, readStatement, type Statement } from "./statement";

export const HISTORY_LENGTH = 49;

export interface CommandResult {
  /** Where the command starts, from 1. */
  readonly line: number;
  readonly ok: boolean;
  /** What a terminal would print. */
  readonly output: string;
  /** The cause of a refusal, as a sentence. */
  readonly message?: string;
}

export interface Outcome {
  readonly state: SwitchState;
  readonly results: readonly CommandResult[];
  /** The accepted commands, other than show commands, without their secrets. */
  readonly commands: readonly string[];
  readonly effects: readonly Effect[];
}

export interface RunOptions extends Caller {
  /** Go on after a refused command. Otherwise the first refusal undoes them all. */
  readonly keepGoing?: boolean;
  /** A terminal asked for the lines of a block one by one, so none of them is a command. */
  readonly typed?: boolean;
}

function recordChange(machine: Machine, statement: Statement, mark: number): void {
  const { config, user, now } = machine;
  const writes = config.journal.slice(mark);
  if (writes.length === 0) return;
  if (uptime.get(machine.device).modifiedAt !== now) machine.device.update(uptime, {}, { modifiedAt: now });
  if (terminalSettings.get(config).configLogging) {
    const message = `${user.name}: ${statement.redacted ?? statement.line.trim()}`;
    machine.writeLog({
      severity: "info",
      subsystem: "USER",
      message,
      confidential: statement.parsed.phrase?.confidential,
    });
  }
  for (const warning of schema.warnings(config, mark)) machine.print(`WARNING: ${warning}`);
  for (const { table, before } of writes) {
    const name = table.kind === "objects" && before && `${before.name}`;
    const warning = name && !schema.objectNamed(config, name) && staleMention(config, name);
    if (warning) machine.print(`WARNING: ${warning}`);
  }
}

function runStatement(machine: Machine, statement: Statement, line: number): CommandResult {
  const { parsed, block } = statement;
  const undo = machine.begin(block);
  try {
    const length = statement.line.trim().length;
    if (length > MAX_LINE_LENGTH)
      refuse(`A command can have ${MAX_LINE_LENGTH} characters at most; this one has ${length}. Split it.`);
    if (!parsed.ok) return { line, ok: false, output: parsed.output, message: parsed.message };
    const mark = machine.config.journal.length;
    perform(machine, parsed.phrase, parsed.args);
    if (parsed.phrase.kind === "config") recordChange(machine, statement, mark);
    return { line, ok: true, output: machine.output.join("\n") };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    undo();
    return { line, ok: false, output: `ERROR: ${error.message}`, message: error.message };
  }
}

/** Runs lines as they would be typed, answering yes to every question. The state passed in is never changed. */
export function runLines(state: SwitchState, lines: readonly string[], options: RunOptions): Outcome {
  const history: string[] = [];
  const machine = new Machine(state, { session: { history }, ...options });
  const results: CommandResult[] = [];
  const commands: string[] = [];

  for (let index = 0; index < lines.length; index++) {
    if (isBlankOrComment(lines[index] ?? "")) continue;
    const statement = readStatement(lines, index, machine.config, machine.level, options.typed);
    const shown = (statement.redacted ?? statement.text).trim();
    if (history.push(statement.redacted ?? statement.line.trim()) > HISTORY_LENGTH) history.shift();
    const result = runStatement(machine, statement, index + 1);
    results.push(result);
    if (!result.ok && !options.keepGoing) return { state, results, commands: [], effects: [] };
    if (result.ok && statement.parsed.phrase?.kind !== "show") commands.push(shown);
    index += statement.block.length;
  }
  return { state: machine.state(), results, commands, effects: machine.effects };
}

/** A command may hold line breaks. For each line, `places` has its command's place in the batch, from 1. */
export function linesOfBatch(commands: readonly string[]): { lines: string[]; places: number[] } {
  const split = commands.map((command) => command.split(/\r\n|\r|\n/));
  return { lines: split.flat(), places: split.flatMap((lines, index) => lines.map(() => index + 1)) };
}

/** Runs a batch, all or nothing. Each result's `line` is its command's place in the batch. */
export function runBatch(state: SwitchState, commands: readonly string[], options: Caller): Outcome {
  const { lines, places } = linesOfBatch(commands);
  const outcome = runLines(state, lines, options);
  return {
    ...outcome,
    results: outcome.results.map((result) => ({ ...result, line: places[result.line - 1] ?? result.line })),
  };
}
