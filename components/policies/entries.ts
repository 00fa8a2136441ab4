import type { Row } from "@/lib/config/config";
import type { TableView } from "../draft/tables";

type Entry = Row & { readonly sequence: number };

/** The entries of each policy, by its name, in the order that they are tried. */
export function entriesBy<R extends Entry>({ rows }: TableView<R>, owner: keyof R): (name: string) => R[] {
  return (name) => rows.filter((row) => row[owner] === name).sort((a, b) => a.sequence - b.sequence);
}

export function nextSequence(entries: readonly Entry[], step: number): number {
  return (entries.at(-1)?.sequence ?? 0) + step;
}

/** Whether a draft adds, changes or deletes any of these entries. */
export function anyEdited<R extends Entry>(draft: TableView<R>, ...sides: readonly R[][]): boolean {
  return sides.flat().some((entry) => draft.isEdited(entry));
}
