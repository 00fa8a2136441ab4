import { integer } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField } from "@/lib/config/field";
import { settings } from "@/lib/config/table";

export const terminalSettings = settings("terminal", {
  noun: "terminal settings",
  fields: {
    paging: onOffField("Pause long output", true),
    configLogging: onOffField("Log configuration commands", true),
    promptNumber: onOffField("Number the prompt", true),
    idleTimeouts: onOffField("End idle sessions", false),
    idleMinutes: field(integer(1, 240, "minutes"), "Idle time allowed", 20),
  },
});

/** How many milliseconds a session may stay idle, or null if it may for ever. */
export function idleLimit(config: Config): number | null {
  const { idleTimeouts, idleMinutes } = terminalSettings.get(config);
  return idleTimeouts ? idleMinutes * 60_000 : null;
}
