import { action } from "@/lib/config/command";
import type { Config, Row } from "@/lib/config/config";
import { check, feature, group, type Finding, type Part } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import { portList } from "../slots/port-types";
import { e1Lines, LINES_OF, t1Lines, t3Lines, WAN_KINDS, wanLoopbacks, wanVmans, type WanKind } from "./config";
import { loopbacks } from "./loopback";
import { restartLinks } from "./restart";
import { wanScreens } from "./show";
import { wanStatus } from "./status";
import { vmanCommands } from "./vman";

export const WAN_CHASSIS = `configure slot 1 module wm4t1
  configure slot 2 module wm4e1
  configure slot 3 module wm1t3
  configure slot 4 module gm4x`;

function lineSetting(kind: WanKind, words: string, help: string): Part {
  return setting(LINES_OF[kind] as Table<string, Row, Row>, `configure ports <port> ${kind} ${words}`, { help });
}

const commonSettings = (kind: WanKind) =>
  group(
    lineSetting(kind, "framing <framing>", "Chooses a line's framing."),
    lineSetting(kind, "clocksource <clockSource>", "Times a port by its own clock, or by the signal that it receives."),
    lineSetting(kind, "snmp alert <snmpAlerts>", "Reports a line's alarms to the SNMP trap receivers, or not."),
  );

function t1Risks(config: Config): Finding[] {
  const findings: Finding[] = [];
  for (const { port, framing, yellow, fdl, loopDetection } of t1Lines.rows(config)) {
    if (framing === "sf" && yellow !== "off") {
      findings.push({
        severity: "medium",
        title: `Port ${port} has yellow alarms on under SF framing`,
        reason: "Ordinary data can look like a yellow alarm in SF frames.",
        fix: [`configure ports ${port} t1 yellow off`],
      });
    }
    if (loopDetection === "inband" && (fdl !== "att" || framing === "sf")) {
      findings.push({
        severity: "low",
        title: `Port ${port} cannot detect inband loopback requests`,
        reason: "That needs ESF framing and the ATT facility data link.",
      });
    }
  }
  return findings;
}

export const wanFeature = feature({
  id: "wan",
  title: "T1, E1 and T3 lines",
  tables: [t1Lines, e1Lines, t3Lines, wanLoopbacks, wanVmans],
  readings: [wanStatus],
  examples: [{ model: "alpine3808", script: WAN_CHASSIS }],
  parts: [
    ...WAN_KINDS.map(commonSettings),
    lineSetting("t1", "linecoding <lineCoding>", "Chooses how bits are coded on a T1 line."),
    lineSetting("t1", "cablelength <cableLength>", "Sets the transmitter's level, in feet of cable or in db."),
    lineSetting("t1", "fdl <fdl>", "Chooses the standard by which ESF frames report on the line."),
    lineSetting("t1", "lbdetect <loopDetection>", "Lets a pattern in the data put the port into loopback."),
    lineSetting("t1", "yellow <yellow>", "Chooses whether a port detects and sends yellow alarms."),
    lineSetting("e1", "timeslots <timeslots>", "Chooses the timeslots that carry data."),
    lineSetting("e1", "receivergain <receiverGain>", "Sets the receiver's sensitivity: -12 db or -43 db."),
    lineSetting("t3", "cablelength <cableLength>", "Sets the transmitter's level: 249 feet or 900 feet."),
    loopbacks,
    vmanCommands(wanVmans, "ports <port>"),
    action("restart ports <ports>", {
      help: "Negotiates links anew, and says what keeps any of them down.",
      args: { ports: portList },
      run: (context, { ports }) => restartLinks(context, ports),
    }),
    wanScreens,
    check(t1Risks),
  ],
});
