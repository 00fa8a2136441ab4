import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { reading, type View } from "@/lib/config/view";
import { own } from "@/lib/values/own";
import { modeOf, natRules, natSettings, natVlans, orderedRules, rulesOn, type NatMode } from "./config";
import { ruleText } from "./rules";

export interface NatConnection {
  readonly protocol: string;
  /** Each an address, and for TCP and UDP a port. */
  readonly inside: string;
  readonly outside: string;
  readonly destination: string;
  readonly vlan: string;
  /** The position of the rule that made it. */
  readonly rule: number;
  readonly mode: NatMode;
}

export const natConnections = reading("natConnections", (): NatConnection[] => []);

/** Of the packets that came in by a VLAN. One is missed if it finds no free address, or no connection to return to. */
export interface NatCounts {
  readonly translated: number;
  readonly missed: number;
}

/** By VLAN. */
export const natTraffic = reading("natTraffic", (): Partial<Record<string, NatCounts>> => ({}));

export const natStatus = reading("natStatus", (view) => {
  const traffic = view.read(natTraffic);
  return {
    enabled: natSettings.get(view.config).enabled,
    rules: natRules.size(view.config),
    vlans: natVlans.rows(view.config).map((row) => ({ ...row, translated: 0, missed: 0, ...own(traffic, row.vlan) })),
  };
});

export function rulesScreen({ config }: View, vlan?: string): string {
  const rules = vlan === undefined ? orderedRules(config) : rulesOn(config, vlan);
  return textTable(
    ["Outside VLAN", "No.", "Mode", "Rule"],
    rules.map((rule) => [rule.vlan, rule.position ?? 0, modeOf(rule), ruleText(rule)]),
  );
}

export function statsScreen(view: View): string {
  const { enabled, rules, vlans } = view.read(natStatus);
  const summary = labelled([
    ["NAT", enabledText(enabled)],
    ["Rules", rules],
    ["Current connections", view.read(natConnections).length],
  ]);
  const rows = vlans.map(({ vlan, role, translated, missed }) => [vlan, role, translated, missed]);
  return `${summary}\n\n${textTable(["VLAN", "Role", "Translated packets", "Missed translations"], rows)}`;
}

export function connectionsScreen(view: View): string {
  return textTable(
    ["Proto", "Inside", "Outside", "Destination", "VLAN"],
    view.read(natConnections).map((row) => [row.protocol, row.inside, row.outside, row.destination, row.vlan]),
  );
}
