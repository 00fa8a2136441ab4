import { host, ipAddress, prefix } from "@/lib/cli/address-types";
import { integer, withExamples } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import type { Port } from "@/lib/values/ports";
import { ethernetPort, port } from "../slots/port-types";
import { ANY_ADDRESS, ANY_PORT, ANY_PROTOCOL, portPattern, protocolPattern } from "./patterns";

const GROUPS = 32;
export const MAX_FILTER = 8;
export const DEFAULT_GROUP = 1;

export const groupNumber: ValueType<number> = {
  ...integer(1, GROUPS),
  domain: () => Array.from({ length: GROUPS }, (_, index) => index + 1),
};
export const filterNumber = withExamples(integer(1, MAX_FILTER), "1", "2", "8");
export const network = prefix({ network: true, missingMask: "host" });

export const flowStats = settings("flowStats", {
  noun: "flow statistics settings",
  fields: {
    enabled: onOffField("Flow statistics", false),
    sourceAddress: optional(ipAddress, "Source address", {
      hint: "When empty, records come from the interface that leads to the collector.",
    }),
  },
});

export const flowPorts = settings("flowPorts", {
  noun: "flow statistics of port",
  key: { port: required(port, "Port") },
  fields: {
    enabled: onOffField("Collect flows", false),
    timeout: field(integer(1, 1440, "minutes"), "Export records after", 5),
  },
});

export const flowCollectors = entries("flowCollectors", {
  noun: "flow collector",
  key: {
    group: field(groupNumber, "Export group", DEFAULT_GROUP),
    host: required(host, "Host"),
    udpPort: required(withExamples(integer(1, 65_535), "2055", "9995"), "UDP port"),
  },
  fields: {},
});

export const collectorsByGroup = flowCollectors.index(({ group }) => [`${group}`]);

export const flowGroups = settings("flowGroups", {
  noun: "export group",
  key: { group: required(groupNumber, "Export group") },
  fields: {
    pingCheck: onOffField("Ping check", false, { hint: "Stops exporting to a collector while it does not answer." }),
  },
});

const PORT_HINT = "A port and a mask length: 80/32 is one port, 0/0 any.";

export const flowFilters = entries("flowFilters", {
  noun: "flow filter",
  key: {
    port: required(ethernetPort, "Port"),
    filter: required(filterNumber, "Filter number", { hint: "The lowest that matches a flow decides." }),
  },
  fields: {
    enabled: onOffField("Enabled", true),
    aggregation: onOffField("Aggregate", false, { hint: "Keeps one record for all the flows that match." }),
    group: field(groupNumber, "Export group", DEFAULT_GROUP),
    destIp: field(network, "Destination network", ANY_ADDRESS),
    sourceIp: field(network, "Source network", ANY_ADDRESS),
    destPort: field(portPattern, "Destination port", ANY_PORT, { hint: PORT_HINT }),
    sourcePort: field(portPattern, "Source port", ANY_PORT, { hint: PORT_HINT }),
    protocol: field(protocolPattern, "Protocol", ANY_PROTOCOL, {
      hint: "ip, tcp, udp, or a number and a hexadecimal mask such as 6/FF.",
    }),
  },
});

export type FlowFilter = RowOf<typeof flowFilters>;

const filtersByPort = flowFilters.index((row) => [row.port]);

/** A port's filters, in the order that they are tried. */
export function filtersOn(config: Config, port: Port): FlowFilter[] {
  return filtersByPort.find(config, port).sort((a, b) => a.filter - b.filter);
}
