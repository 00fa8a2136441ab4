import { integer, oneOf, orWord } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, objects, settings, type RowOf } from "@/lib/config/table";
import { sortPorts, withoutPorts, type PortList } from "@/lib/values/ports";
import { port, portList } from "../slots/port-types";
import { MAX_TAG, portsOf, vlans, vlansByTag, type Vlan } from "../vlans/config";

export const DEFAULT_STPD = "s0";

export const ENCAPSULATIONS = { dot1d: "802.1D", emistp: "EMISTP", "pvst-plus": "PVST+" } as const;
export type Encapsulation = keyof typeof ENCAPSULATIONS;
export const encapsulation = oneOf("dot1d", "emistp", "pvst-plus");

export const stpds = objects("stpds", {
  noun: "STPD",
  keyword: "stpd",
  fields: {
    enabled: onOffField("Spanning tree", false),
    tag: optional(integer(1, MAX_TAG), "Domain ID", {
      hint: "The tag of one of its VLANs. EMISTP and PVST+ ports need it.",
    }),
    protocol: field(oneOf("dot1d", "dot1w"), "Protocol", "dot1d", { hint: "dot1w is rapid spanning tree." }),
    priority: field(integer(0, 65_535), "Bridge priority", 32_768, { hint: "The lowest becomes the root." }),
    helloTime: field(integer(1, 10, "seconds"), "Hello time", 2),
    forwardDelay: field(integer(4, 30, "seconds"), "Forward delay", 15),
    maxAge: field(integer(6, 40, "seconds"), "Max age", 20),
    rapidRootFailover: onOffField("Rapid root failover", false, {
      hint: "When the root port's link goes down, its successor forwards at once.",
    }),
  },
  factory: () => [{ name: DEFAULT_STPD }],
  permanent: ({ name }) => name === DEFAULT_STPD,
});

export const stpVlans = entries("stpVlans", {
  noun: "STP membership",
  key: { stpd: required(stpds.ref, "Domain"), vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }) },
  fields: { ports: optional(portList, "Ports", { hint: "Empty for all of the VLAN's ports, now and later." }) },
  factory: () => [{ stpd: DEFAULT_STPD, vlan: "Default" }],
});

export const stpPorts = settings("stpPorts", {
  noun: "STP port",
  key: { stpd: required(stpds.ref, "Domain"), port: required(port, "Port") },
  fields: {
    enabled: onOffField("Spanning tree", true, { hint: "When off, the port always forwards and sends no BPDUs." }),
    cost: optional(orWord(integer(1, 65_535), "auto"), "Path cost", { hint: "Auto follows the link's speed." }),
    priority: field(integer(0, 31), "Port priority", 16, { hint: "The lowest wins between equal paths." }),
    mode: optional(encapsulation, "Port mode", {
      hint: "If not set: 802.1D in s0 and in a domain without an ID, and otherwise EMISTP.",
    }),
    linkType: field(oneOf("broadcast", "point-to-point", "edge", "auto"), "Link type", "broadcast"),
  },
});

export const vlanStp = settings("vlanStp", {
  noun: "STP options of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    ignoreBpdu: onOffField("Tunnel BPDUs", false, { hint: "BPDUs cross the VLAN without being processed." }),
    ignoreStp: onOffField("Ignore blocking", false, { hint: "The VLAN forwards even on blocked ports." }),
  },
});

export type Stpd = RowOf<typeof stpds>;
export type StpVlan = RowOf<typeof stpVlans>;
export type StpPort = RowOf<typeof stpPorts>;

export const membershipsByVlan = stpVlans.index(({ vlan }) => [vlan]);
export const membershipsByStpd = stpVlans.index(({ stpd }) => [stpd]);
/** A membership that names no ports is filed under its domain alone. */
const membershipsByPort = stpVlans.index(({ stpd, ports }) => ports?.map((each) => `${stpd} ${each}`) ?? [stpd]);
const portsByMode = stpPorts.index(({ stpd, mode }) => (mode === null ? [] : [`${stpd} ${mode}`]));

/** The ports of a VLAN that one membership covers. */
export function coveredPorts(config: Config, { vlan, ports }: StpVlan): PortList {
  return ports ?? portsOf(vlans.get(config, vlan));
}

export function domainPorts(config: Config, stpd: string): PortList {
  return sortPorts(membershipsByStpd.find(config, stpd).flatMap((membership) => coveredPorts(config, membership)));
}

/** Those of these ports that are in the domain. Unlike `domainPorts`, it seldom has to go through all its VLANs. */
export function portsInDomain(config: Config, stpd: string, ports: PortList): PortList {
  let unseen: PortList = ports.filter((each) => membershipsByPort.count(config, `${stpd} ${each}`) === 0);
  for (const membership of unseen.length > 0 ? membershipsByPort.each(config, stpd) : []) {
    unseen = withoutPorts(unseen, coveredPorts(config, membership));
    if (unseen.length === 0) break;
  }
  return withoutPorts(ports, unseen);
}

/** The domain's ports that have been put in this mode by name. */
export function portsSetTo(config: Config, stpd: string, mode: Encapsulation): PortList {
  const named = portsByMode.find(config, `${stpd} ${mode}`).map((row) => row.port);
  return named.length === 0 ? [] : portsInDomain(config, stpd, sortPorts(named));
}

/** The member VLAN whose tag is the domain's ID. */
export function carrierOf(config: Config, { name, tag }: Stpd): Vlan | undefined {
  if (tag === null) return undefined;
  return vlansByTag.find(config, `${tag}`).find((vlan) => stpVlans.find(config, { stpd: name, vlan: vlan.name }));
}

export function mixesPvst(config: Config, stpd: string): boolean {
  const pvst = portsSetTo(config, stpd, "pvst-plus");
  return pvst.length > 0 && pvst.length < domainPorts(config, stpd).length;
}

/** True if an enabled domain holds this VLAN. */
export function isUnderSpanningTree(config: Config, vlan: string): boolean {
  return membershipsByVlan.find(config, vlan).some(({ stpd }) => stpds.get(config, stpd).enabled);
}
