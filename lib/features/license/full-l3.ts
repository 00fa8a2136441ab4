import { sameRow } from "@/lib/config/config";
import { group, rule, type Part } from "@/lib/config/feature";
import type { Table } from "@/lib/config/table";

/**
 * Reserves a feature's tables for the Full L3 licence. A Basic switch refuses any row that the factory would not have,
 * and so still accepts the commands that only restate defaults.
 */
export function needsFullL3(what: string, tables: readonly Table[]): Part {
  return group(
    ...tables.map((table) =>
      rule(table, (row, { license, model }) => {
        if (license === "fullL3") return undefined;
        const isFactory = table.options.factory?.(model).some((values) => sameRow(table.make(values), row));
        return (
          !isFactory &&
          `${what} needs the Full L3 licence, and this switch has Basic. Enter its key with "enable license fullL3 <key>".`
        );
      }),
    ),
  );
}
