import type { ActionContext } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import type { RowOf } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import { MODELS } from "@/lib/hardware/models";
import { refuse } from "@/lib/values/problem";
import { formatClock } from "@/lib/values/time";
import { capitalise } from "@/lib/values/wording";
import { localTime } from "../clock/config";
import { slotStates } from "../slots/config";
import { diagnosticRuns, diagnostics } from "./config";

type Test = RowOf<typeof diagnosticRuns>["test"];

export const EMULATED = "This switch is emulated: no hardware was tested.";

const MASTER_MSM = "MSM-A";

export const slotPart = (slot: number) => `slot ${slot}`;

const isBlackDiamond = (config: Config) => MODELS[config.model].family === "blackdiamond";

/** The part that cannot be tested while the switch runs. */
const corePart = (config: Config) => (isBlackDiamond(config) ? MASTER_MSM : "system");

export function requireBlackDiamond(config: Config): void {
  if (isBlackDiamond(config)) return;
  const { label } = MODELS[config.model];
  refuse(`Only a BlackDiamond tests one module at a time. On a ${label}, use run diagnostics normal or extended.`);
}

function record(context: ActionContext, part: string, test: Test, module: string | null = null): string {
  context.device.put(diagnosticRuns, { part, test, module, ranAt: context.now });
  const message = `${capitalise(test)} diagnostics ran on ${part}. ${EMULATED}`;
  context.writeLog({ severity: "info", subsystem: "DIAG", message });
  return message;
}

export function testSlot(context: ActionContext, slot: number, test: Test): string {
  requireBlackDiamond(context.config);
  const module = context.read(slotStates)[slot - 1]?.inserted;
  if (!module) refuse(`Slot ${slot} is empty. Name a slot that holds a module.`);
  return record(context, slotPart(slot), test, module);
}

/** Tests an MSM or, where none is named, a switch that has none. */
export function testCore(context: ActionContext, msm: string | undefined, test: Test): string {
  const { config, device } = context;
  if (msm !== undefined) requireBlackDiamond(config);
  else if (isBlackDiamond(config)) refuse("Name what to test: a slot number, msm-a or msm-b.");
  const part = msm ?? corePart(config);
  if (part !== MASTER_MSM) return record(context, part, test);
  device.put(diagnosticRuns, { ...diagnosticRuns.find(device, { part, test }), part, test, waiting: true });
  return `${part} is the master: its ${test} diagnostics will run at the next reboot.`;
}

/** Runs what was waiting for a reboot, and what is configured for every one. */
export function runBootDiagnostics(context: ActionContext): void {
  const waiting = diagnosticRuns.rows(context.device).filter((run) => run.waiting);
  const tests = new Set(waiting.map(({ test }) => test));
  if (diagnostics.get(context.config).atBoot) tests.add("normal");
  for (const test of tests) record(context, corePart(context.config), test);
}

export const diagnosticResults = reading("diagnosticResults", (view) =>
  diagnosticRuns.rows(view.device).map((run) => ({
    ...run,
    time: run.ranAt === null ? null : formatClock(localTime(view, run.ranAt)),
  })),
);
