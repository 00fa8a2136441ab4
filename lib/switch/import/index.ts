import type { Config, License } from "@/lib/config/config";
import { MODEL_IDS, MODELS, type ModelId } from "@/lib/hardware/models";
import { refuse } from "@/lib/values/problem";
import { count } from "@/lib/values/wording";
import { exportText } from "../export";
import { schema } from "../features";
import { isBlankOrComment } from "../statement";
import { configFromJson } from "./json";
import { checkSize } from "./limits";
import { load, type Loaded } from "./load";
import { mergeWhole } from "./merge";
import { reorder } from "./reorder";
import type { Imported, NumberedLine, Warning } from "./report";
import { readSource, type Source } from "./source";
import { withoutFence } from "./typography";

export { decodeFile } from "./decode";
export type { Imported, ImportReport } from "./report";
export { readSource } from "./source";

export interface ImportOptions {
  /** Taken from the file when absent. */
  readonly model?: ModelId;
  readonly license?: License;
}

export function splitLines(text: string): string[] {
  return text.replace(/^\uFEFF/, "").split(/\r\n|\r|\n/);
}

/** A JSON export is read by way of its text, so that both forms obey the same rules. */
function readAnyForm(file: string): Source & { readonly license?: License } {
  checkSize(file.length);
  const text = withoutFence(file);
  if (!/^\s*(\/\/.*[\r\n]\s*)?\{(?!\\rtf)/.test(text)) return readSource(file);
  const { config, warnings } = configFromJson(text);
  const lines = splitLines(exportText(config)).map((each, index) => ({ line: index + 1, text: each }));
  return {
    lines,
    model: { name: MODELS[config.model].header, line: 1, id: config.model },
    license: config.license,
    isWhole: true,
    warnings: warnings.map((message) => ({ message })),
  };
}

/** The model that a file names, in its header or a backup's preamble. */
export function modelInHeader(text: string): ModelId | undefined {
  return readAnyForm(text).model?.id;
}

/** The model to read a file as. A refusal for want of one has the field `model`. */
export function modelFor({ model, lines }: Source, chosen: ModelId | undefined): ModelId {
  const known = chosen ?? model?.id;
  if (known) return known;
  const choices = MODEL_IDS.join(", ");
  if (model)
    refuse(
      `Line ${model.line} names the model ${model.name}, which is not emulated. Choose the nearest of: ${choices}.`,
      "model",
    );
  if (lines.every(({ text }) => text === "")) refuse("The file is empty, or holds no configuration.");
  return refuse(`The file does not name its model. Choose one of: ${choices}.`, "model");
}

function generalWarnings({ model: named, lines }: Source, { model, errors }: Loaded): Warning[] {
  const warnings: Warning[] = [];
  const { label } = MODELS[model];
  if (named && named.id !== model)
    warnings.push({ line: named.line, message: `This file is from a ${named.name}, but is read as a ${label}.` });
  if (lines.every(({ text }) => isBlankOrComment(text)))
    warnings.push({ message: "The file is empty, or holds no commands to apply." });
  const lacking = errors.filter(({ message }) => /^There (is no port \d|are no ports in)|has no slots/.test(message));
  if (lacking.length > 0) {
    const wayOut = MODELS[model].slots > 0 ? "Check the model and the modules in its slots." : "Check the model.";
    warnings.push({
      message: `This ${label} lacks ports that are named on ${count(lacking.length, "line")}. ${wayOut}`,
    });
  }
  return warnings;
}

function report(base: Config, source: Source, run: (base: Config, lines: readonly NumberedLine[]) => Loaded): Imported {
  const loaded = run(base, source.lines);
  const { model, config, applied, kept, errors, spans } = loaded;
  const warnings = [...generalWarnings(source, loaded), ...source.warnings, ...loaded.warnings].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0),
  );
  const errorsIn = (lines: readonly NumberedLine[]) => run(base, lines).errors.length;
  const reordered = errors.length > 0 && reorder(base, source.lines, spans, errorsIn, errors.length);
  return { model, config, applied, kept, errors, warnings, ...(reordered && { reordered }) };
}

/** Reads a configuration onto a new switch: ExtremeWare text, a terminal log, a backup or a JSON export. */
export function importConfig(text: string, options: ImportOptions = {}): Imported {
  const source = readAnyForm(text);
  return report(schema.factory(modelFor(source, options.model), options.license ?? source.license), source, load);
}

const MERGE_NOTE =
  "This is a whole configuration. Merging it adds its settings to the switch's own, and leaves what it does not mention.";

/** Merges a fragment, a change script or a whole configuration into a switch's configuration. */
export function importFragment(base: Config, text: string): Imported {
  const source = readAnyForm(text);
  if (!source.isWhole) return report(base, source, load);
  return report(base, { ...source, warnings: [{ message: MERGE_NOTE }, ...source.warnings] }, mergeWhole);
}

/** Runs lines exactly as they are, such as stored text. With `keepRefused` a refused command is kept: nothing is lost. */
export function importLines(base: Config, lines: readonly string[], keepRefused = false): Imported {
  const numbered = lines.map((text, index) => ({ line: index + 1, text }));
  const { model, config, applied, kept, errors, warnings } = load(base, numbered, { keepRefused });
  return { model, config, applied, kept, errors, warnings };
}
