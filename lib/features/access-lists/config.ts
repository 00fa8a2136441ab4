import { integer, oneOf, orWord } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { objects, type RowOf } from "@/lib/config/table";
import { qosProfile } from "../qos/config";
import { portList } from "../slots/port-types";
import { addresses, icmpNumber, ipPorts } from "./value-types";

export const MAX_PRECEDENCE = 25_600;
export const MAX_RULES = 5120;

export const precedence = integer(1, MAX_PRECEDENCE);
export const ingressPorts = orWord(portList, "any");

export const accessLists = objects("accessLists", {
  noun: "access list",
  keyword: "access-list",
  max: MAX_RULES,
  fields: {
    protocol: field(oneOf("ip", "tcp", "udp", "icmp"), "Protocol", "ip", {
      hint: "An IP rule covers TCP and UDP, but not ICMP. An ICMP rule acts on routed traffic only.",
    }),
    destination: optional(addresses, "Destination", { hint: "A network or a host." }),
    destinationPort: optional(ipPorts, "Destination port", { hint: "One port, or a range such as 1024-2047." }),
    source: optional(addresses, "Source", { hint: "A network or a host." }),
    sourcePort: optional(ipPorts, "Source port", { hint: "One port, or a range such as 1024-2047." }),
    icmpType: optional(icmpNumber, "ICMP type", { hint: "8 is an echo request." }),
    icmpCode: optional(icmpNumber, "ICMP code"),
    action: required(oneOf("permit", "deny", "permit-established"), "Action", {
      hint: "permit-established drops only the packets that open a TCP session.",
    }),
    qosProfile: optional(qosProfile, "QoS profile", { hint: "For permitted IP, TCP and UDP traffic." }),
    // With no default, a rule whose last port goes with its module is deleted, rather than widened to every port.
    ports: required(ingressPorts, "Ingress ports", { hint: "The ports that the traffic comes in by." }),
    precedence: optional(precedence, "Precedence", {
      hint: "The lowest is tried first. Only the default rule, or one that overlaps no other, can go without.",
    }),
    counter: onOffField("Count hits", true),
    log: onOffField("Log hits", false),
  },
});

export type AccessList = RowOf<typeof accessLists>;

/** A rule of wildcards and no precedence, which decides what no other rule does. */
export function isDefaultRule(rule: AccessList): boolean {
  const { protocol, precedence, destination, source, icmpType, icmpCode } = rule;
  const narrowing = [precedence, destination, source, icmpType, icmpCode];
  return (protocol === "ip" || protocol === "icmp") && narrowing.every((value) => value === null);
}

/** A rule that has no place in the order, and so must overlap no other. */
export function isUnordered(rule: AccessList): boolean {
  return rule.precedence === null && !isDefaultRule(rule);
}
