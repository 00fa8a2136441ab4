import { command, maybe } from "@/lib/config/command";
import type { Part } from "@/lib/config/feature";
import type { Table } from "@/lib/config/table";
import { vlans } from "../vlans/config";

/** `unconfigure <protocol> {vlan <vlan>}`: empties one VLAN's row of `perVlan`, or all of `tables`. */
export function unconfigureProtocol(word: string, title: string, perVlan: Table, tables: readonly Table[]): Part {
  return command(`unconfigure ${word} {vlan <vlan>}`, {
    help: `Restores the ${title} defaults of one VLAN, or of the whole switch.`,
    args: { vlan: maybe(vlans.ref) },
    run({ config }, { vlan }) {
      if (vlan) return config.remove(perVlan, vlan);
      for (const table of tables) for (const row of table.rows(config)) config.remove(table, row);
    },
  });
}
