import { quote } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { subnetOf } from "@/lib/values/ip";
import { ipInterfaces } from "../ip/config";
import { vlans } from "../vlans/config";
import { natRules, natSettings, natVlans, orderedRules, rulesOn, type NatRule } from "./config";
import { addressSpan, portSpan, type Span } from "./value-types";

function holds(outer: string | null, inner: string | null, spanOf: (text: string) => Span): boolean {
  if (outer === null || inner === null) return outer === null;
  return spanOf(outer).first <= spanOf(inner).first && spanOf(inner).last <= spanOf(outer).last;
}

function covers(outer: NatRule, inner: NatRule): boolean {
  const { protocol } = outer;
  return (
    (protocol === null || protocol === inner.protocol || (protocol === "both" && inner.protocol !== null)) &&
    holds(outer.source, inner.source, addressSpan) &&
    holds(outer.destination, inner.destination, addressSpan) &&
    holds(outer.sourcePort, inner.sourcePort, portSpan) &&
    holds(outer.destinationPort, inner.destinationPort, portSpan)
  );
}

function ruleFindings(config: Config, rule: NatRule): Finding[] {
  const name = `NAT rule ${rule.position} of VLAN ${rule.vlan}`;
  const siblings = rulesOn(config, rule.vlan);
  const earlier = siblings.slice(0, (rule.position ?? 1) - 1).find((other) => covers(other, rule));
  if (earlier) {
    const reason = `Rule ${earlier.position} comes first and takes all its traffic. Move it up, or delete it.`;
    return [{ severity: "medium", title: `${name} never matches`, reason }];
  }
  const findings: Finding[] = [];
  const { address } = vlans.get(config, rule.vlan);
  if (address && !holds(subnetOf(address), rule.to, addressSpan)) {
    findings.push({
      severity: "medium",
      title: `${name} translates to addresses outside ${subnetOf(address)}`,
      reason: "The switch cannot answer ARP for them, so replies arrive only if the next router has a route to it.",
    });
  }
  if (rule.mapping && !siblings.some((other) => covers(other, { ...rule, protocol: null }))) {
    findings.push({
      severity: "low",
      title: `${name} does not translate ICMP`,
      reason: "Pings leave with their inside address. Add a rule without port mapping after it, for the same hosts.",
    });
  }
  return findings;
}

function setUpFindings(config: Config): Finding[] {
  const roles = natVlans.rows(config);
  const idle = (title: string, fix?: string): Finding => ({
    severity: "medium",
    title,
    reason: "NAT acts only while it is on, on traffic routed from an inside VLAN to an outside one.",
    fix: fix === undefined ? undefined : [fix],
  });
  if (!natSettings.get(config).enabled) return [idle("There are NAT rules, but NAT is off", "enable nat")];
  return [
    ...(roles.some(({ role }) => role === "inside") ? [] : [idle("NAT has no inside VLAN")]),
    ...[...new Set(natRules.rows(config).map(({ vlan }) => vlan))]
      .filter((vlan) => natVlans.get(config, vlan).role !== "outside")
      .map((vlan) =>
        idle(`VLAN ${vlan} has NAT rules, but is not an outside VLAN`, `configure nat vlan ${quote(vlan)} outside`),
      ),
    ...roles
      .filter(({ vlan }) => !ipInterfaces.get(config, vlan).forwarding)
      .map(({ vlan }) => idle(`NAT VLAN ${vlan} does not forward IP`)),
  ];
}

export function natFindings(config: Config): Finding[] {
  if (natRules.size(config) === 0) return [];
  return [...setUpFindings(config), ...orderedRules(config).flatMap((rule) => ruleFindings(config, rule))];
}
