import { labelled } from "@/lib/cli/screen";
import { alarmLines } from "../ports/alarms";
import type { Overhead } from "./overhead";
import type { SonetStatus } from "./status";

function overheadText({ sectionTrace, pathTrace, signalLabel }: Overhead): string {
  return `J0 "${sectionTrace}"  J1 "${pathTrace}"  C2 0x${signalLabel}`;
}

export function sonetScreen(status: SonetStatus, detail: boolean): string {
  const { received } = status;
  const [event = "None", ...moreEvents] = alarmLines(status.alarms);
  const summary: [string, string | number][] = [
    ["  Port state", status.state],
    ["  Framing", status.framing.toUpperCase()],
    ["  Clock source", status.clocking],
    ["  Loopback", status.loop],
    ["  Signal fail threshold", `10^-${status.signalFail}`],
    ["  Signal degrade threshold", `10^-${status.signalDegrade}`],
    ["  Section trace byte", status.sectionByte],
    ["  Section trace string", `"${status.sectionTrace}"`],
    ["  Path trace", status.pathTrace ? `"${status.pathTrace}"` : "default"],
    ["  Signal label", status.signalLabel ? `0x${status.signalLabel}` : "auto"],
    ["  Transmitted", overheadText(status.sent)],
    ["  Received", received ? overheadText(received) : "nothing"],
    ["  Active events", event],
    ...moreEvents.map((line): [string, string] => ["", line]),
  ];
  const statistics: [string, string | number][] = [
    ["  Bit error rate", received ? received.bitErrorRate.toExponential(1) : "no signal"],
    ...status.events.map(({ code, count }): [string, number] => [`  ${code} events`, count]),
  ];
  return `SONET port ${status.port}\n${labelled(detail ? [...summary, ...statistics] : summary)}`;
}
