import type { Row } from "@/lib/config/config";
import { group, type Part } from "@/lib/config/feature";
import type { ValuesOf } from "@/lib/config/field";
import { setting, toggle } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import type { VMAN_FIELDS } from "./config";

type Vman = ValuesOf<typeof VMAN_FIELDS>;

/** The commands for a table that has `VMAN_FIELDS`. `target` ends each one, as `ports <port>` does. */
export function vmanCommands<R extends Row & Vman>(typed: Table<string, Row, R>, target: string): Part {
  const table = typed as Table as Table<string, Row, Vman>;
  return group(
    toggle(table, "termination", `vman termination ${target}`, {
      help: "Ends a vMAN tunnel at a WAN link, so that frames cross it without the tunnel's tag.",
    }),
    setting(table, `configure dot1q ethertype <ethertype> ${target}`, {
      help: "Gives a WAN link an 802.1Q EtherType of its own.",
      unset: `unconfigure dot1q ethertype ${target}`,
      appliesTo: (row) => row.ethertype !== null,
    }),
  );
}
