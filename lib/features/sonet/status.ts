import { reading } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";
import { lineOf } from "../ports/alarms";
import { ports } from "../ports/config";
import { sonet, sonetPorts } from "./config";
import { overheadOf, type Overhead } from "./overhead";

const SONET_EVENTS = ["LOS", "LOF", "LOP", "AIS-L", "AIS-P", "RDI-L", "RDI-P", "PLM-P", "SF", "SD"] as const;

export interface Signal extends Overhead {
  readonly bitErrorRate: number;
}

/** What each port that has a signal receives. */
export const receivedSignals = reading("receivedSignals", (): Partial<Record<Port, Signal>> => ({}));

export const sonetStatus = reading("sonetStatus", (view) =>
  sonetPorts.of(view.config).map((port) => {
    const line = lineOf(view, port);
    const alarms = line.alarms.filter(({ level }) => level !== "protocol");
    const signal = alarms.some(({ level }) => level === "line") ? ("down" as const) : ("up" as const);
    return {
      ...sonet.get(view.config, port),
      state: ports.get(view.config, port).enabled ? signal : ("disabled" as const),
      sent: overheadOf(view.config, port),
      received: view.read(receivedSignals)[port] ?? null,
      alarms,
      events: SONET_EVENTS.map((code) => ({ code, count: line.raised[code] ?? 0 })),
    };
  }),
);

export type SonetStatus = ReturnType<typeof sonetStatus.compute>[number];
