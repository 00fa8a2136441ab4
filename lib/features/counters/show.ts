import { textTable } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import { own } from "@/lib/values/own";
import type { PortList } from "@/lib/values/ports";
import { formatClock } from "@/lib/values/time";
import { localTime } from "../clock/config";
import { linkOf } from "../ports/config";
import { monitorsByPort } from "./config";
import {
  COUNTER_HEADINGS,
  COUNTER_NAMES,
  frameSizes,
  NO_TRAFFIC,
  portTraffic,
  SIZE_CLASSES,
  sumOf,
  utilization,
  vlanTraffic,
  type CounterName,
  type Counters,
  type Rates,
} from "./counters";

export const PORT_SCREENS = {
  stats: {
    title: "Port Statistics",
    columns: ["txPackets", "txBytes", "rxPackets", "rxBytes", "rxBroadcast", "rxMulticast"],
  },
  txerrors: {
    title: "Port Tx Error Monitor",
    columns: ["txCollisions", "txLateCollisions", "txDeferred", "txErrors", "txParity"],
  },
  rxerrors: {
    title: "Port Rx Error Monitor",
    columns: ["rxCrc", "rxOversize", "rxUndersize", "rxFragments", "rxJabber", "rxAlignment", "rxLost"],
  },
  collisions: { title: "Port Collision Monitor", columns: ["txCollisions", "txLateCollisions"] },
} as const satisfies Record<string, { title: string; columns: readonly CounterName[] }>;

export function titled(view: View, title: string, table: string): string {
  return `${title.padEnd(54)}${formatClock(localTime(view, view.now))}\n${table}`;
}

const whole = (value: number) => BigInt(Math.floor(value));

export function counterScreen(view: View, which: keyof typeof PORT_SCREENS, ports: PortList): string {
  const { title, columns } = PORT_SCREENS[which];
  const traffic = view.read(portTraffic);
  const rows = ports.map((port) => {
    const { counters } = traffic[port] ?? NO_TRAFFIC;
    return [port, linkOf(view, port).state.toUpperCase(), ...columns.map((name) => whole(counters[name]))];
  });
  return titled(
    view,
    title,
    textTable(["Port", "Link Status", ...columns.map((name) => COUNTER_HEADINGS[name])], rows),
  );
}

export function frameSizeScreen(view: View, ports: PortList): string {
  const sizes = view.read(frameSizes);
  const rows = ports.map((port) => [
    port,
    linkOf(view, port).state.toUpperCase(),
    ...SIZE_CLASSES.map((_, index) => sizes[port]?.[index] ?? 0),
  ]);
  return titled(view, "Receive Packet Statistics", textTable(["Port", "Link Status", ...SIZE_CLASSES], rows));
}

interface Measure {
  readonly name: string;
  readonly headings: readonly string[];
  /** Received, then sent. */
  cells(rates: Rates, speed: number | undefined): (number | string)[];
}

const percent = (share: number) => share.toFixed(2).padStart(6);

const MEASURES: readonly Measure[] = [
  {
    name: "Packets a Second",
    headings: ["Rx pkt/s", "Tx pkt/s"],
    cells: ({ rxPackets, txPackets }) => [Math.round(rxPackets), Math.round(txPackets)],
  },
  {
    name: "Bytes a Second",
    headings: ["Rx byte/s", "Tx byte/s"],
    cells: ({ rxBytes, txBytes }) => [Math.round(rxBytes), Math.round(txBytes)],
  },
  {
    name: "Share of Bandwidth",
    headings: ["  Rx %", "  Tx %"],
    cells: ({ rxBytes, rxPackets, txBytes, txPackets }, speed) => [
      percent(utilization(rxBytes, rxPackets, speed)),
      percent(utilization(txBytes, txPackets, speed)),
    ],
  },
];

/** Printed once, it has all three measures. A live display has one on each `screen`. */
export function utilizationScreen(view: View, ports: PortList, screen?: number): string {
  const only = screen === undefined ? undefined : MEASURES[screen % MEASURES.length];
  const measures = only ? [only] : MEASURES;
  const traffic = view.read(portTraffic);
  const rows = ports.map((port) => {
    const { rates } = traffic[port] ?? NO_TRAFFIC;
    const { state, speed } = linkOf(view, port);
    return [port, state.toUpperCase(), ...measures.flatMap((measure) => measure.cells(rates, speed))];
  });
  const headings = ["Port", "Link Status", ...measures.flatMap((measure) => measure.headings)];
  return titled(view, `Link Utilization Averages${only ? `: ${only.name}` : ""}`, textTable(headings, rows));
}

const VLAN_HEADINGS = [
  "Rx Unicast",
  "Tx Unicast",
  "Rx Mcast",
  "Tx Mcast",
  "Rx Bcast",
  "Tx Bcast",
  "Rx Bytes",
  "Tx Bytes",
];

function vlanCells(counters: Counters): bigint[] {
  const { rxPackets, txPackets, rxMulticast, txMulticast, rxBroadcast, txBroadcast, rxBytes, txBytes } = counters;
  const unicast = [rxPackets - rxMulticast - rxBroadcast, txPackets - txMulticast - txBroadcast].map((each) =>
    Math.max(0, each),
  );
  return [...unicast, rxMulticast, txMulticast, rxBroadcast, txBroadcast, rxBytes, txBytes].map(whole);
}

export function vlanStatsScreen(view: View, names: readonly string[]): string {
  const rows = names.map((name) => {
    const onPorts = Object.values(own(view.read(vlanTraffic), name.toLowerCase()) ?? {});
    return [
      name,
      ...vlanCells(
        sumOf(
          COUNTER_NAMES,
          onPorts.map((traffic) => (traffic ?? NO_TRAFFIC).counters),
        ),
      ),
    ];
  });
  return titled(view, "VLAN Statistics", textTable(["VLAN", ...VLAN_HEADINGS], rows));
}

export function portVlanStatsScreen(view: View, ports: PortList): string {
  const rows = ports.flatMap((port) =>
    monitorsByPort.find(view.config, port).map(({ vlan }) => {
      const { counters } = own(view.read(vlanTraffic), vlan.toLowerCase())?.[port] ?? NO_TRAFFIC;
      return [port, vlan, ...vlanCells(counters)];
    }),
  );
  return titled(view, "Port VLAN Statistics", textTable(["Port", "VLAN", ...VLAN_HEADINGS], rows));
}
