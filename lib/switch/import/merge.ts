import { sameValue, type Config } from "@/lib/config/config";
import { keptTexts } from "@/lib/features/kept/config";
import { schema } from "../features";
import { valueAt, type Cell } from "./effects";
import { load, type Loaded } from "./load";
import type { NumberedLine } from "./report";

/**
 * Merges a whole configuration into a switch. Such a file is written for a new switch, so it creates things that this
 * one may have already. A refused command is no error if the switch ends up with what it would have given a new one.
 */
export function mergeWhole(base: Config, lines: readonly NumberedLine[]): Loaded {
  const decided = new Map<number, Cell[]>();
  const alone = load(schema.factory(base.model, base.license), lines, {
    onApplied: (line, cells) => decided.set(line, cells),
  });
  const known = new Set(keptTexts(base));
  const merged = load(base, lines, { isNew: (text) => !known.has(text) });

  const holds = (cell: Cell) => sameValue(valueAt(alone.config, cell), valueAt(merged.config, cell));
  const errors = merged.errors.filter(({ line, message }) => {
    const cells = decided.get(line);
    if (!cells) return true;
    // A command that only changes a list leaves no cells to compare, so go by the reason for refusing it.
    return cells.length > 0 ? !cells.every(holds) : !/^(There is no|That is not among) /.test(message);
  });
  return { ...merged, errors, applied: merged.applied + merged.errors.length - errors.length };
}
