import { labelled } from "@/lib/cli/screen";
import { capitalise } from "@/lib/values/wording";
import { alarmLines } from "../ports/alarms";
import type { ApsGroupStatus, ApsSelection } from "./status";

type Pair = [label: string, value: string | number];

function lineText({
  role,
  port,
  active,
  alarms,
  signalFails,
  signalDegrades,
}: ApsGroupStatus["lines"][number]): Pair[] {
  return [
    [`${capitalise(role)} line`, `${port}, ${active ? "active" : "inactive"}`],
    ["  Errors", alarmLines(alarms).join("; ") || "none"],
    ["  BER events", `${signalFails} signal fail, ${signalDegrades} signal degrade`],
  ];
}

function summary(status: ApsGroupStatus): Pair[] {
  const { selection, revertMinutes, changedAt } = status;
  return [
    ["Selected line", selection ? `${selection.active} (${selection.reason})` : (status.active ?? "none")],
    ["Last change", changedAt === null ? "none logged" : new Date(changedAt).toUTCString()],
    ...status.lines.flatMap(lineText),
    ["Working switch", [status.workingSwitch ?? "-", selection?.helloFault].filter(Boolean).join(": ")],
    ["Mode", revertMinutes === null ? "nonrevertive" : `revertive, after ${revertMinutes} minutes`],
    ["Hello timers", `every ${status.helloSeconds} s, failed after ${status.helloMisses} misses`],
    [
      "Authentication",
      `${status.authenticated ? "on" : "off"}, ${selection?.counts.authenticationFailures ?? 0} failures`,
    ],
    ["Lockout", status.lockout ? "on" : "off"],
    ["Force", status.force],
    ["Manual", status.manual],
  ];
}

function details({ counts, sent, received }: ApsSelection): Pair[] {
  const { byWorking, byProtection, byFarEnd, byCommand } = counts;
  return [
    ["Line switches", byWorking + byProtection + byFarEnd + byCommand],
    ["  By working switch", byWorking],
    ["  By protection switch", byProtection],
    ["  By the far end", byFarEnd],
    ["  By command", byCommand],
    ["Hello failures", counts.helloFailures],
    ["Transmitted K1 K2", sent],
    ["Received K1 K2", received ?? "no signal"],
  ];
}

export function apsScreen(status: ApsGroupStatus, detail: boolean): string {
  const more = detail && status.protection && status.selection ? details(status.selection) : [];
  const pairs = [...summary(status), ...more].map(([label, value]): Pair => [`  ${label}`, value]);
  return `APS group ${status.group}\n${labelled(pairs)}`;
}
