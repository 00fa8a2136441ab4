import { host, orEmpty } from "@/lib/cli/address-types";
import { enabledText, labelled } from "@/lib/cli/screen";
import { integer } from "@/lib/cli/basic-types";
import { command, show } from "@/lib/config/command";
import { check, feature } from "@/lib/config/feature";
import { field, onOffField, optional } from "@/lib/config/field";
import { setting, toggle } from "@/lib/config/setting";
import { settings } from "@/lib/config/table";
import { reading, type View } from "@/lib/config/view";
import { formatClock } from "@/lib/values/time";
import { resolverFindings } from "../dns/config";
import { localTime } from "./config";

export const sntp = settings("sntp", {
  noun: "SNTP client",
  fields: {
    enabled: onOffField("SNTP client", false),
    primary: optional(host, "Primary server", { hint: "With no server, the switch listens for NTP broadcasts." }),
    secondary: optional(host, "Secondary server", { hint: "Asked if the primary does not answer within a second." }),
    updateInterval: field(integer(1, 2 ** 31 - 1, "seconds"), "Update interval", 64),
  },
});

export interface SntpUpdate {
  readonly server: string;
  readonly at: number;
}

/** The latest answer from each time server. A switch that stands alone has had none. */
export const sntpUpdates = reading("sntpUpdates", (): SntpUpdate[] => []);

function sntpScreen(view: View): string {
  const { enabled, primary, secondary, updateInterval } = sntp.get(view.config);
  const latest = view.read(sntpUpdates).toSorted((a, b) => b.at - a.at)[0];
  return labelled([
    ["SNTP client", enabledText(enabled)],
    ["Mode", (primary ?? secondary) ? "Directed query" : "Listening for broadcasts"],
    ["Primary server", primary ?? "None"],
    ["Secondary server", secondary ?? "None"],
    ["Update interval", `${updateInterval} seconds`],
    ["Last update", latest ? `${formatClock(localTime(view, latest.at))} from ${latest.server}` : "Never"],
  ]);
}

export const sntpFeature = feature({
  id: "sntp",
  title: "SNTP client",
  tables: [sntp],
  readings: [sntpUpdates],
  parts: [
    ...(["primary", "secondary"] as const).flatMap((role) => [
      setting(sntp, `configure sntp-client ${role} {server} <${role}>`, {
        help: `Names the ${role} time server. "" removes it.`,
        types: { [role]: orEmpty(host) },
      }),
      command(`unconfigure sntp-client ${role} {server}`, {
        help: `Removes the ${role} time server.`,
        run: ({ config }) => config.update(sntp, {}, { [role]: null }),
      }),
    ]),
    setting(sntp, "configure sntp-client update-interval <updateInterval>", {
      help: "Sets how often the clock is updated.",
      aliases: ["configure sntp-client update interval <updateInterval>"],
    }),
    toggle(sntp, "enabled", "sntp-client", { help: "Sets the clock from a time server." }),
    show("show sntp-client", { help: "Shows the time servers and the last update.", run: sntpScreen }),
    check((config) => {
      const { enabled, primary, secondary } = sntp.get(config);
      const servers = [primary, secondary].filter((server) => server !== null);
      if (enabled) return servers.flatMap((server) => resolverFindings(config, "Time server", server));
      if (servers.length === 0) return [];
      return [
        {
          severity: "low",
          title: "A time server is named, but the SNTP client is off",
          reason: "The clock drifts, and the log's times drift with it.",
          fix: ["enable sntp-client"],
        },
      ];
    }),
  ],
});
