import type { ActionContext } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { refuse } from "@/lib/values/problem";
import { count } from "@/lib/values/wording";
import { parseLine, verbOf } from "./grammar";
import { decodeFile, importConfig, importFragment, splitLines, type ImportReport } from "./import";

const MOST_LISTED = 20;

interface Downloaded {
  readonly config: Config;
  /** What to tell whoever asked for it. */
  readonly summary: string;
  /** The file's own `save` commands, which an import leaves out. */
  readonly saves: readonly ((context: ActionContext) => string | void)[];
}

function listed(lines: readonly string[]): string[] {
  const more = lines.length - MOST_LISTED;
  return more > 0 ? [...lines.slice(0, MOST_LISTED), `and ${more} more`] : [...lines];
}

function refuseFaulty({ applied, kept, errors }: ImportReport, incremental: boolean): void {
  if (errors.length > 0) {
    const faults = listed(errors.map(({ line, text, message }) => `Line ${line}: ${message} (${text})`));
    refuse([`The file has ${count(errors.length, "error")}, so nothing was changed.`, ...faults].join("\n"));
  }
  if (!incremental && applied + kept.length === 0)
    refuse('The file holds no commands, so nothing was changed. "unconfigure switch" restores the factory defaults.');
}

/** Reads a downloaded file as an import does, onto the running configuration or a new switch. Any error refuses it all. */
export function readDownload(running: Config, bytes: Uint8Array, incremental: boolean): Downloaded {
  const text = decodeFile(bytes);
  const { model, license } = running;
  const imported = incremental ? importFragment(running, text) : importConfig(text, { model, license });
  refuseFaulty(imported, incremental);

  const { config, applied, kept, warnings } = imported;
  const lines = splitLines(text);
  const saves: Downloaded["saves"][number][] = [];
  const notes = kept.map(({ line }) => `Line ${line}: Kept, not modelled.`);
  // The import warns of each command that it passes over. Going by that, a row of a banner is never taken for one.
  for (const { line, message } of warnings) {
    const typed = lines[(line ?? 0) - 1] ?? "";
    const parsed = verbOf(typed) === "save" ? parseLine(typed, config) : undefined;
    if (parsed?.ok) saves.push((context) => parsed.phrase.run(context, parsed.args));
    else notes.push(line === undefined ? message : `Line ${line}: ${message}`);
  }
  const summary = [`Applied ${count(applied, "command")}.`, ...listed(notes.map((note) => `WARNING: ${note}`))];
  return { config, saves, summary: summary.join("\n") };
}
