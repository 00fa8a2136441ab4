import type { View } from "@/lib/config/view";
import { frameSizes, type CounterName } from "@/lib/features/counters/counters";
import { linkOf } from "@/lib/features/ports/config";
import { rmon } from "@/lib/features/rmon/config";
import { ifIndexOf } from "@/lib/features/snmp/interfaces";
import type { Port } from "@/lib/values/ports";
import { DOT3_ENTRY, ETHER_STATS_ENTRY, IF_ENTRY } from "../oid";
import { table } from "../tree";
import { counter32, integer, objectId, octets } from "../values";
import { byPort, countOf, ethernetPorts } from "./rows";

const DUPLEX = { unknown: 1, half: 2, full: 3 };
const VALID = 1;

function sumOf(...names: CounterName[]) {
  return (port: Port, view: View) => counter32(countOf(view, port, ...names));
}

const dot3StatsTable = table(DOT3_ENTRY, {
  rows: ethernetPorts,
  index: byPort,
  columns: {
    1: (port) => integer(ifIndexOf(port)),
    2: sumOf("rxAlignment"),
    3: sumOf("rxCrc"),
    7: sumOf("txDeferred"),
    8: sumOf("txLateCollisions"),
    13: sumOf("rxOversize"),
    19: (port, view) => integer(DUPLEX[linkOf(view, port).duplex ?? "unknown"]),
  },
});

function sizeClass(index: number) {
  return (port: Port, view: View) => counter32(view.read(frameSizes)[port]?.[index] ?? 0);
}

/** RMON counts what a port receives. */
const etherStatsTable = table(ETHER_STATS_ENTRY, {
  rows: (view: View) => (rmon.get(view.config).enabled ? ethernetPorts(view) : []),
  index: byPort,
  columns: {
    1: (port) => integer(ifIndexOf(port)),
    2: (port) => objectId(`${IF_ENTRY}.1.${ifIndexOf(port)}`),
    3: sumOf("rxLost"),
    4: sumOf("rxBytes"),
    5: sumOf("rxPackets"),
    6: sumOf("rxBroadcast"),
    7: sumOf("rxMulticast"),
    8: sumOf("rxCrc", "rxAlignment"),
    9: sumOf("rxUndersize"),
    10: sumOf("rxOversize"),
    11: sumOf("rxFragments"),
    12: sumOf("rxJabber"),
    13: sumOf("txCollisions"),
    14: sizeClass(0),
    15: sizeClass(1),
    16: sizeClass(2),
    17: sizeClass(3),
    18: sizeClass(4),
    19: sizeClass(5),
    20: () => octets("monitor"),
    21: () => integer(VALID),
  },
});

export const ethernetMib = [...dot3StatsTable, ...etherStatsTable];
