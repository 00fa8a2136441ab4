import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { commonPorts, describePorts, formatPorts, sortPorts, withoutPorts } from "@/lib/values/ports";
import { series } from "@/lib/values/wording";
import { failoversOf } from "../failover/config";
import { multinettedOnto } from "../multinetting/config";
import { ospfSettings } from "../ospf/config";
import { ports } from "../ports/config";
import { isUnderSpanningTree } from "../stp/config";
import { subVlansOf } from "../vlan-aggregation/config";
import { portsOf, vlans, vlansOnPort, type Vlan } from "../vlans/config";
import { domainMembers, esrpVlans, governedVlans, runningEsrp } from "./config";
import { portBlock } from "./hardware";

type Risks = (vlan: Vlan, config: Config) => Finding[];

const withSpanningTree: Risks = ({ name }, config) =>
  governedVlans(config, name)
    .filter((each) => isUnderSpanningTree(config, each))
    .map((each) => ({
      severity: "high",
      title: `VLAN ${each} is under both ESRP and spanning tree`,
      reason: "One switch must not run both for a VLAN: a blocked port can leave two masters. Take it out of its STPD.",
    }));

const withoutEdp: Risks = (vlan, config) => {
  const silent = portsOf(vlan).filter((port) => !ports.get(config, port).edp);
  if (silent.length === 0) return [];
  const title = `EDP is off on ${describePorts(silent)} of ESRP VLAN ${vlan.name}`;
  const reason = "ESRP hellos travel in EDP. Switches that do not hear each other both become master.";
  return [{ severity: "high", title, reason, fix: [`enable edp ports ${formatPorts(silent)}`] }];
};

const followers: Risks = (vlan, config) => {
  const portsIn = (name: string) => portsOf(vlans.get(config, name));
  const findings = domainMembers(config, vlan.name)
    .filter((member) => commonPorts(portsIn(member), portsOf(vlan)).length === 0)
    .map((member): Finding => ({
      severity: "medium",
      title: `Domain member ${member} shares no port with ${vlan.name}`,
      reason: `Its links then play no part in the election. Add one of its ports to ${vlan.name}, tagged.`,
    }));
  const missing = withoutPorts(sortPorts(subVlansOf(config, vlan.name).flatMap(portsIn)), vlan.tagged);
  if (missing.length === 0) return findings;
  const title = `ESRP super-VLAN ${vlan.name} does not carry ${describePorts(missing)} tagged`;
  return [...findings, { severity: "high", title, reason: "It needs every port of its sub-VLANs, tagged. Add them." }];
};

const portBlocks: Risks = (vlan, config) => {
  const block = new Set(portsOf(vlan).flatMap((port) => portBlock(config, port)));
  if (block.size === 0) return [];
  const governed = new Set(runningEsrp(config).flatMap((row) => governedVlans(config, row.vlan)));
  const sharers = new Set([...block].flatMap((port) => vlansOnPort(config, port).map(({ name }) => name)));
  const others = [...sharers].filter((name) => !governed.has(name));
  if (others.length === 0) return [];
  const title = `ESRP VLAN ${vlan.name} shares a block of ports with ${series(others, "and")}`;
  const reason = `On this hardware, every VLAN on ${describePorts(sortPorts(block))} must run ESRP. Move the others off those ports.`;
  return [{ severity: "high", title, reason }];
};

const multinetted: Risks = (vlan, config) => {
  const primary = multinettedOnto(config, vlan);
  if (!primary) return [];
  const terms = (each: Vlan) => JSON.stringify([{ ...esrpVlans.get(config, each.name), vlan: null }, portsOf(each)]);
  if (terms(vlan) === terms(primary)) return [];
  const title = `Multinetted VLANs ${primary.name} and ${vlan.name} differ in ESRP`;
  return [
    { severity: "medium", title, reason: "They may elect different masters. Give them the same ports and settings." },
  ];
};

const failovers: Risks = ({ name }, config) => {
  const { priority } = esrpVlans.get(config, name);
  return failoversOf
    .find(config, name)
    .filter((failover) => failover.priority >= priority)
    .map(({ cause }) => ({
      severity: "low",
      title: `Tracking ${cause} does not lower the ESRP priority of ${name}`,
      reason: `A failure hands over only if the failover priority is below the usual one, ${priority}.`,
    }));
};

const automaticRouterId: Risks = ({ name, address }, config) => {
  const { enabled, routerId } = ospfSettings.get(config);
  if (!enabled || routerId !== null || address === null) return [];
  const title = `OSPF may take its router ID from ESRP VLAN ${name}`;
  const reason = "Both switches have that address. Give each an ID of its own with configure ospf routerid.";
  return [{ severity: "high", title, reason }];
};

const RISKS = [automaticRouterId, withSpanningTree, withoutEdp, followers, portBlocks, multinetted, failovers];

export const esrpChecks = check((config) =>
  runningEsrp(config).flatMap((row) => {
    const vlan = vlans.get(config, row.vlan);
    return RISKS.flatMap((risks) => risks(vlan, config));
  }),
);
