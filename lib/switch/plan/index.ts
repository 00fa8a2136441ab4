import { changedKeys, changedTables, tablesApart, withTablesOf, type Config } from "@/lib/config/config";
import { keptLines } from "@/lib/features/kept/config";
import { MODELS } from "@/lib/hardware/models";
import { refuse } from "@/lib/values/problem";
import { count } from "@/lib/values/wording";
import { schema } from "../features";
import { changesAt } from "./changes";
import { runPhases } from "./phases";
import { findRenames, renameFirst, runRename, type Rename } from "./renames";
import { Worksheet, type Step } from "./worksheet";

export interface Plan {
  readonly steps: readonly Step[];
  /** The differences that no command can make, each as a sentence. */
  readonly impossible: readonly string[];
  /** What the steps give. It equals the target unless something is impossible. */
  readonly result: Config;
}

export interface PlanOptions {
  /** Renames made in a form. Others are recognised where they can be. */
  readonly renames?: readonly Rename[];
  /** Restate defaults too. */
  readonly detail?: boolean;
}

/** A refused command waits for the next round. Chains longer than this do not occur between valid configurations. */
const MAX_ROUNDS = 40;
const MAX_THOROUGH_ROUNDS = 3;

function distance(sheet: Worksheet, target: Config): number {
  return tablesApart(sheet.current, target).reduce(
    (sum, id) => sum + sheet.differingKeys(schema.table(id), target).length,
    0,
  );
}

interface Attempt {
  readonly steps: number;
  readonly config: Config;
  readonly distance: number;
  readonly refusals: readonly string[];
}

/** Goes through the phases until the target is reached, or neither patience nor force brings it closer. */
function converge(sheet: Worksheet, target: Config, detail: boolean): Attempt {
  let best: Attempt | undefined;
  let thoroughRounds = 0;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const stepsBefore = sheet.steps.length;
    sheet.refusals.clear();
    runPhases(sheet, target, detail && round === 0);
    const now = {
      steps: sheet.steps.length,
      config: sheet.current.snapshot(),
      distance: distance(sheet, target),
      refusals: [...sheet.refusals],
    };
    const isStalled = now.steps === stepsBefore;
    if (!best || now.distance < best.distance || (thoroughRounds === 0 && isStalled)) best = now;
    if (now.distance === 0 || (isStalled && ++thoroughRounds > MAX_THOROUGH_ROUNDS)) break;
    sheet.thorough = isStalled;
  }
  return best as Attempt;
}

function describeRest(result: Config, target: Config): string[] {
  return changedTables(result, target).flatMap((id) => {
    const table = schema.table(id);
    return changesAt(table, result, target, changedKeys(result, target, id)).map(({ from, to }) => {
      const row = table.describe(from ?? to ?? {});
      if (!from || !to) return `No command can ${from ? "remove" : "add"} ${row}.`;
      const labels = Object.keys(table.fields)
        .filter((name) => `${from[name]}` !== `${to[name]}`)
        .map((name) => table.field(name).label);
      return `No command can make this change to ${row}: ${labels.join(", ")}.`;
    });
  });
}

/**
 * The ordered commands that turn one configuration into another. It is the only compiler: a form submit, an export, an
 * undo and a restore are all plans.
 */
export function plan(from: Config, to: Config, options: PlanOptions = {}): Plan {
  if (from.model !== to.model)
    refuse(`No commands turn a ${MODELS[from.model].label} into a ${MODELS[to.model].label}.`);
  const sheet = new Worksheet(from, to);
  const keptChanges = changedKeys(from, to, keptLines.id).length;
  if (keptChanges > 0)
    sheet.cannot(`The kept lines differ in ${count(keptChanges, "place")}. No command adds or removes a kept line.`);
  if (from.license !== to.license)
    sheet.cannot(to.license === "basic" ? "No command drops a licence." : "The Full L3 licence needs its key.");

  const modelled = keptChanges > 0 ? withTablesOf(to, from, [keptLines.id]) : to;
  const { target, later } = renameFirst(sheet, modelled, findRenames(from, to, options.renames));
  const reached = converge(sheet, target, options.detail ?? false);
  const rest = reached.distance > 0 ? describeRest(reached.config, target) : [];

  const finish = new Worksheet(reached.config, to);
  for (const rename of later) runRename(finish, rename);
  return {
    steps: [...sheet.steps.slice(0, reached.steps), ...finish.steps],
    impossible: [...sheet.impossible, ...(rest.length > 0 ? [...reached.refusals, ...rest] : []), ...finish.refusals],
    result: finish.current.snapshot(),
  };
}
