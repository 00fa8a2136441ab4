import type { View } from "@/lib/config/view";
import { fdb } from "@/lib/features/fdb/table";
import { ipFdb } from "@/lib/features/ip/caches";
import { ifIndexOf } from "@/lib/features/snmp/interfaces";
import { groupBy } from "@/lib/network/memo";
import { EXTREME } from "../oid";
import { table } from "../tree";
import { integer, ipAddress, macAddress } from "../values";
import { FDB_CELLS } from "./bridge";
import { vlanIfIndex } from "./rows";

function numbered<Row>(rows: readonly Row[]): (Row & { sequence: number })[] {
  return rows.map((row, at) => ({ ...row, sequence: at + 1 }));
}

function macRows(view: View) {
  const entries = view.read(fdb).map((entry) => ({ ...entry, ifIndex: vlanIfIndex(view, entry.vlan) }));
  return [...groupBy(entries, ({ ifIndex }) => ifIndex).values()].flatMap(numbered);
}

export const extremeFdbMib = [
  ...table(`${EXTREME}.1.16.1.1`, {
    rows: macRows,
    index: ({ ifIndex, sequence }) => [ifIndex, sequence],
    columns: { 3: FDB_CELLS.address, 4: FDB_CELLS.port, 5: FDB_CELLS.status },
  }),
  ...table(`${EXTREME}.1.16.2.1`, {
    rows: (view: View) => numbered(view.read(ipFdb)),
    index: ({ sequence }) => [sequence],
    columns: {
      2: ({ ip }) => ipAddress(ip),
      3: ({ mac }) => macAddress(mac),
      4: ({ vlan }, view) => integer(vlanIfIndex(view, vlan)),
      5: ({ port }) => integer(ifIndexOf(port)),
    },
  }),
];
