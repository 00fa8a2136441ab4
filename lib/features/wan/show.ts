import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import type { Row } from "@/lib/config/config";
import { group } from "@/lib/config/feature";
import { alarmLines } from "../ports/alarms";
import { LINES_OF, PORTS_OF, WAN_KINDS } from "./config";
import { wanStatus, type WanStatus } from "./status";

function configuration({ port, kind, line, state, rate, loopback }: WanStatus): string {
  const values = Object.entries(line as Row).filter(([name]) => name !== "port");
  return `${kind.toUpperCase()} port ${port}\n${labelled([
    ["  Link state", state === "active" ? `active at ${rate} Mb/s` : state],
    ...values.map(
      ([name, value]) =>
        [
          `  ${LINES_OF[kind].field(name).label}`,
          typeof value === "boolean" ? enabledText(value) : `${value}`,
        ] as const,
    ),
    ["  Loopback", loopback],
  ])}`;
}

export function alarmTable(lines: readonly WanStatus[]): string {
  return textTable(
    ["Port", "Link", "Alarm", "Cause"],
    lines.map(({ port, state, isRed, alarms }) => [port, state, isRed ? "Red" : "None", alarmLines(alarms).join("; ")]),
  );
}

export function trafficTable(lines: readonly WanStatus[]): string {
  return textTable(
    ["Port", "Link", "Mb/s", "Rx Packets", "Rx Bytes", "Tx Packets", "Tx Bytes"],
    lines.map(({ port, state, rate, counters: { rxPackets, rxBytes, txPackets, txBytes } }) => [
      port,
      state,
      rate,
      rxPackets,
      rxBytes,
      txPackets,
      txBytes,
    ]),
  );
}

function errorTable(lines: readonly WanStatus[]): string {
  return textTable(
    ["Port", "Red Alarms", "Damaged Frames", "Oversized Frames"],
    lines.map(({ port, redAlarms, damaged, oversized }) => [port, redAlarms, damaged, oversized]),
  );
}

const SCREENS = [
  { words: "alarms {detail}", subject: "alarms", print: alarmTable },
  { words: "errors {detail}", subject: "error counts", print: errorTable },
  { words: "stats {detail}", subject: "rate and traffic", print: trafficTable },
  {
    words: "[configuration | information]",
    subject: "line settings",
    print: (lines: readonly WanStatus[]) => lines.map(configuration).join("\n\n"),
  },
];

export const wanScreens = group(
  ...WAN_KINDS.flatMap((kind) =>
    SCREENS.map(({ words, subject, print }) =>
      show(`show ports {<ports>} ${kind} ${words}`, {
        help: `Shows the ${subject} of ${kind.toUpperCase()} ports.`,
        args: { ports: maybe(PORTS_OF[kind].list) },
        run(view, { ports }) {
          const lines = view
            .read(wanStatus)
            .filter((line) => line.kind === kind && (ports?.includes(line.port) ?? true));
          return lines.length > 0 ? print(lines) : `This switch has no ${kind.toUpperCase()} ports.`;
        },
      }),
    ),
  ),
);
