import { REMOVED } from "@/lib/cli/parser";
import type { Config, License } from "@/lib/config/config";
import { Transaction } from "@/lib/config/transaction";
import { keep } from "@/lib/features/kept/config";
import { findModel, MODEL_IDS, type ModelId } from "@/lib/hardware/models";
import { refuse } from "@/lib/values/problem";
import { configure } from "../configure";
import { exportText } from "../export";
import { schema } from "../features";
import { verbOf } from "../grammar";
import { isBlankOrComment, readStatement, type Statement } from "../statement";
import { configFromJson } from "./json";

export interface NumberedLine {
  /** From 1. */
  readonly line: number;
  readonly text: string;
}

export interface ImportReport {
  readonly model: ModelId;
  /** How many commands were run. */
  readonly applied: number;
  readonly kept: readonly NumberedLine[];
  readonly errors: readonly (NumberedLine & { readonly message: string })[];
  readonly warnings: readonly { readonly line?: number; readonly message: string }[];
}

export interface Imported extends ImportReport {
  readonly config: Config;
}

export interface ImportOptions {
  /** Taken from the file's header when absent. */
  readonly model?: ModelId;
  readonly license?: License;
}

export function splitLines(text: string): string[] {
  return text.replace(/^\uFEFF/, "").split(/\r\n|\r|\n/);
}

export function modelInHeader(text: string): ModelId | undefined {
  const name = /^\s*#\s*(\S.*?)\s+Configuration\s+generated/im.exec(text)?.[1];
  return name === undefined ? undefined : findModel(name);
}

const ACTION_VERBS = new Set(["show", "ping", "traceroute", "telnet", "nslookup", "upload", "clear", "run"]);

/** What becomes of a line that the parser could not take. */
function fateOf({ line, parsed }: Statement, keptNames: ReadonlySet<string>): "keep" | "skip" | "error" {
  const verb = verbOf(line);
  if (parsed.ok || verb === undefined) return "error";
  if (ACTION_VERBS.has(verb) && parsed.phrase?.kind !== "config") return "skip";
  if (parsed.kind === "value") return keptNames.has(parsed.missing?.toLowerCase() ?? "") ? "keep" : "error";
  return parsed.kind === "syntax" || parsed.kind === "incomplete" ? "keep" : "error";
}

/**
 * Runs a file's commands on a configuration. A line that starts with a CLI verb but fits no known syntax is kept; a
 * known command that is refused is an error. With `keepRefused`, as for stored text, that is kept too: nothing is lost.
 */
export function importLines(base: Config, lines: readonly string[], keepRefused = false): Imported {
  const tx = new Transaction(base, schema);
  const kept: NumberedLine[] = [];
  const errors: ImportReport["errors"][number][] = [];
  const warnings: ImportReport["warnings"][number][] = [];
  const keptNames = new Set<string>();
  let applied = 0;

  for (let index = 0; index < lines.length; index++) {
    const [line, raw] = [index + 1, lines[index] ?? ""];
    if (isBlankOrComment(raw)) {
      if (raw.includes(REMOVED))
        warnings.push({
          line,
          message: `A secret was removed from this line, so it is not applied: ${raw.replace(/^[#\s]+/, "")}`,
        });
      continue;
    }
    const statement = readStatement(lines, index, tx);
    const { parsed, text } = statement;
    index += statement.block.length;

    const fate = parsed.ok ? (parsed.phrase.kind === "config" ? "run" : "skip") : fateOf(statement, keptNames);
    if (fate === "skip") {
      warnings.push({ line, message: `Not run, because it is not configuration: ${statement.redacted ?? raw.trim()}` });
      continue;
    }
    const message = fate === "keep" ? undefined : configure(tx, statement);
    if (message !== undefined) errors.push({ line, text: statement.redacted ?? raw.trim(), message });
    else if (fate === "run") applied++;
    if (fate === "keep" || (message !== undefined && keepRefused)) {
      const whole = statement.block.length > 0 ? text : text.trim();
      keep(tx, whole);
      kept.push({ line, text: whole });
      if (verbOf(raw) === "create")
        for (const word of raw
          .toLowerCase()
          .split(/[\s"]+/)
          .slice(2))
          keptNames.add(word);
    }
  }
  return { model: base.model, config: tx.snapshot(), applied, kept, errors, warnings };
}

/** Reads a whole configuration file, ExtremeWare text or a JSON export, onto a new switch. */
export function importConfig(text: string, options: ImportOptions = {}): Imported {
  if (/^\s*\{/.test(text)) {
    const { config, warnings } = configFromJson(text.trim());
    const imported = importConfig(exportText(config), { license: config.license, ...options });
    return { ...imported, warnings: warnings.map((message) => ({ message })) };
  }
  const model =
    options.model ??
    modelInHeader(text) ??
    refuse(`The file does not name its model. Choose one of: ${MODEL_IDS.join(", ")}.`, "model");
  return importLines(schema.factory(model, options.license), splitLines(text));
}
