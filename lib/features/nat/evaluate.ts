import type { Config } from "@/lib/config/config";
import { contains, ipToNumber, type Ip } from "@/lib/values/ip";
import { natRules, natSettings, natVlans, rulesOn, type NatRule } from "./config";
import { addressSpan, isWithin, portSpan } from "./value-types";

export interface Conversation {
  readonly source: Ip;
  readonly destination: Ip;
  readonly protocol: "tcp" | "udp" | "icmp";
  readonly sourcePort: number;
  readonly destinationPort: number;
}

export function isTranslating(config: Config): boolean {
  return natRules.size(config) > 0 && natSettings.get(config).enabled;
}

function matches(rule: NatRule, packet: Conversation): boolean {
  const fits = (ports: string | null, port: number) => ports === null || isWithin(portSpan(ports), port);
  const isCarried = rule.protocol === "both" ? packet.protocol !== "icmp" : rule.protocol === packet.protocol;
  return (
    (rule.protocol === null || isCarried) &&
    (rule.source === null || contains(rule.source, packet.source)) &&
    (rule.destination === null || contains(rule.destination, packet.destination)) &&
    fits(rule.sourcePort, packet.sourcePort) &&
    fits(rule.destinationPort, packet.destinationPort)
  );
}

export function firstMatch(config: Config, outsideVlan: string, packet: Conversation): NatRule | undefined {
  return rulesOn(config, outsideVlan).find((rule) => matches(rule, packet));
}

/** True if the switch translates to this address on this VLAN. */
export function isOutsideAddress(config: Config, vlan: string, ip: Ip): boolean {
  if (!isTranslating(config) || natVlans.get(config, vlan).role !== "outside") return false;
  return rulesOn(config, vlan).some(({ to }) => isWithin(addressSpan(to), ipToNumber(ip)));
}
