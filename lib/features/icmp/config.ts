import { integer, oneOf, withExamples } from "@/lib/cli/basic-types";
import { field, onOffField, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { vlans } from "../vlans/config";

export const icmpInterfaces = settings("icmpInterfaces", {
  noun: "ICMP settings of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    unreachables: onOffField("Network and host unreachables", true),
    portUnreachables: onOffField("Port unreachables", true),
    redirects: onOffField("Redirects", true),
    timeExceeded: onOffField("Time exceeded", true, { hint: "Without it, traceroute cannot see this hop." }),
    parameterProblem: onOffField("Parameter problems", true),
    timestamp: onOffField("Timestamp replies", true),
    addressMask: onOffField("Address mask replies", true),
  },
});

/** The messages that a VLAN can be kept from sending: each one's field, and its keyword. */
export const ICMP_MESSAGES = [
  ["unreachables", "unreachables"],
  ["portUnreachables", "port-unreachables"],
  ["redirects", "redirects"],
  ["timeExceeded", "time-exceeded"],
  ["parameterProblem", "parameter-problem"],
  ["timestamp", "timestamp"],
  ["addressMask", "address-mask"],
] as const;

export const icmpSettings = settings("icmpSettings", {
  noun: "ICMP settings",
  fields: {
    useRedirects: onOffField("Obey redirects", false, { hint: "ICMP redirects from other routers add routes." }),
    accessList: onOffField("Access lists apply to ICMP", false),
  },
});

export const irdpInterfaces = settings("irdpInterfaces", {
  noun: "router discovery of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: { enabled: onOffField("Router advertisements", false) },
});

// The ranges are those of RFC 1256.
export const irdpSettings = settings("irdpSettings", {
  noun: "router discovery settings",
  fields: {
    destination: field(oneOf("broadcast", "multicast"), "Advertise by", "broadcast"),
    minInterval: field(integer(3, 1800, "seconds"), "Shortest interval", 450),
    maxInterval: field(withExamples(integer(4, 1800, "seconds"), "4", "600", "1800"), "Longest interval", 600),
    lifetime: field(withExamples(integer(4, 9000, "seconds"), "600", "1800", "9000"), "Lifetime", 1800),
    preference: field(integer(-(2 ** 31), 2 ** 31 - 1), "Preference", 0, { hint: "Hosts choose the highest." }),
  },
});
