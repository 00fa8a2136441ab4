import { quote } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { commonPorts, describePorts, formatPorts, sortPorts, withoutPorts } from "@/lib/values/ports";
import { series } from "@/lib/values/wording";
import { ports } from "../ports/config";
import { vlanQos } from "../qos/config";
import { isUnderSpanningTree } from "../stp/config";
import { portsOf, vlans, vlansOnPort } from "../vlans/config";
import { domainsByControl, eaps, eapsDomains, missingParts, ringPorts, type EapsDomain } from "./config";

type Risks = (domain: EapsDomain, config: Config) => Finding[];

const notRunning: Risks = (domain, config) => {
  const missing = missingParts(domain);
  const title = `EAPS domain ${domain.name} is enabled, but not running`;
  if (missing.length > 0) return [{ severity: "high", title, reason: `It still needs ${series(missing, "and")}.` }];
  if (eaps.get(config).enabled) return [];
  return [{ severity: "high", title, reason: "EAPS is off for the whole switch.", fix: ["enable eaps"] }];
};

const controlRisks: Risks = (domain, config) => {
  if (domain.control === null) return [];
  const [vlan, ring] = [vlans.get(config, domain.control), sortPorts(ringPorts(domain))];
  const [strays, loose] = [withoutPorts(portsOf(vlan), ring), withoutPorts(ring, vlan.tagged)];
  const findings: Finding[] = [];
  if (strays.length > 0) {
    findings.push({
      severity: "high",
      title: `Control VLAN ${vlan.name} holds ${describePorts(strays)}, outside the ring`,
      reason: `Nothing blocks a control VLAN, so that can make a loop. Disable ${domain.name}, and leave only the ring ports in it.`,
    });
  }
  if (loose.length > 0) {
    findings.push({
      severity: "high",
      title: `Control VLAN ${vlan.name} is not tagged on ring ${describePorts(loose)}`,
      reason: `If health checks do not get round, the master opens a whole ring. Disable ${domain.name}, and add both ring ports tagged.`,
    });
  }
  if (vlanQos.get(config, vlan.name).profile.toLowerCase() !== "qp8") {
    findings.push({
      severity: "medium",
      title: `Control VLAN ${vlan.name} does not use profile QP8`,
      reason: "Congestion could drop health checks, and the master would then open a whole ring.",
      fix: [`configure vlan ${quote(vlan.name)} qosprofile qp8`],
    });
  }
  return findings;
};

const withoutEdp: Risks = (domain, config) => {
  const silent = sortPorts(ringPorts(domain).filter((port) => !ports.get(config, port).edp));
  if (silent.length === 0) return [];
  const title = `EDP is off on ring ${describePorts(silent)} of ${domain.name}`;
  return [
    {
      severity: "high",
      title,
      reason: "EAPS messages travel in EDP.",
      fix: [`enable edp ports ${formatPorts(silent)}`],
    },
  ];
};

const masterRisks: Risks = ({ name, mode, primary, secondary, protectedVlans }, config) => {
  if (mode !== "master" || primary === null || secondary === null) return [];
  const protectedByAny = new Set(eapsDomains.rows(config).flatMap((domain) => domain.protectedVlans));
  const exposed = vlansOnPort(config, secondary)
    .filter((vlan) => commonPorts(portsOf(vlan), [primary]).length > 0)
    .map((vlan) => vlan.name)
    .filter((vlan) => !protectedByAny.has(vlan) && domainsByControl.find(config, vlan).length === 0)
    .filter((vlan) => !isUnderSpanningTree(config, vlan));
  const findings = exposed.map((vlan): Finding => ({
    severity: "high",
    title: `VLAN ${vlan} is on both ring ports of ${name}, but is not protected`,
    reason: "If it goes all the way round, it loops. Protect it, or take it off the ring ports.",
  }));
  const contested = protectedVlans.filter((vlan) => isUnderSpanningTree(config, vlan));
  if (contested.length > 0) {
    findings.push({
      severity: "medium",
      title: `The master of ${name} also runs spanning tree in ${series(contested, "and")}`,
      reason: "The two protocols may each block a port, and cut the ring in two. Make another switch the master.",
    });
  }
  return findings;
};

export const eapsChecks = check((config) =>
  eapsDomains
    .rows(config)
    .filter((domain) => domain.enabled)
    .flatMap((domain) => [notRunning, controlRisks, withoutEdp, masterRisks].flatMap((risks) => risks(domain, config))),
);
