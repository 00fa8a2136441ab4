import type { RouteOrigin } from "@/lib/features/ip-routes/config";

/** The sources of routes, in words. */
export const ORIGIN_NAMES: Record<RouteOrigin, string> = {
  direct: "Direct",
  blackhole: "Blackhole",
  static: "Static",
  icmp: "ICMP redirect",
  "e-bgp": "EBGP",
  "i-bgp": "IBGP",
  "ospf-intra": "OSPF intra-area",
  "ospf-inter": "OSPF inter-area",
  rip: "RIP",
  "ospf-as-external": "OSPF AS external",
  "ospf-extern1": "OSPF external type 1",
  "ospf-extern2": "OSPF external type 2",
  "isis-level-1": "IS-IS level 1",
  "isis-level-2": "IS-IS level 2",
  "isis-level-1-external": "IS-IS level 1 external",
  "isis-level-2-external": "IS-IS level 2 external",
  vip: "Virtual server",
  bootp: "BOOTP",
};
