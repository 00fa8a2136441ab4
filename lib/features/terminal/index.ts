import { enableDisable } from "@/lib/cli/basic-types";
import { action, show } from "@/lib/config/command";
import { feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { terminalSettings } from "./config";
import { sessionCommands, sessions } from "./sessions";

export const terminalFeature = feature({
  id: "terminal",
  title: "Terminal",
  tables: [terminalSettings],
  readings: [sessions],
  parts: [
    toggle(terminalSettings, "paging", "clipaging", { help: "Pauses long output after each screenful." }),
    toggle(terminalSettings, "configLogging", "cli-config-logging", {
      help: "Writes each configuration command to the log.",
    }),
    toggle(terminalSettings, "promptNumber", "cli-prompt-number", { help: "Counts commands in the prompt." }),
    setting(terminalSettings, "configure idletimeouts <idleMinutes>", { help: "Sets how long a session may be idle." }),
    toggle(terminalSettings, "idleTimeouts", "idletimeouts", { help: "Ends sessions that stay idle." }),
    sessionCommands,
    action("<paging> clipaging session", {
      help: "Sets paging for this terminal only.",
      level: "user",
      args: { paging: enableDisable },
      run({ session }, { paging }) {
        session.paging = paging;
      },
    }),
    show("history", {
      help: "Lists the last 49 commands of this terminal.",
      run: ({ session }) => session.history.map((line, index) => `${`${index + 1}`.padStart(4)}  ${line}`).join("\n"),
    }),
    action(["logout", "quit", "exit"], {
      help: "Ends the terminal session, offering to save first.",
      level: "user",
      run: (context) => context.effect({ kind: "logout" }),
    }),
  ],
});
