import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { reading, type View } from "@/lib/config/view";
import { own } from "@/lib/values/own";
import type { PortList } from "@/lib/values/ports";
import { count, series } from "@/lib/values/wording";
import { ingressPorts, type AccessList } from "./config";
import { appliesOn } from "./evaluate";
import { rulesWithShadows, type Shadow } from "./shadowing";
import { icmpNumber } from "./value-types";

export const accessListOrder = reading("accessListOrder", ({ config }) => rulesWithShadows(config));

/** The packets that each rule has matched, by its name. */
export const accessListHits = reading("accessListHits", (): Partial<Record<string, number>> => ({}));

function hitsOf(view: View, { name, counter }: AccessList): string {
  const hits = view.read(accessListHits);
  return counter ? `${own(hits, name) ?? 0}` : "off";
}

function endpoint(address: string | null, port: string | null): string {
  return (address ?? "any") + (port === null ? "" : `:${port}`);
}

function protocolText({ protocol, icmpType, icmpCode }: AccessList): string {
  return protocol === "icmp" ? `icmp ${icmpNumber.format(icmpType)}/${icmpNumber.format(icmpCode)}` : protocol;
}

function actionText({ action, qosProfile }: AccessList): string {
  return qosProfile === null ? action : `${action} ${qosProfile}`;
}

export function shadowText({ cause, by }: Shadow): string {
  const names = series(by, "and");
  return cause === "covered" ? `shadowed by ${names}` : `it has no precedence and overlaps ${names}`;
}

export function listScreen(view: View, ports: PortList | undefined): string {
  const rules = view
    .read(accessListOrder)
    .filter((rule) => ports?.some((port) => appliesOn(view.config, rule, port)) ?? true);
  const rows = rules.map((rule) => [
    rule.name,
    `${rule.precedence ?? "-"}`,
    protocolText(rule),
    endpoint(rule.destination, rule.destinationPort),
    endpoint(rule.source, rule.sourcePort),
    actionText(rule),
    ingressPorts.format(rule.ports),
    hitsOf(view, rule),
  ]);
  return [
    textTable(["Rule", "Prec", "Proto", "Destination", "Source", "Action", "Ports", "Hits"], rows),
    count(rules.length, "rule"),
    ...rules.flatMap(({ name, shadow }) => (shadow ? [`${name} never matches: ${shadowText(shadow)}.`] : [])),
  ].join("\n");
}

export function ruleScreen(view: View, name: string): string {
  const rule = view.read(accessListOrder).find((each) => each.name === name);
  if (!rule) return "";
  return labelled([
    ["Rule", rule.name],
    ["Precedence", rule.precedence ?? "none"],
    ["Protocol", protocolText(rule)],
    ["Destination", endpoint(rule.destination, rule.destinationPort)],
    ["Source", endpoint(rule.source, rule.sourcePort)],
    ["Action", actionText(rule)],
    ["Ports", ingressPorts.format(rule.ports)],
    ["Logging", enabledText(rule.log)],
    ["Hits", hitsOf(view, rule)],
    ...(rule.shadow ? [["Never matches", shadowText(rule.shadow)] as const] : []),
  ]);
}

export function monitorScreen(view: View): string {
  const rows = view.read(accessListOrder).map((rule) => [rule.name, rule.protocol, rule.action, hitsOf(view, rule)]);
  return textTable(["Access List", "Proto", "Action", "Hit Count"], rows);
}
