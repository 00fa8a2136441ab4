import type { Config } from "@/lib/config/config";
import { group, invariant, reaction, rule } from "@/lib/config/feature";
import { portSpec } from "@/lib/hardware/inventory";
import { commonPorts, describePorts, withoutPorts, type PortList } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { inventoryOf } from "../slots/config";
import { portsOf, vlans, type Vlan } from "../vlans/config";
import {
  carrierOf,
  coveredPorts,
  DEFAULT_STPD,
  domainPorts,
  membershipsByStpd,
  membershipsByVlan,
  mixesPvst,
  portsInDomain,
  portsSetTo,
  stpds,
  stpPorts,
  stpVlans,
  type Stpd,
} from "./config";

const isPartitioned = (config: Config, vlan: Vlan) => membershipsByVlan.find(config, vlan.name).length > 1;

function membershipFault(vlan: Vlan, config: Config): string | undefined {
  const memberships = membershipsByVlan.find(config, vlan.name);
  if (vlan.builtIn === "mgmt" && memberships.length > 0) return "VLAN Mgmt switches no traffic, so it joins no STPD.";
  for (const [index, { stpd, ports }] of memberships.entries()) {
    const outside = ports ? withoutPorts(ports, portsOf(vlan)) : [];
    if (outside.length > 0) return `VLAN ${vlan.name} lacks ${describePorts(outside)}. Add ports to the VLAN first.`;
    for (const other of memberships.slice(index + 1)) {
      const shared = ports && other.ports && commonPorts(ports, other.ports);
      if (shared?.length === 0) continue;
      const where = shared ? describePorts(shared) : "the same ports";
      return `VLAN ${vlan.name} cannot be in both STPD ${stpd} and STPD ${other.stpd} on ${where}. Delete it from one first.`;
    }
  }
  if (memberships.length < 2) return undefined;
  if (vlan.builtIn === "default") return `VLAN ${vlan.name} is the default VLAN, which can be in only one STPD.`;
  const bound = memberships.flatMap(({ ports }) => ports ?? []);
  const untagged = commonPorts(vlan.untagged, bound);
  if (untagged.length === 0) return undefined;
  return `A VLAN that spans STPDs must be tagged. Tag ${describePorts(untagged)} in ${vlan.name}, or keep it in one STPD.`;
}

function idFault(domain: Stpd, config: Config): string | undefined {
  const { name, tag, enabled } = domain;
  if (tag === null) {
    const needy = enabled ? [...portsSetTo(config, name, "emistp"), ...portsSetTo(config, name, "pvst-plus")] : [];
    if (needy.length === 0) return undefined;
    return `STPD ${name} cannot run without an ID, as port ${needy[0]} is not in 802.1D mode. Give it a tag while it is disabled.`;
  }
  const carrier = carrierOf(config, domain);
  if (!carrier) {
    return `The ID of STPD ${name}, ${tag}, must be the tag of one of its VLANs. Have such a VLAN in it, or unconfigure the STPD's tag.`;
  }
  if (!isPartitioned(config, carrier)) return undefined;
  return `VLAN ${carrier.name} cannot both give STPD ${name} its ID and be in another STPD. Take the ID from another VLAN.`;
}

/** The member VLANs that could be the one which these PVST+ ports run for. */
export function pvstCandidates(config: Config, { name, tag }: Stpd, ports: PortList): Vlan[] {
  return membershipsByStpd
    .find(config, name)
    .filter((membership) => withoutPorts(ports, coveredPorts(config, membership)).length === 0)
    .map((membership) => vlans.get(config, membership.vlan))
    .filter((vlan) => vlan.tag !== null && vlan.tag !== 1 && (tag === null || vlan.tag === tag))
    .filter((vlan) => !isPartitioned(config, vlan));
}

function pvstFault(domain: Stpd, config: Config): string | undefined {
  const ports = portsSetTo(config, domain.name, "pvst-plus");
  if (ports.length === 0 || pvstCandidates(config, domain, ports).length > 0) return undefined;
  return `STPD ${domain.name} runs PVST+ for one VLAN, which must hold ${describePorts(ports)}, be in no other STPD, and have the STPD's ID, other than 1, as its tag. Use EMISTP for other VLANs' ports.`;
}

function dot1dFault({ name }: Stpd, config: Config): string | undefined {
  const ports = name === DEFAULT_STPD ? [] : portsSetTo(config, name, "dot1d");
  if (ports.length === 0) return undefined;
  for (const other of stpds.rows(config)) {
    const clash = other.name === name ? [] : commonPorts(ports, dot1dClaims(config, other.name, ports));
    if (clash.length > 0) {
      return `STPD ${name} and STPD ${other.name} cannot both use 802.1D mode on ${describePorts(clash)}. Use EMISTP in one of them.`;
    }
  }
  return undefined;
}

/** The ports on which a domain is sure to send untagged BPDUs. Those that are not `among` these may be left out. */
export function dot1dClaims(config: Config, stpd: string, among?: PortList): PortList {
  if (stpd !== DEFAULT_STPD) return portsSetTo(config, stpd, "dot1d");
  const ports = among ? portsInDomain(config, stpd, among) : domainPorts(config, stpd);
  return ports.filter((port) => (stpPorts.get(config, { stpd, port }).mode ?? "dot1d") === "dot1d");
}

function anyDomainFault(config: Config): string | undefined {
  for (const domain of stpds.rows(config)) {
    const fault = idFault(domain, config) ?? pvstFault(domain, config) ?? dot1dFault(domain, config);
    if (fault) return fault;
  }
  return undefined;
}

export const stpRules = group(
  rule(stpVlans, ({ vlan }, config) => membershipFault(vlans.get(config, vlan), config), "ports"),
  rule(stpds, (domain, config) => idFault(domain, config) ?? pvstFault(domain, config), "tag"),
  rule(
    stpPorts,
    ({ port, mode }, config) =>
      mode !== null &&
      mode !== "dot1d" &&
      !portSpec(inventoryOf(config), port).ethernet &&
      `EMISTP and PVST+ run only on Ethernet. Use dot1d mode on port ${port}.`,
    "mode",
  ),
  rule(vlans, (vlan, config) => {
    if (membershipsByVlan.find(config, vlan.name).length === 0) return undefined;
    return membershipFault(vlan, config) ?? anyDomainFault(config);
  }),
  invariant([stpVlans, stpPorts], anyDomainFault),
  reaction(stpds, (tx, before, after) => {
    if (!before?.enabled || !after || after.enabled || !mixesPvst(tx, after.name)) return;
    refuse(
      `STPD ${after.name} has both PVST+ and other ports, so it must stay enabled. Put its ports in one mode first.`,
      "enabled",
    );
  }),
);
