import { integer, onOff, oneOf } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import type { Ip } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { MAX_PRECEDENCE } from "../access-lists/config";
import { port, portList } from "../slots/port-types";

export const packetRate = integer(1, 2 ** 31 - 1, "packets a second");
export const filterTimeout = integer(1, 65_535, "seconds");
export const filterPrecedence = integer(0, MAX_PRECEDENCE);

export const dosProtection = settings("dosProtection", {
  noun: "DoS protection settings",
  fields: {
    mode: field(oneOf("disabled", "simulated", "enabled"), "DoS protection", "disabled", {
      hint: "Simulated mode reports what it would block, and blocks nothing.",
    }),
    noticeThreshold: field(packetRate, "Notice threshold", 4000, {
      hint: "Traffic to the CPU at this rate is logged.",
    }),
    alertThreshold: field(packetRate, "Alert threshold", 4000, { hint: "Traffic to the CPU at this rate is blocked." }),
    timeout: field(filterTimeout, "Filter lifetime", 15),
    messages: field(onOff, "Log messages", true),
    filterPrecedence: field(filterPrecedence, "Filter precedence", 10, { hint: "Its place among the access lists." }),
    byDestination: onOffField("Filter by destination", true),
    bySource: onOffField("Filter by source", false),
    byProtocol: onOffField("Filter by protocol", false),
    trustedPorts: field(portList, "Trusted ports", [], { hint: "Their traffic is never blocked." }),
    enhancedRateLimit: onOffField("Limit the rate to the CPU", false),
    enhancedIpfdb: onOffField("Limit IP FDB learning", false),
  },
});

export const dosPorts = settings("dosPorts", {
  noun: "DoS protection of port",
  key: { port: required(port, "Port") },
  fields: {
    alertThreshold: field(packetRate, "Alert threshold", 150),
    interval: field(integer(1, 300, "seconds"), "Measuring interval", 1),
  },
});

/** What the switch does about a port that sends its CPU so many packets a second. */
export function dosResponse(config: Config, from: Port, rate: number): "none" | "notice" | "simulate" | "filter" {
  const { mode, trustedPorts, alertThreshold, noticeThreshold } = dosProtection.get(config);
  if (mode === "disabled" || trustedPorts.includes(from)) return "none";
  if (rate >= alertThreshold) return mode === "simulated" ? "simulate" : "filter";
  return rate >= noticeThreshold ? "notice" : "none";
}

export interface DosFilter {
  readonly port: Port;
  readonly destination: Ip | null;
  readonly source: Ip | null;
  readonly protocol: "tcp" | "udp" | "other" | null;
}

/** The access lists that DoS protection has put in place, or in simulated mode would have. */
export const dosFilters = reading("dosFilters", (): DosFilter[] => []);
