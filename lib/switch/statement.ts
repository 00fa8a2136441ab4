import { REMOVED } from "@/lib/cli/parser";
import type { Block, Command, ConfigContext } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import type { Level } from "@/lib/config/view";
import { redactUnknown, withoutSecrets } from "@/lib/features/kept/redact";
import { refuse } from "@/lib/values/problem";
import { schema } from "./features";
import { parseLine, verbOf, type Parsed } from "./grammar";

/** One command of a script, with the lines that belong to it. */
export interface Statement {
  readonly line: string;
  readonly parsed: Parsed;
  readonly block: readonly string[];
  /** The command and its block, as they were given. */
  readonly text: string;
  /** The command on one line with its secrets removed, if it has any. */
  readonly redacted: string | undefined;
}

export function isBlankOrComment(line: string): boolean {
  return /^\s*(#|$)/.test(line);
}

const pastedKey = (isLast: (line: string) => boolean): Block => ({
  secret: true,
  isComplete: (lines) => lines.length > 0 && isLast(lines.at(-1)?.trim() ?? ""),
  examples: [],
});

const SSL_BLOCK = pastedKey((line) => line === ".");
const KEY_BLOCK = { ...pastedKey((line) => line === ""), endsAtCommand: true };

/** The block that follows a line, whether or not its command is modelled. */
export function blockAfter(line: string, parsed: Parsed): Block | undefined {
  if (parsed.phrase) return parsed.phrase.block?.(parsed.ok ? parsed.args : {});
  if (!/\spregenerated\s*$/i.test(line)) return undefined;
  return /\sssl\s/i.test(line) ? SSL_BLOCK : KEY_BLOCK;
}

function looksLikeCommand(line: string, config: Config): boolean {
  return /^#(\s|$)/.test(line) || (verbOf(line) !== undefined && (/\S\s+\S/.test(line) || parseLine(line, config).ok));
}

/** Reads the command at `lines[index]`. It takes `1 + block.length` lines. */
export function readStatement(
  lines: readonly string[],
  index: number,
  config: Config,
  level: Level = "admin",
  typed = false,
): Statement {
  const line = lines[index] ?? "";
  const parsed = parseLine(line, config, level);
  const shape = blockAfter(line, parsed);
  const block: string[] = [];
  while (shape && !shape.isComplete(block)) {
    const next = lines[index + 1 + block.length];
    if (next === undefined || (shape.endsAtCommand && !typed && looksLikeCommand(next, config))) break;
    block.push(next);
  }
  const text = block.length === 0 ? line : [line, ...block].join("\n");
  const hidesBlock = shape?.secret && block.some((each) => each.trim() !== "");
  const redacted = parsed.ok
    ? (parsed.redacted ?? (hidesBlock ? `${line} ${REMOVED}` : undefined))
    : redactUnknown(text);
  if (parsed.ok || redacted === undefined) return { line, parsed, block, text, redacted };
  const hide = (message: string) => withoutSecrets(message, line, redacted);
  return {
    line,
    parsed: { ...parsed, message: hide(parsed.message), output: hide(parsed.output) },
    block,
    text,
    redacted,
  };
}

/** Runs a command and checks every rule that it touched. If it throws, the caller rolls the transaction back. */
export function perform<Context extends ConfigContext>(
  context: Context,
  command: Command,
  args: Record<string, unknown>,
): void {
  const { config } = context;
  const mark = config.journal.length;
  // Configuration commands are declared against the narrower context, and only they are ever given it.
  const output = (command.run as (context: ConfigContext, given: typeof args) => string | void)(context, args);
  const violation = command.kind === "config" ? schema.violations(config, mark)[0] : undefined;
  if (violation) refuse(violation.message, violation.field);
  if (output) context.print(output);
}
