import type { StatisticName } from "@/lib/server/statistics/ports";
import { slotOf } from "@/lib/values/ports";
import type { Answer } from "../api/client";
import { useApi } from "../api/queries";
import type { PortLook } from "../faceplate/Jack";
import { useReading, useSwitch } from "../switch/context";
import { formatPercent } from "../ui/format";

export type PortStatistics = Answer<"GET /api/switches/{name}/ports">[number];

export const RECEIVE_ERRORS = ["rxErrors", "rxLost"] as const;
export const TRANSMIT_ERRORS = ["txCollisions", "txLateCollisions", "txDeferred", "txErrors", "txParity"] as const;

export function total(row: PortStatistics, names: readonly StatisticName[]): number {
  return names.reduce((sum, name) => sum + Number(row[name] ?? 0), 0);
}

export function hasErrors(row: PortStatistics): boolean {
  return total(row, [...RECEIVE_ERRORS, "txLateCollisions", "txErrors"]) > 0;
}

function busiestWay({ utilization: { rx, tx } }: PortStatistics): number | undefined {
  return rx === null && tx === null ? undefined : Math.max(rx ?? 0, tx ?? 0);
}

/** The present statistics of the ports that are physically there. */
export function usePortStatistics(): readonly PortStatistics[] | undefined {
  const { name, live } = useSwitch();
  const ports = useApi("GET /api/switches/{name}/ports", { params: { name }, live: true }).data;
  const slots = useReading("slotStates", { enabled: !live });
  const absent =
    (live ? undefined : slots)?.flatMap(({ slot, state }) => (state === "operational" ? [] : [slot])) ?? [];
  return ports?.filter(({ port }) => !absent.includes(slotOf(port)));
}

export const TRAFFIC_LEGEND = "dot: link · bar: load · corner: errors";

export function trafficLooks(ports: readonly PortStatistics[] | undefined): (port: string) => PortLook {
  const byPort = new Map(ports?.map((row) => [row.port, row]));
  return (port) => {
    const row = byPort.get(port);
    if (!row) return {};
    const load = busiestWay(row);
    const text = [
      row.peer && `to ${row.peer}`,
      row.link === "active" && load !== undefined && `${formatPercent(load)} load`,
      hasErrors(row) && "errors",
    ];
    return { load: (load ?? 0) / 100, alert: hasErrors(row), text: text.filter(Boolean).join(", ") };
  };
}
