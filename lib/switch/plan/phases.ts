import { tablesApart, type Config } from "@/lib/config/config";
import type { Feature } from "@/lib/config/feature";
import { PHASES, type Phase, type Planner } from "@/lib/config/planning";
import { Transaction } from "@/lib/config/transaction";
import { schema } from "../features";
import type { Worksheet } from "./worksheet";

interface Entry {
  readonly feature: Feature;
  readonly planner: Planner;
  /** Its place in the order of building. */
  readonly place: number;
}

const PLANNERS: readonly Entry[] = schema.features
  .flatMap((feature) => feature.parts.flatMap((part) => part.planners ?? []).map((planner) => ({ feature, planner })))
  .map(({ feature, planner }, place) => ({ feature, planner, place }));
const WATCHFUL = PLANNERS.filter(({ planner }) => planner.everyRow);

const BY_TABLE = new Map<string, Entry[]>(schema.tables.map(({ id }) => [id, []]));
for (const entry of PLANNERS) BY_TABLE.get(entry.planner.table.id)?.push(entry);

/** The planners that may have something to do, in the order of building. The rest are never visited. */
function plannersBetween(current: Config, target: Config, takesDown: boolean): Entry[] {
  const apart = tablesApart(current, target);
  const entries: Entry[] = [];
  for (const id of apart) for (const entry of BY_TABLE.get(id) ?? []) entries.push(entry);
  for (const entry of takesDown ? WATCHFUL : []) {
    const { table } = entry.planner;
    if (table.size(current) > 0 && !apart.includes(table.id)) entries.push(entry);
  }
  return entries.sort((a, b) => a.place - b.place);
}

/** The target without the rows that must be deleted and made again, and without whatever refers to them. */
function withoutRebuilt(sheet: Worksheet, target: Config): Config {
  const { current } = sheet;
  const tx = new Transaction(target, schema);
  for (const { planner } of plannersBetween(current, target, false)) {
    const { table, rebuilds, displaces } = planner;
    if (!rebuilds && !displaces) continue;
    for (const { from, to } of sheet.changes(table, target)) {
      if (!to) continue;
      const displaced = displaces?.(from, to, target).filter((row) => table.find(current, row)) ?? [];
      if (from && table.find(current, from) && rebuilds?.(from, to, current, target)) displaced.push(to);
      for (const row of displaced) if (table.find(tx, row)) tx.remove(table, row, true);
    }
  }
  return tx.snapshot();
}

function runPhase(sheet: Worksheet, phase: Phase, target: Config, detail: boolean): void {
  const { current } = sheet;
  const takesDown = phase === "delete" || phase === "remove";
  sheet.target = takesDown ? withoutRebuilt(sheet, target) : target;
  sheet.detail = detail && !takesDown;

  /** The planners whose turn comes after this place, the next one last. */
  function agendaAfter(place: number): Entry[] {
    const entries = sheet.detail ? PLANNERS : plannersBetween(current, sheet.target, takesDown);
    const due = entries.filter(
      (entry) => entry.planner.steps[phase] && (takesDown ? entry.place < place : entry.place > place),
    );
    return takesDown ? due : due.reverse();
  }

  let agenda = agendaAfter(takesDown ? Infinity : -1);
  for (let entry = agenda.pop(); entry; entry = agenda.pop()) {
    const { table, everyRow, steps } = entry.planner;
    const coverage = sheet.detail ? "defaults" : takesDown && everyRow ? "stored" : "differing";
    const changes = sheet.changes(table, sheet.target, coverage);
    if (changes.length === 0) continue;

    const written = sheet.steps.length;
    sheet.feature = entry.feature;
    steps[phase]?.(sheet, changes);
    // A command's side effects may have given another table's planners something to do.
    if (sheet.steps.length > written) agenda = agendaAfter(entry.place);
  }
}

/** One round of a plan. */
export function runPhases(sheet: Worksheet, target: Config, detail: boolean): void {
  for (const phase of PHASES) runPhase(sheet, phase, target, detail);
}
