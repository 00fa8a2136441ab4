import type { ModelId } from "@/lib/hardware/models";
import { runLines, type CommandResult } from "@/lib/switch/execute";
import { exportText } from "@/lib/switch/export";
import { schema } from "@/lib/switch/features";
import { importConfig, modelFor, modelInHeader, readSource, type Imported } from "@/lib/switch/import";
import { exportJson } from "@/lib/switch/json";
import { plan } from "@/lib/switch/plan";
import { newSwitch } from "@/lib/switch/state";
import { Refusal } from "@/lib/values/problem";
import { printable } from "@/lib/values/text";
import { count, withCommas } from "@/lib/values/wording";
import { readText, UsageError } from "./files";

/** The exit code: 1 when the input has faults. */
type Exit = 0 | 1;

interface Common {
  readonly model?: ModelId;
  readonly json?: boolean;
}

const print = (text: string) => process.stdout.write(`${text}\n`);
// A file's name and its faulty lines are someone else's text.
const show = (text: string) => print(printable(text));
const tell = (text: string) => process.stderr.write(`${printable(text)}\n`);

/** Puts the file's name before a refusal of the whole file. */
function about<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw error.field === "model"
      ? new UsageError(`${file}: ${error.message} Pass it as --model.`)
      : new Refusal(`${file}: ${error.message}`);
  }
}

const read = (file: string, model: ModelId | undefined) => about(file, () => importConfig(readText(file), { model }));

function tellWarnings(file: string, warnings: Imported["warnings"], write = tell): void {
  for (const { line, message } of warnings)
    write(`${file}:${line === undefined ? "" : `${line}:`} warning: ${message}`);
}

/** Tells of a file's warnings and errors, and returns true if it has errors. */
function hasFaults(file: string, { errors, warnings, reordered }: Imported, write = tell): boolean {
  tellWarnings(file, warnings, write);
  for (const { line, text, message } of errors) write(`${file}:${line}: error: ${message}\n    ${text}`);
  if (reordered) write(`${file}: ${reordered.message} "belvedere export --reorder" reads it in that order.`);
  return errors.length > 0;
}

function runFile(file: string, chosen: ModelId | undefined, start: Imported | undefined): CommandResult[] {
  const source = readSource(readText(file));
  const model = start?.model ?? modelFor(source, chosen);
  tellWarnings(file, source.warnings);
  const now = Date.now();
  const state = newSwitch(model, start?.config ?? schema.factory(model), now);
  const lines = source.lines.map(({ text }) => text);
  const { results } = runLines(state, lines, { user: { name: "admin", level: "admin" }, now, keepGoing: true });
  return results.map(({ line, ok, output }) => ({ line: source.lines[line - 1]?.line ?? line, ok, output }));
}

/** A file that cannot be read as commands fails at its first line, and the other files still run. */
function resultsOf(file: string, chosen: ModelId | undefined, start: Imported | undefined): CommandResult[] {
  return about(file, () => {
    try {
      return runFile(file, chosen, start);
    } catch (error) {
      if (!(error instanceof Refusal) || error.field === "model") throw error;
      return [{ line: 1, ok: false, output: `ERROR: ${error.message}` }];
    }
  });
}

function refuseSecondInput(files: readonly (string | undefined)[]): void {
  if (files.filter((file) => file === "-").length > 1) throw new UsageError("Only one file can be standard input.");
}

export function run(files: readonly string[], options: Common & { from?: string }): Exit {
  refuseSecondInput([...files, options.from]);
  const start = options.from === undefined ? undefined : read(options.from, options.model);
  if (start && hasFaults(options.from ?? "", start)) return 1;
  let exit: Exit = 0;
  for (const file of files) {
    const results = resultsOf(file, options.model, start);
    if (results.some((result) => !result.ok)) exit = 1;
    if (options.json) print(JSON.stringify({ file, results }));
    else {
      for (const { line, ok, output } of results) {
        if (!ok) tell(`${file}:${line}: ${output}`);
        else if (output) show(output.replace(/\n$/, ""));
      }
    }
  }
  return exit;
}

export function check(file: string, options: Common): Exit {
  const imported = read(file, options.model);
  const { model, applied, kept, errors, warnings, reordered } = imported;
  if (options.json) print(JSON.stringify({ model, applied, kept, errors, warnings, reordered }));
  else {
    hasFaults(file, imported, show);
    show(
      `${file}: ${model}, ${count(applied, "command")} applied, ${withCommas(kept.length)} kept but not modelled, ${count(errors.length, "error")}`,
    );
  }
  return errors.length > 0 ? 1 : 0;
}

interface ExportFlags extends Common {
  readonly format: "extremeware" | "json";
  readonly detail?: boolean;
  readonly redact?: boolean;
  readonly reorder?: boolean;
}

/** The file in its working order, if that cures every error. Otherwise the errors keep the file's own line numbers. */
function inWorkingOrder(imported: Imported): Imported {
  const { reordered, model, warnings } = imported;
  const cured = reordered && importConfig(reordered.text, { model });
  return cured?.errors.length === 0 ? { ...cured, warnings } : imported;
}

export function exportFile(file: string, options: ExportFlags): Exit {
  const asGiven = read(file, options.model);
  const imported = options.reorder ? inWorkingOrder(asGiven) : asGiven;
  if (hasFaults(file, imported)) return 1;
  if (options.format === "json") print(JSON.stringify(exportJson(imported.config, options), null, 2));
  else process.stdout.write(exportText(imported.config, options));
  return 0;
}

export function planFiles(fromFile: string, toFile: string, options: Common): Exit {
  refuseSecondInput([fromFile, toFile]);
  const [fromText, toText] = [about(fromFile, () => readText(fromFile)), about(toFile, () => readText(toFile))];
  const fromModel = options.model ?? about(fromFile, () => modelInHeader(fromText));
  const toModel = options.model ?? about(toFile, () => modelInHeader(toText));
  // One header is enough to give the model of both.
  const from = about(fromFile, () => importConfig(fromText, { model: fromModel ?? toModel }));
  const to = about(toFile, () => importConfig(toText, { model: toModel ?? from.model }));
  if ([hasFaults(fromFile, from), hasFaults(toFile, to)].includes(true)) return 1;
  const { steps, impossible } = plan(from.config, to.config);
  for (const { text } of steps) print(text);
  for (const message of impossible) tell(`Not in this plan: ${message}`);
  return 0;
}
