import { onOffField } from "@/lib/config/field";
import { settings } from "@/lib/config/table";

export const terminalSettings = settings("terminal", {
  noun: "terminal settings",
  fields: {
    paging: onOffField("Pause long output", true),
    configLogging: onOffField("Log configuration commands", true),
  },
});
