import type { ReadingValues } from "@/lib/switch/types";
import { useDraft } from "../draft/DraftProvider";
import { useDraftReading } from "../draft/readings";
import { useTable } from "../draft/tables";
import { moveBefore, moveDown, nextPrecedence } from "./order";

export type OrderedRule = ReadingValues["accessListOrder"][number];

/** The draft's rules in the order that the switch would try them, and the edits that change that order. */
export function useRules() {
  const { stage, isPlanning } = useDraft();
  const table = useTable("accessLists");
  const rules = useDraftReading("accessListOrder");
  const ranked = (rules ?? []).flatMap(({ name, precedence }) => (precedence === null ? [] : [{ name, precedence }]));
  const type = table.spec.fields.precedence?.type;
  const max = type?.kind === "integer" ? type.max : Infinity;

  function renumber(label: string, changes: typeof ranked): void {
    // Numbers worked out from an order that is about to change could clash.
    if (isPlanning || ranked.some((rule) => table.find(rule)?.precedence !== rule.precedence)) return;
    stage(
      label,
      changes.map(({ name, precedence }) => ({
        op: "set",
        table: "accessLists",
        keys: [{ name }],
        values: { precedence },
      })),
    );
  }

  const places = new Map(ranked.map(({ name }, index) => [name, index]));
  return {
    rules,
    nextPrecedence: nextPrecedence(ranked, max),
    /** The rule with the next lower or higher precedence. */
    neighbour: (name: string, offset: -1 | 1) => ranked[(places.get(name) ?? NaN) + offset]?.name,
    moveBefore: (name: string, target: string) =>
      renumber(`Move access list ${name} before ${target}`, moveBefore(ranked, name, target)),
    moveDown: (name: string) => renumber(`Move access list ${name} down`, moveDown(ranked, name, max)),
  };
}
