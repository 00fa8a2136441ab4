import { changedKeys, rowsOf, type Config, type Row } from "@/lib/config/config";
import type { Planner } from "@/lib/config/planning";
import { renameObject } from "@/lib/config/references";
import { Transaction } from "@/lib/config/transaction";
import { compareNatural } from "@/lib/values/names";
import { schema } from "../features";
import type { Worksheet } from "./worksheet";

export interface Rename {
  readonly table: string;
  readonly from: string;
  readonly to: string;
}

const RENAMERS = schema.features
  .flatMap((feature) => feature.parts.flatMap((part) => part.planners ?? []))
  .filter((planner) => planner.rename);

function renamesIn({ table, identity }: Planner, from: Config, to: Config, known: readonly Rename[]): Rename[] {
  const keys = changedKeys(from, to, table.id).sort(compareNatural);
  if (keys.length === 0) return [];
  const differing = (config: Config) => {
    const rows = rowsOf(config, table.id);
    return new Map(keys.filter((key) => rows.has(key)).map((key) => [key, rows.get(key) as Row]));
  };
  const [olds, news] = [differing(from), differing(to)];
  const renames: Rename[] = [];

  function pair(old: Row | undefined, next: Row | undefined): void {
    if (!old || !next || table.options.permanent?.(old) !== table.options.permanent?.(next)) return;
    olds.delete(table.keyOf(old));
    news.delete(table.keyOf(next));
    if (old.name !== next.name) renames.push({ table: table.id, from: `${old.name}`, to: `${next.name}` });
  }

  function pairByIdentity(wanted: (row: Row) => boolean): void {
    if (olds.size === 0 || news.size === 0) return;
    const byIdentity = new Map([...news.values()].filter(wanted).map((row) => [identity?.(row), row]));
    byIdentity.delete(undefined);
    for (const old of [...olds.values()].filter(wanted)) {
      const next = byIdentity.get(identity?.(old));
      if (next && news.has(table.keyOf(next))) pair(old, next);
    }
  }

  pairByIdentity((row) => table.options.permanent?.(row) ?? false);
  for (const rename of known)
    if (rename.table === table.id) pair(olds.get(table.keyOf(rename.from)), news.get(table.keyOf(rename.to)));
  for (const [key, old] of olds) pair(old, news.get(key));
  pairByIdentity(() => true);
  return renames;
}

/** The objects that are in both configurations under different names: those `known` to be, and those that look it. */
export function findRenames(from: Config, to: Config, known: readonly Rename[] = []): Rename[] {
  const apart = RENAMERS.filter(({ table }) => rowsOf(from, table.id) !== rowsOf(to, table.id));
  return apart.flatMap((planner) => renamesIn(planner, from, to, known));
}

export function runRename(sheet: Worksheet, { table, from, to }: Rename): boolean {
  return sheet.run(RENAMERS.find((planner) => planner.table.id === table)?.rename?.(from, to) ?? "");
}

/** Why no command can make this rename, if none can. */
export function renameFault(config: Config, { table, from, to }: Rename): string | false | undefined {
  const planner = RENAMERS.find((each) => each.table.id === table);
  return planner?.renameFault?.(planner.table.get(config, from), to);
}

export function spareName(...configs: Config[]): string {
  let number = 1;
  while (configs.some((config) => schema.objectNamed(config, `renaming${number}`))) number++;
  return `renaming${number}`;
}

/**
 * Makes the renames that can be made at once. The rest must wait for their names to come free: they are returned, with
 * a target in which those objects still go by the names that they have meanwhile.
 */
export function renameFirst(
  sheet: Worksheet,
  to: Config,
  renames: readonly Rename[],
): { target: Config; later: Rename[] } {
  const target = new Transaction(to, schema);
  const later: Rename[] = [];
  for (let pending = renames; pending.length > 0;) {
    const blocked = pending.filter((rename) => !runRename(sheet, rename));
    const [waiting] = blocked;
    if (waiting && blocked.length === pending.length) {
      const meanwhile = schema.objectNamed(target, waiting.from) ? spareName(sheet.current, target) : waiting.from;
      if (meanwhile !== waiting.from) runRename(sheet, { ...waiting, to: meanwhile });
      renameObject(target, schema.table(waiting.table), waiting.to, meanwhile);
      later.push({ ...waiting, from: meanwhile });
      blocked.shift();
    }
    pending = blocked;
  }
  return { target: target.snapshot(), later };
}
