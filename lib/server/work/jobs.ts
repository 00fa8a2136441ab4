import { readStored, readSwitch } from "@/lib/store/texts";
import { findRisks } from "@/lib/switch/checks";
import { exportText } from "@/lib/switch/export";
import { bundleAlone, readingAlone } from "./alone";
import { draftOf, sizeOfDraft } from "./drafts";
import { diffOf, exportedJson, keyedTables, previewImport } from "./files";
import { newSwitchesOf, newSwitchOf, configFor } from "./new-switches";
import { linesIn, linesOf, rowsIn, sum } from "./size";
import { prepareApart, prepareDownload, prepareRevert, sizeOfBatches } from "./updates";

export interface Job<Args extends unknown[], Result> {
  run(...args: Args): Result;
  size(...args: Args): number;
}

function job<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
  size: NoInfer<(...args: Args) => number>,
): Job<Args, Result> {
  return { run, size };
}

/** Work that may be long. Each is a pure function of plain data, so either thread can do it. */
export const JOBS = {
  exportText: job(exportText, (...[config, options]) => linesOf(config) * (options?.detail ? 4 : 1)),
  exportedJson: job(exportedJson, rowsIn),
  keyedTables: job(keyedTables, (config) => rowsIn(config) / 4),
  findRisks: job(findRisks, rowsIn),
  // Comparing lines takes the square of their number.
  diffOf: job(diffOf, (from, to) => (rowsIn(from) + rowsIn(to)) * 10),
  previewImport: job(previewImport, (file, into) => linesIn(file.base64 ?? file.text) * 4 + rowsIn(into)),
  configFor: job(configFor, ({ config }) => linesIn(config)),
  newSwitchOf: job(newSwitchOf, (_name, config) => linesOf(config) * 2),
  newSwitchesOf: job(newSwitchesOf, ({ switches }) => sum(switches, ({ config }) => 200 + linesIn(config) * 3)),
  draftOf: job(draftOf, sizeOfDraft),
  readStored: job(readStored, (_hardware, text) => linesIn(text)),
  readSwitch: job(readSwitch, ({ running, areas }) => linesIn(running) + sum(areas, ({ text }) => linesIn(text))),
  readingAlone: job(readingAlone, ({ config }) => rowsIn(config)),
  bundleAlone: job(bundleAlone, ({ config }) => linesOf(config) * 10),
  prepareApart: job(prepareApart, sizeOfBatches),
  prepareDownload: job(prepareDownload, ({ state }, config) => linesOf(state.config) + linesOf(config) * 2),
  prepareRevert: job(prepareRevert, ({ state }, config) => linesOf(state.config) + linesOf(config)),
};

export type JobName = keyof typeof JOBS;
export type ArgsOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]["run"]>;
export type ResultOf<Name extends JobName> = ReturnType<(typeof JOBS)[Name]["run"]>;

export function jobNamed<Name extends JobName>(name: Name): Job<ArgsOf<Name>, ResultOf<Name>> {
  return JOBS[name] as unknown as Job<ArgsOf<Name>, ResultOf<Name>>;
}
