import { ipAddress } from "@/lib/cli/address-types";
import { oneOf } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { reading, SEVERITIES, type LogEntry, type Severity } from "@/lib/config/view";
import { formatLogTime } from "@/lib/values/time";
import { localTime } from "../clock/config";

export const severity = oneOf(...SEVERITIES);

const facility = oneOf("local0", "local1", "local2", "local3", "local4", "local5", "local6", "local7");

export const logging = settings("logging", {
  noun: "logging settings",
  fields: {
    display: onOffField("Show messages on the console port", false),
    displaySeverity: field(severity, "Least severity shown on the console port", "critical"),
    syslog: onOffField("Send messages to syslog hosts", false),
  },
});

export const syslogHosts = entries("syslogHosts", {
  noun: "syslog host",
  key: { address: required(ipAddress, "IP address"), facility: required(facility, "Facility") },
  fields: { severity: field(severity, "Least severity sent", "debug", { hint: "With debug, every message is sent." }) },
});

export function isAtLeast(entry: Pick<LogEntry, "severity">, least: Severity): boolean {
  return SEVERITIES.indexOf(entry.severity) <= SEVERITIES.indexOf(least);
}

/** The syslog hosts that a message is meant for. */
export function syslogTargets(config: Config, entry: Pick<LogEntry, "severity">): RowOf<typeof syslogHosts>[] {
  if (!logging.get(config).syslog) return [];
  return syslogHosts.rows(config).filter((host) => isAtLeast(entry, host.severity));
}

export interface LoggedEvent extends Omit<LogEntry, "confidential"> {
  /** `at` on the switch's own clock. */
  readonly shownAt: number;
  /** The same, as the log prints it. */
  readonly time: string;
}

/** The log as far as the viewer may see it, newest first. */
export const eventLog = reading("eventLog", (view): LoggedEvent[] =>
  view.log.toReversed().map(({ at, severity, subsystem, message }) => ({
    at,
    shownAt: localTime(view, at),
    time: formatLogTime(localTime(view, at)),
    severity,
    subsystem,
    message,
  })),
);
