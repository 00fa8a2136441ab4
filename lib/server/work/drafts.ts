import type { Config } from "@/lib/config/config";
import { compileDraft } from "@/lib/switch/draft";
import type { Edit, Operation, Source } from "@/lib/switch/draft/edits";
import { refuse } from "@/lib/values/problem";
import { linesIn, linesOf, sum } from "./size";

type Sources = ReadonlyMap<Source, Config>;

/** Compiles edits, given the revisions and saved areas that they name. */
export function draftOf(running: Config, edits: readonly Edit[], sources: Sources) {
  const stored = (source: Source) => sources.get(source) ?? refuse(`This switch has no revision ${source}.`);
  const { plan, ...draft } = compileDraft(running, edits, stored);
  return { ...draft, commands: plan.steps.map((step) => step.text), impossible: plan.impossible };
}

export function sizeOfDraft(running: Config, edits: readonly Edit[], sources: Sources): number {
  function sizeOf(operation: Operation): number {
    if (operation.op === "script") return linesIn(operation.text) * 2 + linesOf(running);
    if (operation.op === "restore" || operation.op === "undo") return linesOf(running);
    return operation.op === "set" ? operation.keys.length : 1;
  }
  return sum(edits, ({ operations }) => sum(operations, sizeOf)) + sum(sources.values(), linesOf);
}
