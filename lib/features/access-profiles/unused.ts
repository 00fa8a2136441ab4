import type { Row } from "@/lib/config/config";
import { check, type Part } from "@/lib/config/feature";
import { usersOf } from "@/lib/config/references";
import type { Table } from "@/lib/config/table";
import { capitalise } from "@/lib/values/wording";
import { staleMention } from "../kept";

/** Finds the policies that nothing applies. One that a kept line names may well be in use, so it is left alone. */
export function unusedCheck(table: Table<string, Row, Row & { name: string }>, keyword: string): Part {
  return check((config, schema) =>
    table
      .rows(config)
      .filter((row) => usersOf(schema, config, table, row).length === 0 && !staleMention(config, row.name))
      .map((row) => ({
        severity: "low",
        title: `${capitalise(table.describe(row))} is not used`,
        reason: "It filters nothing until it is applied. Apply it, or delete it.",
        fix: [`delete ${keyword} ${table.ref.format(row.name)}`],
      })),
  );
}
