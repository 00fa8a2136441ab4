import type { PortList } from "@/lib/values/ports";
import type { Config, Row } from "./config";
import { group, type Part } from "./feature";
import type { Table } from "./table";

/**
 * A plan runs its phases in this order; `delete` and `remove` go through the features backwards.
 * - `delete`: objects that are going. A deletion takes its settings along, which spares undoing them one by one.
 * - `prepare`: hardware, whose new ports arrive with settings that the next phase may have to undo.
 * - `remove`: memberships, references and switched-on things that are going, and the objects that were still in use.
 * - `build`: everything new or changed.
 * - `activate`: what should start only once the rest is in place, such as a routing protocol.
 */
export const PHASES = ["delete", "prepare", "remove", "build", "activate"] as const;
export type Phase = (typeof PHASES)[number];

/** A plan being made. Each command is run on a copy at once, so planners always see what earlier ones did. */
export interface Planning {
  readonly current: Config;
  /** In `delete` and `remove` it lacks the objects that must be deleted and made again. */
  readonly target: Config;
  /** Write defaults too. */
  readonly detail: boolean;
  /** Nothing else helped: reset whatever differs, to break a deadlock between rules. */
  readonly thorough: boolean;
  /** Adds a command to the plan. One that is refused is left out, and its planner is asked again in the next round. */
  run(command: string): boolean;
  /** The same, over as many lines as the port list needs. */
  runForPorts(ports: PortList, command: (list: string) => string): void;
  /** Names a difference that no command can make. */
  cannot(message: string): void;
}

/** One row on both sides. A side is undefined where the object does not exist; settings give their defaults. */
export interface Change<R = Row> {
  readonly from: R | undefined;
  readonly to: R | undefined;
}

type Step<R> = (plan: Planning, changes: readonly Change<R>[]) => void;

export interface Planner {
  readonly table: Table;
  /** In `delete` and `remove`, also look at rows that do not differ. */
  readonly everyRow?: boolean;
  /** True if no command can turn `from` into `to`: the row is deleted and made again, with all that refers to it. */
  rebuilds?(from: Row, to: Row, current: Config, target: Config): boolean;
  /** The target's rows that must be deleted and made again, though they may not differ, for this one to be made. */
  displaces?(from: Row | undefined, to: Row, target: Config): readonly Row[];
  /** Each is given the rows of the table that differ. */
  readonly steps: Partial<Record<Phase, Step<Row>>>;
  /** The command that renames an object. */
  rename?(from: string, to: string): string;
  /** Why the object cannot take this name, if it cannot. */
  renameFault?(row: Row, name: string): string | false | undefined;
  /** What an object can be recognised by under another name. */
  identity?(row: Row): string | undefined;
}

interface PlannerOptions<R> extends Partial<Record<Phase, Step<R>>> {
  readonly everyRow?: boolean;
  rebuilds?(from: R, to: R, current: Config, target: Config): boolean;
  displaces?(from: R | undefined, to: R, target: Config): readonly R[];
}

/** Plans a table by hand, where `setting`, `entity` and `members` do not fit. */
export function planner<R extends Row>(
  table: Table<string, Row, R>,
  { everyRow, rebuilds, displaces, ...steps }: PlannerOptions<R>,
): Part {
  return { planners: [{ table, everyRow, rebuilds, displaces, steps: steps as Planner["steps"] }] };
}

/** The row as it now stands in the plan, against the same target. */
export function refresh(plan: Planning, table: Table, change: Change): Change {
  const key = change.to ?? change.from;
  const stored = table.find(plan.current, key);
  return {
    from: stored ?? (table.kind === "settings" && change.from ? table.get(plan.current, key) : undefined),
    to: change.to,
  };
}

/** Makes these declarations build one row at a time, so that an export keeps each object's lines together. */
export function rowByRow(table: Table, ...parts: readonly Part[]): Part {
  const joined = group(...parts);
  const build: Step<Row> = (plan, changes) => {
    for (const change of changes)
      for (const { steps } of joined.planners) steps.build?.(plan, [refresh(plan, table, change)]);
  };
  const others = joined.planners.map((each) => ({ ...each, steps: { ...each.steps, build: undefined } }));
  return { ...joined, planners: [...others, { table, steps: { build } }] };
}
