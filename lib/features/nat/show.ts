import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import { modeOf, orderedRules, rulesOn } from "./config";
import { natConnections, natStatus } from "./readings";
import { ruleText } from "./rules";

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
