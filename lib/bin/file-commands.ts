import type { ModelId } from "@/lib/hardware/models";
import { runLines } from "@/lib/switch/execute";
import { exportText } from "@/lib/switch/export";
import { schema } from "@/lib/switch/features";
import { importConfig, modelInHeader, splitLines, type Imported } from "@/lib/switch/import";
import { exportJson } from "@/lib/switch/json";
import { plan } from "@/lib/switch/plan";
import { newSwitch } from "@/lib/switch/state";
import { Refusal } from "@/lib/values/problem";
import { count } from "@/lib/values/wording";
import { readText, UsageError } from "./files";

/** The exit code: 1 when the input has faults. */
type Exit = 0 | 1;

interface Common {
  readonly model?: ModelId;
  readonly json?: boolean;
}

const print = (text: string) => process.stdout.write(`${text}\n`);
const tell = (text: string) => process.stderr.write(`${text}\n`);

function read(file: string, model: ModelId | undefined, text = readText(file)): Imported {
  try {
    return importConfig(text, { model });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw error.field === "model"
      ? new UsageError(`${file}: ${error.message} Pass it as --model.`)
      : new Refusal(`${file}: ${error.message}`);
  }
}

/** Tells of a file's warnings and errors, and returns true if it has errors. */
function hasFaults(file: string, { errors, warnings }: Imported, write = tell): boolean {
  for (const { line, message } of warnings)
    write(`${file}:${line === undefined ? "" : `${line}:`} warning: ${message}`);
  for (const { line, text, message } of errors) write(`${file}:${line}: error: ${message}\n    ${text}`);
  return errors.length > 0;
}

export function run(files: readonly string[], options: Common & { from?: string }): Exit {
  const start = options.from === undefined ? undefined : read(options.from, options.model);
  if (start && hasFaults(options.from ?? "", start)) return 1;
  let exit: Exit = 0;
  for (const file of files) {
    const text = readText(file);
    const model = start?.model ?? options.model ?? modelInHeader(text);
    if (!model) throw new UsageError(`${file} does not name its model. Pass it as --model.`);
    const now = Date.now();
    const state = newSwitch(model, start?.config ?? schema.factory(model), now);
    const { results } = runLines(state, splitLines(text), {
      user: { name: "admin", level: "admin" },
      now,
      keepGoing: true,
    });
    if (results.some((result) => !result.ok)) exit = 1;
    if (options.json)
      print(JSON.stringify({ file, results: results.map(({ line, ok, output }) => ({ line, ok, output })) }));
    else {
      for (const { line, ok, output } of results) {
        if (!ok) tell(`${file}:${line}: ${output}`);
        else if (output) print(output.replace(/\n$/, ""));
      }
    }
  }
  return exit;
}

export function check(file: string, options: Common): Exit {
  const imported = read(file, options.model);
  const { model, applied, kept, errors, warnings } = imported;
  if (options.json) print(JSON.stringify({ model, applied, kept, errors, warnings }));
  else {
    hasFaults(file, imported, print);
    print(
      `${file}: ${model}, ${count(applied, "command")} applied, ${kept.length.toLocaleString("en-US")} kept but not modelled, ${count(errors.length, "error")}`,
    );
  }
  return errors.length > 0 ? 1 : 0;
}

export function exportFile(
  file: string,
  options: Common & { format: "extremeware" | "json"; detail?: boolean; redact?: boolean },
): Exit {
  const imported = read(file, options.model);
  if (hasFaults(file, imported)) return 1;
  if (options.format === "json") print(JSON.stringify(exportJson(imported.config, options), null, 2));
  else process.stdout.write(exportText(imported.config, options));
  return 0;
}

export function planFiles(fromFile: string, toFile: string, options: Common): Exit {
  if (fromFile === "-" && toFile === "-") throw new UsageError("Only one of the two files can be standard input.");
  const [fromText, toText] = [readText(fromFile), readText(toFile)];
  // One header is enough to give the model of both.
  const from = read(fromFile, options.model ?? modelInHeader(fromText) ?? modelInHeader(toText), fromText);
  const to = read(toFile, options.model ?? modelInHeader(toText) ?? from.model, toText);
  if ([hasFaults(fromFile, from), hasFaults(toFile, to)].includes(true)) return 1;
  const { steps, impossible } = plan(from.config, to.config);
  for (const { text } of steps) print(text);
  for (const message of impossible) tell(`Not in this plan: ${message}`);
  return 0;
}
