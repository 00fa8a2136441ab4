import { flag } from "@/lib/cli/basic-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { action, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, type Finding } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import type { View } from "@/lib/config/view";
import { eventLog, isAtLeast, logging, severity, syslogHosts } from "./config";

function configurationScreen({ config }: View): string {
  const { display, displaySeverity, syslog } = logging.get(config);
  const summary = labelled([
    ["Log display", `${enabledText(display)}, ${displaySeverity} and above`],
    ["Remote syslog", enabledText(syslog)],
  ]);
  const hosts = syslogHosts.rows(config).map((host) => [host.address, host.facility, host.severity]);
  return `${summary}\n\n${textTable(["Syslog Host", "Facility", "Severity"], hosts)}`;
}

function unsentMessages(config: Config): Finding[] {
  const { syslog } = logging.get(config);
  const hasHosts = syslogHosts.size(config) > 0;
  if (hasHosts && !syslog) {
    const reason = "The hosts receive nothing until remote logging is enabled.";
    return [{ severity: "medium", title: "Syslog hosts are set, but syslog is off", reason, fix: ["enable syslog"] }];
  }
  if (syslog && !hasHosts) {
    const reason = "Messages stay in the switch's own log, which holds only the last 1,000. Add a syslog host.";
    return [{ severity: "low", title: "Syslog is on, but has no host", reason }];
  }
  return [];
}

export const logFeature = feature({
  id: "log",
  title: "Logging",
  tables: [logging, syslogHosts],
  readings: [eventLog],
  parts: [
    setting(logging, "configure log display {<displaySeverity>}", {
      help: "Sets the least severity shown on the console port: critical, unless another is named.",
    }),
    toggle(logging, "display", "log display", { help: "Shows messages on the console port as they are logged." }),
    entity(syslogHosts, {
      create: "configure syslog {add} <address> <facility> {<severity>}",
      remove: [
        "configure syslog delete <address> <facility>",
        "configure syslog delete <address> <facility> <severity>",
        "configure syslog delete <address>",
      ],
      help: "Sends a syslog host the messages of a severity and above, or all of them.",
    }),
    toggle(logging, "syslog", "syslog", { help: "Sends log messages to the syslog hosts." }),
    show("show log {<chronological>} {<priority>} {<time>}", {
      help: "Shows the log, newest first, or oldest first with chronological or time. A priority hides lesser messages.",
      args: { chronological: maybe(flag("chronological")), priority: maybe(severity), time: maybe(flag("time")) },
      run(view, { chronological, priority = "debug", time }) {
        const events = view.read(eventLog).filter((event) => isAtLeast(event, priority));
        if (chronological || time) events.reverse();
        if (time) events.sort((a, b) => a.at - b.at);
        const lines = events.map((event) => `${event.time} ${event.subsystem}: ${event.message}`);
        return lines.join("\n") || "No log messages to show.";
      },
    }),
    show("show log configuration", { help: "Shows where log messages are sent.", run: configurationScreen }),
    action("clear log {<all>}", {
      help: "Empties the log but for warnings and worse. With static, those go too.",
      args: { all: maybe(flag("static")) },
      run: (context, { all }) => context.pruneLog((entry) => !all && isAtLeast(entry, "warning")),
    }),
    check(unsentMessages),
  ],
});
