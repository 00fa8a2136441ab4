import { keywords, oneOf } from "@/lib/cli/basic-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { action, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, rule, type Finding } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import type { RowOf } from "@/lib/config/table";
import type { View } from "@/lib/config/view";
import { count, onOff } from "@/lib/values/wording";
import { slotNumber } from "../slots/config";
import { diagnosticRuns, diagnostics } from "./config";
import { diagnosticResults, EMULATED, requireBlackDiamond, slotPart, testCore, testSlot } from "./runs";

function runsScreen(view: View, wanted: (run: RowOf<typeof diagnosticRuns>) => boolean): string {
  const rows = view
    .read(diagnosticResults)
    .filter(wanted)
    .map(({ part, module, test, time, waiting }) => [
      part,
      module?.toUpperCase() ?? "",
      test,
      `${time ?? "Never"}${waiting ? " (due at the next reboot)" : ""}`,
    ]);
  const table = rows.length > 0 ? textTable(["Part", "Module", "Test", "Last Run"], rows) : "No diagnostics have run.";
  return `${table}\n${EMULATED}`;
}

function settingsScreen({ config }: View): string {
  const { atBoot, healthCheck, alarmLevel, recoveryTries } = diagnostics.get(config);
  const response =
    recoveryTries === null ? `alarm-level ${alarmLevel}` : `auto-recovery, ${count(recoveryTries, "try", "tries")}`;
  return labelled([
    ["Diagnostics at boot", onOff(atBoot)],
    ["System health check", enabledText(healthCheck)],
    ["On a failed check", response],
  ]);
}

function healthCheckRisks(config: Config): Finding[] {
  const { healthCheck, alarmLevel } = diagnostics.get(config);
  if (!healthCheck) {
    const reason = "A failing module or backplane can then corrupt packets without a message in the log.";
    return [{ severity: "low", title: "The system health check is off", reason, fix: ["enable sys-health-check"] }];
  }
  if (alarmLevel !== "system-down") return [];
  const reason = "One faulty module then stops all traffic. Unless another switch takes over, use card-down or traps.";
  return [{ severity: "low", title: "A failed health check turns the whole switch off", reason }];
}

export const diagnosticsFeature = feature({
  id: "diagnostics",
  title: "Diagnostics and health check",
  tables: [diagnostics],
  state: [diagnosticRuns],
  readings: [diagnosticResults],
  parts: [
    setting(diagnostics, "configure diagnostics <atBoot>", { help: "Runs diagnostics at every boot, or does not." }),
    setting(diagnostics, "configure sys-health-check [auto-recovery <recoveryTries> | alarm-level <alarmLevel>]", {
      help: "Chooses what follows a failed health check: resetting the module, or an alarm. Each replaces the other.",
    }),
    rule(
      diagnostics,
      ({ alarmLevel, recoveryTries }) =>
        recoveryTries !== null &&
        alarmLevel !== "log" &&
        "Auto-recovery takes the place of an alarm level. Clear it, or set the alarm level back to log.",
      "recoveryTries",
    ),
    toggle(diagnostics, "healthCheck", "sys-health-check", {
      help: "Tests the backplane, the CPU and the modules while the switch runs.",
    }),
    action("run diagnostics <test> {{slot} [<slot> | <msm>]}", {
      help: "Tests a BlackDiamond's module or MSM, or the whole of another switch. The master MSM waits for a reboot.",
      args: {
        test: oneOf("normal", "extended"),
        slot: maybe(slotNumber),
        msm: maybe(keywords({ "msm-a": "MSM-A", "msm-b": "MSM-B" })),
      },
      run: (context, { test, slot, msm }) =>
        slot === undefined ? testCore(context, msm, test) : testSlot(context, slot, test),
    }),
    action("run diagnostics packet-memory slot <slot>", {
      help: "Scans the packet memory of a BlackDiamond's module.",
      args: { slot: slotNumber },
      run: (context, { slot }) => testSlot(context, slot, "packet-memory"),
    }),
    show("show diagnostics {slot <slot>}", {
      help: "Shows the health check's settings, and when diagnostics last ran.",
      args: { slot: maybe(slotNumber) },
      run(view, { slot }) {
        const runs = runsScreen(view, ({ part }) => slot === undefined || part === slotPart(slot));
        return `${settingsScreen(view)}\n\n${runs}`;
      },
    }),
    show("show diagnostics packet-memory slot <slot>", {
      help: "Shows when a module's packet memory was last scanned.",
      args: { slot: slotNumber },
      run(view, { slot }) {
        requireBlackDiamond(view.config);
        return runsScreen(view, ({ part, test }) => part === slotPart(slot) && test === "packet-memory");
      },
    }),
    check(healthCheckRisks),
  ],
});
