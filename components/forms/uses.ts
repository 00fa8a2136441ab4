import type { Row } from "@/lib/config/config";
import type { TableSpec } from "@/lib/switch/reference";
import { capitalise } from "@/lib/values/wording";
import type { Tables } from "../draft/tables";

export interface Use {
  /** The table and field that hold the reference. */
  readonly spec: TableSpec;
  readonly field: string;
  readonly text: string;
  /** It stands in the way of a deletion. */
  readonly blocks: boolean;
}

/** What refers to a row: the things that go with it, and those that stand in its way. */
export function usesOf(tables: Tables, table: string, row: Row): Use[] {
  const name = row[tables.specs[table]?.key[0] ?? ""];
  return Object.values(tables.specs).flatMap((spec) =>
    Object.entries(spec.fields).flatMap(([field, { type, onDelete }]) => {
      const target = type.kind === "list" ? type.item : type;
      if (target.kind !== "reference" || target.table !== table) return [];
      const isOwner = spec.kind === "settings" && spec.key.includes(field);
      const view = tables.view(spec.id);
      const users = view.rows.filter((user) => [user[field]].flat().includes(name as string));
      return users.map((user) => ({
        spec,
        field,
        text: capitalise(view.describe(user)),
        blocks: (onDelete ?? (isOwner ? "cascade" : "restrict")) === "restrict",
      }));
    }),
  );
}
