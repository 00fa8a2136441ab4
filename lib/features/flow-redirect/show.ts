import { enabledText, labelled } from "@/lib/cli/screen";
import { reading, type View } from "@/lib/config/view";
import type { Ip } from "@/lib/values/ip";
import { own } from "@/lib/values/own";
import { upDown } from "@/lib/values/wording";
import { byPrecedence, lookupMode } from "./config";

export interface RedirectActivity {
  /** The next hops that answer pings. */
  readonly answering: readonly Ip[];
  readonly packets: number;
}

/** By rule. */
export const redirectActivity = reading("redirectActivity", (): Partial<Record<string, RedirectActivity>> => ({}));

const withPort = (network: string | null, port: number | null) => (network ?? "any") + (port ? ` port ${port}` : "");

/** In order of precedence. */
export const redirectStatus = reading("redirectStatus", (view) => {
  const activity = view.read(redirectActivity);
  return byPrecedence(view.config).map((rule) => ({
    name: rule.name,
    enabled: rule.enabled,
    protocol: rule.protocol,
    from: withPort(rule.source, rule.sourcePort),
    to: withPort(rule.destination, rule.destinationPort),
    packets: own(activity, rule.name)?.packets ?? 0,
    nextHops: rule.nextHops.map((ip) => ({ ip, isUp: own(activity, rule.name)?.answering.includes(ip) ?? false })),
  }));
});

export function redirectScreen(view: View, name: string | undefined): string {
  const rules = view.read(redirectStatus).filter((rule) => name === undefined || rule.name === name);
  const blocks = rules.map((rule) =>
    labelled([
      ["Rule", `${rule.name} (${enabledText(rule.enabled)})`],
      ["Protocol", rule.protocol],
      ["Destination", rule.to],
      ["Source", rule.from],
      ["Packets", rule.packets],
      ...rule.nextHops.map(({ ip, isUp }) => ["Next hop", `${ip} ${upDown(isUp)}`] as const),
    ]),
  );
  return [`Flow redirection is in ${lookupMode(view.config)} mode.`, ...blocks].join("\n\n");
}
