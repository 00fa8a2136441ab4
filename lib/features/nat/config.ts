import { integer, oneOf } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { addresses } from "../access-lists/value-types";
import { vlans } from "../vlans/config";
import { matchedPorts, outsideAddresses, portRange } from "./value-types";

const timeout = (label: string, seconds: number) => field(integer(0, 65_535, "seconds"), label, seconds);

export const natSettings = settings("natSettings", {
  noun: "NAT settings",
  fields: {
    enabled: onOffField("NAT", false),
    timeout: timeout("Other traffic", 300),
    tcpTimeout: timeout("Open TCP session", 120),
    udpTimeout: timeout("UDP", 120),
    icmpTimeout: timeout("ICMP", 3),
    finRstTimeout: timeout("TCP after FIN or RST", 60),
    synTimeout: timeout("TCP after SYN", 60),
  },
});

export const natVlans = settings("natVlans", {
  noun: "NAT role of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    role: field(oneOf("none", "inside", "outside"), "NAT role", "none", {
      hint: "Traffic routed from an inside VLAN to an outside one is translated, if a rule matches it.",
    }),
  },
});

export const natProtocol = oneOf("tcp", "udp", "both");

/** A rule has no name: the CLI knows it by all that it says. */
export const natRules = entries("natRules", {
  noun: "NAT rule",
  key: {
    vlan: required(vlans.ref, "Outside VLAN", { onDelete: "cascade" }),
    source: optional(addresses, "Inside addresses", { hint: "A network or a host. Empty: any." }),
    sourcePort: optional(matchedPorts, "Source port", { hint: "80, or 1024-2047. Empty: any." }),
    destination: optional(addresses, "Destination", { hint: "A network or a host. Empty: any." }),
    destinationPort: optional(matchedPorts, "Destination port", { hint: "80, or 1024-2047. Empty: any." }),
    to: required(outsideAddresses, "Outside addresses", { hint: "A host, a subnet, or first-last." }),
    protocol: optional(natProtocol, "Protocol", { hint: "Port mapping needs one. Empty: all, ICMP too." }),
    mapping: optional(oneOf("portmap", "auto-constrain"), "Port mapping", {
      hint: "Lets hosts share an outside address. Empty: each takes a whole one.",
    }),
    ports: optional(portRange, "Outside ports", { hint: "For portmap. Empty: 1024-65535." }),
  },
  fields: {
    position: optional(integer(1, 65_535), "Position", { hint: "The first rule that matches is used. Empty: last." }),
  },
});

export type NatRule = RowOf<typeof natRules>;

const rulesByVlan = natRules.index(({ vlan }) => [vlan]);

/** An outside VLAN's rules, in the order that they are tried. */
export function rulesOn(config: Config, vlan: string): NatRule[] {
  return rulesByVlan.find(config, vlan).toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0));
}

export function orderedRules(config: Config): NatRule[] {
  return [...new Set(natRules.rows(config).map(({ vlan }) => vlan))].flatMap((vlan) => rulesOn(config, vlan));
}

export type NatMode = "static" | "dynamic" | "portmap" | "auto-constrain";

export function modeOf({ mapping, source, to }: NatRule): NatMode {
  return mapping ?? (source?.endsWith("/32") && to.endsWith("/32") ? "static" : "dynamic");
}
