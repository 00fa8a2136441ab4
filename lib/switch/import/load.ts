import { REMOVED } from "@/lib/cli/parser";
import type { Config } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import { keep, keptTexts } from "@/lib/features/kept/config";
import { configure } from "../configure";
import { schema } from "../features";
import { verbOf } from "../grammar";
import { blockAfter, isBlankOrComment, readStatement, type Statement } from "../statement";
import { cellsWritten, type Cell } from "./effects";
import type { Imported, LineError, NumberedLine, Warning } from "./report";

const ACTION_VERBS = new Set(["show", "ping", "traceroute", "telnet", "nslookup", "upload", "clear", "run"]);
const MAX_QUOTED_LENGTH = 500;

type Fate = "run" | "keep" | "skip" | "error";

function fateOf({ line, parsed }: Statement, keptNames: ReadonlySet<string>): Fate {
  if (parsed.ok) return parsed.phrase.kind === "config" ? "run" : "skip";
  const verb = verbOf(line);
  if (verb === undefined) return "error";
  if (ACTION_VERBS.has(verb) && parsed.phrase?.kind !== "config") return "skip";
  // What a kept line created is unknown here, so a line that names it cannot be judged either.
  if (parsed.kind === "value") return keptNames.has(parsed.missing?.toLowerCase() ?? "") ? "keep" : "error";
  return "keep";
}

function namesCreatedBy(text: string): string[] {
  if (verbOf(text) !== "create") return [];
  const words = text.toLowerCase().split(/[\s"]+/);
  return words.slice(2);
}

/** A key that the file did not close gets its closing line, or in an export it would run on into what follows. */
function keptText({ line, parsed, block, text }: Statement): string {
  const shape = parsed.phrase ? undefined : blockAfter(line, parsed);
  const closer = shape && !shape.isComplete(block) ? ["", "."].find((row) => shape.isComplete([row])) : undefined;
  if (closer !== undefined) return `${text}\n${closer}`;
  return block.length > 0 ? text : text.trim();
}

const shortened = (text: string) =>
  text.length > MAX_QUOTED_LENGTH
    ? `${text.slice(0, MAX_QUOTED_LENGTH / 2)}…${text.slice(-MAX_QUOTED_LENGTH / 2)}`
    : text;

/** A lone word that is typed twice, or has the look of a hash or key, has probably come loose from its command. */
function isStraySecret(texts: readonly string[], index: number): boolean {
  const word = texts[index]?.trim() ?? "";
  if (/\s/.test(word) || verbOf(word)) return false;
  const neighbours = [texts[index - 1]?.trim(), texts[index + 1]?.trim()];
  return neighbours.includes(word) || /\$|.{24}/.test(word) || /\sacc[a-z]*\s/i.test(neighbours[0] ?? "");
}

function errorAt(line: number, statement: Statement, message: string, isSecret: boolean): LineError {
  if (isSecret)
    return { line, text: REMOVED, message: "This is not a command. It may be a password, so it is not shown." };
  return { line, text: shortened((statement.redacted ?? statement.line).trim()), message: shortened(message) };
}

/** A command of a file, by its place among the lines. */
export interface Span {
  readonly index: number;
  /** How many lines it takes. */
  readonly length: number;
  readonly fate: "applied" | "refused";
}

export interface LoadOptions {
  /** Keep refused commands too, as stored text needs: nothing is lost. */
  readonly keepRefused?: boolean;
  /** Hears what each accepted command decided. */
  onApplied?(line: number, cells: Cell[]): void;
  /** False for an unmodelled line that the configuration has already. */
  isNew?(text: string): boolean;
}

export interface Loaded extends Imported {
  readonly spans: readonly Span[];
}

/**
 * Runs a file's commands on a configuration. A line that starts with a CLI verb but fits no known syntax is kept; a
 * known command that is refused is an error.
 */
export function load(base: Config, lines: readonly NumberedLine[], options: LoadOptions = {}): Loaded {
  const tx = new Transaction(base, schema);
  const texts = lines.map(({ text }) => text);
  const kept: NumberedLine[] = [];
  const errors: LineError[] = [];
  const warnings: Warning[] = [];
  const spans: Span[] = [];
  const keptNames = new Set(keptTexts(base).flatMap(namesCreatedBy));

  function keepStatement(line: number, statement: Statement): void {
    const whole = keptText(statement);
    if (options.isNew?.(whole) ?? true) keep(tx, whole);
    kept.push({ line, text: whole });
    for (const name of namesCreatedBy(whole)) keptNames.add(name);
  }

  function runStatement(line: number, index: number, statement: Statement): void {
    const mark = tx.journal.length;
    const message = configure(tx, statement);
    spans.push({ index, length: 1 + statement.block.length, fate: message === undefined ? "applied" : "refused" });
    if (message === undefined) {
      options.onApplied?.(line, cellsWritten(tx, mark));
      const doubt = blockDoubt(statement);
      if (doubt) warnings.push({ line, message: doubt });
      return;
    }
    errors.push(errorAt(line, statement, message, isStraySecret(texts, index)));
    if (options.keepRefused) keepStatement(line, statement);
  }

  for (let index = 0; index < lines.length; index++) {
    const { line, text } = lines[index] as NumberedLine;
    if (isBlankOrComment(text)) continue;
    const statement = readStatement(texts, index, tx);
    const fate = fateOf(statement, keptNames);
    if (fate === "keep") keepStatement(line, statement);
    else if (fate !== "skip") runStatement(line, index, statement);
    else {
      const shown = shortened((statement.redacted ?? text).trim());
      warnings.push({ line, message: `Not run, because it is not configuration: ${shown}` });
    }
    index += statement.block.length;
  }
  const applied = spans.filter(({ fate }) => fate === "applied").length;
  return { model: base.model, config: tx.snapshot(), applied, kept, errors, warnings, spans };
}

/** What may have gone wrong unseen in an accepted command whose block the file did not close. */
function blockDoubt({ line, parsed, block }: Statement): string | undefined {
  const shape = parsed.ok ? parsed.phrase.block?.(parsed.args) : undefined;
  if (!shape || shape.isComplete(block)) return undefined;
  if (shape.secret) {
    const isAccount = /^\s*\S+\s+acc/i.test(line);
    return isAccount ? `No password follows, so this account has none: ${line.trim()}` : undefined;
  }
  return block.some((row) => verbOf(row) === "configure" || verbOf(row) === "create")
    ? "No empty line ends this banner, so it takes in the commands below it. Put an empty line after its last row."
    : undefined;
}
