import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, type Finding } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { toggle } from "@/lib/config/setting";
import { interfaceFacing } from "../ip/config";
import { needsFullL3 } from "../license/full-l3";
import { slbSettings, slbVips } from "../slb/config";
import { portOf } from "../slb/value-types";
import { flowRedirects, type FlowRedirect } from "./config";
import { redirectActivity, redirectScreen, redirectStatus } from "./show";

function ruleFindings(config: Config, { name, nextHops, destinationPort }: FlowRedirect): Finding[] {
  const findings: Finding[] = [];
  if (!nextHops.some((ip) => interfaceFacing(config, ip))) {
    findings.push({
      severity: "medium",
      title: `Redirection rule ${name} has no next hop on an attached subnet`,
      reason: "What it matches is routed as usual. Add a next hop in one of the switch's VLANs.",
    });
  }
  const overlaps = (port: number) => port === 0 || destinationPort === null || port === destinationPort;
  const vip = slbSettings.get(config).enabled && slbVips.rows(config).find(({ address }) => overlaps(portOf(address)));
  if (vip) {
    findings.push({
      severity: "medium",
      title: `Redirection rule ${name} and virtual server ${vip.name} overlap in their ports`,
      reason: "One switch should not redirect and balance the same layer 4 port. Move one of them to another switch.",
    });
  }
  return findings;
}

export const flowRedirectFeature = feature({
  id: "flow-redirect",
  title: "Flow redirection",
  tables: [flowRedirects],
  readings: [redirectStatus, redirectActivity],
  examples: [
    {
      model: "summit7i",
      script: `create flow-redirect web tcp destination any ip-port 80 source any
        configure flow-redirect web add next-hop 10.0.1.254`,
    },
  ],
  parts: [
    entity(flowRedirects, {
      create:
        "create flow-redirect <name> <protocol> destination <destination> {ip-port <destinationPort>} source <source> {ip-port <sourcePort>}",
      remove: "delete flow-redirect [<name> | all]",
      help: "Creates a rule that sends routed traffic to next hops of its own, whatever the routing table says.",
    }),
    members(flowRedirects, "nextHops", {
      add: "configure flow-redirect <name> add next-hop <nextHops>",
      remove: "configure flow-redirect <name> delete next-hop <nextHops>",
      help: "Adds a cache or a router to a rule.",
    }),
    toggle(flowRedirects, "enabled", "flow-redirect {<name> | all}", { help: "Puts one rule, or all, to use." }),
    needsFullL3("Flow redirection", [flowRedirects]),
    check((config) => flowRedirects.rows(config).flatMap((rule) => (rule.enabled ? ruleFindings(config, rule) : []))),
    show("show flow-redirect {<name>}", {
      help: "Shows the redirection rules, the best match first, and which next hops answer.",
      args: { name: maybe(flowRedirects.ref) },
      run: (view, { name }) => redirectScreen(view, name),
    }),
  ],
});
