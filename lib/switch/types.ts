import type { Reading } from "@/lib/config/view";
import type { RowOf } from "@/lib/config/table";
import type { FEATURES } from "./features";

type AnyFeature = (typeof FEATURES)[number];

/** The row type of each table, by the table's id. The browser's types come from here. */
export type TableRows = { [T in AnyFeature["tables"][number] as T["id"]]: RowOf<T> };
export type TableId = keyof TableRows;

/** The value of each reading, by its id. */
export type ReadingValues = {
  [R in AnyFeature["readings"][number] as R["id"]]: R extends Reading<string, infer T> ? T : never;
};
export type ReadingId = keyof ReadingValues;
