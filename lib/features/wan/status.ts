import { reading, type View } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";
import { NO_COUNTS, portTraffic } from "../counters/counters";
import { lineOf } from "../ports/alarms";
import { linkOf } from "../ports/config";
import { LINES_OF, wanKindOf, wanLoopbacks, wanPorts } from "./config";

/** Loss of signal, loss of frame and line code violations. */
const RED_ALARMS = ["LOS", "LOF", "LCV"];

function statusOf(view: View, port: Port) {
  const kind = wanKindOf(view.config, port) ?? "t1";
  const { alarms, raised } = lineOf(view, port);
  const { state, speed = 0 } = linkOf(view, port);
  const counters = view.read(portTraffic)[port]?.counters ?? NO_COUNTS;
  const { rxPackets, rxBytes, txPackets, txBytes } = counters;
  return {
    port,
    kind,
    state,
    /** In Mb/s. */
    rate: state === "active" ? speed : 0,
    line: LINES_OF[kind].get(view.config, port),
    loopback: wanLoopbacks.get(view.config, port).mode,
    alarms,
    isRed: alarms.some(({ code }) => RED_ALARMS.includes(code)),
    redAlarms: RED_ALARMS.reduce((sum, code) => sum + (raised[code] ?? 0), 0),
    counters: { rxPackets, rxBytes, txPackets, txBytes },
    damaged: counters.rxCrc + counters.rxAlignment,
    oversized: counters.rxOversize,
  };
}

export const wanStatus = reading("wanStatus", (view) => wanPorts.of(view.config).map((port) => statusOf(view, port)));

export type WanStatus = ReturnType<typeof statusOf>;
