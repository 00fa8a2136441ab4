import { quote } from "@/lib/cli/tokens";
import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, type Finding } from "@/lib/config/feature";
import { portList } from "../slots/port-types";
import { accessListCommands } from "./commands";
import { accessLists, isDefaultRule, type AccessList } from "./config";
import { accessListRules } from "./rules";
import { rulesWithShadows, type Shadow } from "./shadowing";
import { accessListHits, accessListOrder, listScreen, monitorScreen, ruleScreen, shadowText } from "./show";

function shadowFinding(config: Config, rule: AccessList, shadow: Shadow): Finding {
  const title = `Access list ${rule.name} never matches: ${shadowText(shadow)}`;
  if (shadow.cause === "ignored") {
    const reason = "The switch ignores such a rule, even where it does not overlap. Give it a precedence.";
    return { severity: "high", title, reason };
  }
  const others = shadow.by.map((name) => accessLists.get(config, name));
  if (others.every(({ action, qosProfile }) => action === rule.action && qosProfile === rule.qosProfile)) {
    const reason = "Earlier rules already treat all its traffic in the same way, so it can be deleted.";
    return { severity: "low", title, reason, fix: [`delete access-list ${quote(rule.name)}`] };
  }
  const reason = "Earlier rules take all its traffic and treat it differently. Give it a lower precedence number.";
  return { severity: "high", title, reason };
}

function shadowedRules(config: Config): Finding[] {
  return rulesWithShadows(config).flatMap((rule) => (rule.shadow ? [shadowFinding(config, rule, rule.shadow)] : []));
}

function blanketDenial(config: Config): Finding[] {
  const ipRules = accessLists.rows(config).filter(({ protocol }) => protocol !== "icmp");
  const denial = ipRules.find((rule) => isDefaultRule(rule) && rule.ports === null);
  if (!denial || ipRules.some(({ action }) => action !== "deny")) return [];
  return [
    {
      severity: "high",
      title: `Access list ${denial.name} denies all IP traffic, and no rule permits any`,
      reason: "Every TCP and UDP packet on the data ports is dropped, though ping still works. Add permit rules.",
    },
  ];
}

export const accessListsFeature = feature({
  id: "access-lists",
  title: "Access lists",
  tables: [accessLists],
  readings: [accessListOrder, accessListHits],
  examples: [
    {
      model: "summit7i",
      script: `create access-list rest ip destination any source any deny ports any
        create access-list red udp destination 10.0.1.0/24 ip-port 80 source any ip-port any permit ports any
        create access-list green ip destination 10.0.1.0/24 source any permit qp2 ports 1-2 precedence 2`,
    },
  ],
  parts: [
    accessListCommands,
    accessListRules,
    check(shadowedRules),
    check(blanketDenial),
    show("show access-list {<name> | ports <ports>}", {
      help: "Shows the rules in the order that they are tried, with their hits and any that can never match.",
      args: { name: maybe(accessLists.ref), ports: maybe(portList) },
      run: (view, { name, ports }) => (name === undefined ? listScreen(view, ports) : ruleScreen(view, name)),
    }),
    show("show access-list-monitor", { help: "Shows how many packets each rule has matched.", run: monitorScreen }),
  ],
});
