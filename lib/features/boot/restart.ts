import type { ActionContext } from "@/lib/config/command";
import { loginCounts } from "../accounts/logins";
import { runBootDiagnostics } from "../diagnostics/runs";
import { boot, uptime } from "./config";

/** All that a reboot does once the configuration is loaded. `source` says where that came from, for the log. */
export function restart(context: ActionContext, source: string): void {
  const { config, device, now } = context;
  const selected = boot.get(config);
  device.put(uptime, { ...selected, bootedAt: now, lastArea: selected.configuration });
  for (const row of loginCounts.rows(device)) device.remove(loginCounts, row);
  // Warnings and worse outlast a reboot.
  context.pruneLog(({ severity }) => !["notice", "info", "debug"].includes(severity));
  context.writeLog({ severity: "info", subsystem: "SYST", message: `System booted from ${source}` });
  runBootDiagnostics(context);
  context.effect({ kind: "reboot" });
}
