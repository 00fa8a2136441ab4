import { integer, keywords, oneOf, onOff, text } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import { instant } from "../clock/config";

const alarmLevel = keywords({
  log: "log",
  traps: "traps",
  "card-down": "card-down",
  "system-down": "system-down",
  default: "log",
});

export const diagnostics = settings("diagnostics", {
  noun: "diagnostics settings",
  fields: {
    atBoot: field(onOff, "Run diagnostics at every boot", false),
    healthCheck: onOffField("System health check", true),
    alarmLevel: field(alarmLevel, "Alarm level", "log", {
      hint: "A failed check is logged; traps also sends a trap, and the others then turn off the module or the system.",
    }),
    recoveryTries: optional(integer(0, 255, "tries"), "Auto-recovery", {
      hint: "Resets a faulty module this many times, in place of an alarm. Empty to use the alarm level.",
    }),
  },
});

/** The last run of each test on each part. */
export const diagnosticRuns = entries("diagnosticRuns", {
  noun: "diagnostics run",
  key: {
    part: required(text(16), "Part"),
    test: required(oneOf("normal", "extended", "packet-memory"), "Test"),
  },
  fields: {
    module: optional(text(16), "Module"),
    ranAt: optional(instant, "Last run"),
    waiting: onOffField("Runs at the next reboot", false),
  },
});
