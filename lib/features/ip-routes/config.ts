import { prefix } from "@/lib/cli/address-types";
import { integer, oneOf, withExamples } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import type { Prefix } from "@/lib/values/ip";
import { unicastAddress } from "../ip/config";

export const DEFAULT_ROUTE: Prefix = "0.0.0.0/0";

const network = prefix({ network: true, dotted: true });

const destination: ValueType<Prefix> = {
  ...network,
  keywords: new Map([["default", DEFAULT_ROUTE]]),
  parse: (text) => (text.toLowerCase() === "default" ? DEFAULT_ROUTE : network.parse(text, undefined)),
  format: (value) => (value === DEFAULT_ROUTE ? "default" : network.format(value)),
  examples: () => ["172.16.0.0/16", "10.0.2.0 255.255.255.0", "default"],
};

const destinationField = required(destination, "Destination", {
  hint: "A network such as 172.16.0.0/16, or the word default.",
});

const only = optional(oneOf("unicast-only", "multicast-only"), "Used for", {
  hint: "If not set, both kinds of traffic.",
});

export const staticRoutes = entries("staticRoutes", {
  noun: "static route",
  key: {
    destination: destinationField,
    gateway: required(withExamples(unicastAddress, "10.0.1.254", "10.0.2.254", "10.0.1.3"), "Gateway", {
      hint: "A router on the subnet of one of the VLANs.",
    }),
  },
  fields: { metric: field(integer(1, 65535), "Metric", 1, { hint: "The lowest wins." }), only },
});

export type StaticRoute = RowOf<typeof staticRoutes>;

export const blackholeRoutes = entries("blackholeRoutes", {
  noun: "blackhole route",
  key: { destination: destinationField },
  fields: { only },
});

export const routeSharing = settings("routeSharing", {
  noun: "route sharing",
  fields: {
    enabled: onOffField("Route sharing", false, { hint: "Uses static or OSPF routes of equal cost together." }),
  },
});

/** Each source of routes, with its name and its abbreviation on the screens. */
export const ORIGINS = {
  direct: { name: "Direct", code: "d" },
  blackhole: { name: "BlackHole", code: "b" },
  static: { name: "Static", code: "s" },
  icmp: { name: "ICMP", code: "i" },
  "e-bgp": { name: "EBGP", code: "be" },
  "i-bgp": { name: "IBGP", code: "bi" },
  "ospf-intra": { name: "OSPFIntra", code: "oa" },
  "ospf-inter": { name: "OSPFInter", code: "or" },
  rip: { name: "RIP", code: "r" },
  "ospf-as-external": { name: "OSPFAsExt", code: "oe" },
  "ospf-extern1": { name: "OSPFExt1", code: "o1" },
  "ospf-extern2": { name: "OSPFExt2", code: "o2" },
  "isis-level-1": { name: "ISISL1", code: "i1" },
  "isis-level-2": { name: "ISISL2", code: "i2" },
  "isis-level-1-external": { name: "ISISL1Ext", code: "e1" },
  "isis-level-2-external": { name: "ISISL2Ext", code: "e2" },
  vip: { name: "SLB_VIP", code: "sv" },
  bootp: { name: "BOOTP", code: "bo" },
} as const;

export type RouteOrigin = keyof typeof ORIGINS;

const FIXED_PRIORITIES = {
  direct: 10,
  blackhole: 50,
  // The switch serves the address itself, as it does an interface's.
  vip: 10,
  "e-bgp": 1700,
  "i-bgp": 1900,
  "isis-level-1": 2360,
  "isis-level-2": 2370,
  "isis-level-1-external": 3400,
  "isis-level-2-external": 3500,
};

// Nothing may outrank a direct route.
const priority = (label: string, value: number) => field(integer(FIXED_PRIORITIES.direct + 1, 65535), label, value);

/** The lower number wins. The fields are named after the origins. */
export const routePriorities = settings("routePriorities", {
  noun: "route priorities",
  fields: {
    static: priority("Static", 1100),
    icmp: priority("ICMP redirect", 1200),
    "ospf-intra": priority("OSPF intra-area", 2200),
    "ospf-inter": priority("OSPF inter-area", 2300),
    rip: priority("RIP", 2400),
    "ospf-as-external": priority("OSPF AS external", 3100),
    "ospf-extern1": priority("OSPF external type 1", 3200),
    "ospf-extern2": priority("OSPF external type 2", 3300),
    bootp: priority("BOOTP", 5000),
  },
});

export function prioritiesOf(config: Config): Record<RouteOrigin, number> {
  return { ...FIXED_PRIORITIES, ...routePriorities.get(config) };
}
