import type { Model } from "@/lib/hardware/models";
import type { ModuleId } from "@/lib/hardware/modules";

export const TASKS = ["configuration", "statistics", "support"] as const;
export type Task = (typeof TASKS)[number];

export interface PageEntry {
  /** The folder under app/switches/[name]/<task>/. */
  readonly slug: string;
  readonly title: string;
  /** The features whose commands its Help link shows, and whose findings lead to it. */
  readonly features?: readonly string[];
  /** Offered only on some switches. */
  when?(model: Model, modules: readonly ModuleId[], isLive: boolean): boolean;
  /** A statistics page that a live switch has too. Any other gives way there to the switch's own screen. */
  readonly polled?: boolean;
}

type Groups = Readonly<Record<string, readonly PageEntry[]>>;

const POS_MODULES = ["p3c", "p12c"] as const;
const SONET_MODULES = [...POS_MODULES, "a3c"] as const;
const MULTILINK_MODULES = ["wm4t1", "wm4e1"] as const;
const WAN_MODULES = [...MULTILINK_MODULES, "wm1t3"] as const;
const PPP_MODULES = [...POS_MODULES, ...WAN_MODULES] as const;

const withModule =
  (...wanted: readonly ModuleId[]): PageEntry["when"] =>
  (_model, modules) =>
    modules.some((module) => wanted.includes(module));

// These groups have the same pages under Configuration and under Statistics.
const REDUNDANCY: readonly PageEntry[] = [
  { slug: "eaps", title: "EAPS", features: ["eaps"] },
  { slug: "esrp", title: "ESRP", features: ["esrp", "failover"] },
  { slug: "vrrp", title: "VRRP", features: ["vrrp", "failover"] },
];

const SERVICES: readonly PageEntry[] = [
  { slug: "nat", title: "NAT", features: ["nat"] },
  { slug: "load-balancing", title: "Load Balancing", features: ["slb"] },
  { slug: "flow-redirection", title: "Flow Redirection", features: ["flow-redirect"] },
];

const modulePages = (accountingTitle: string): readonly PageEntry[] => [
  { slug: "sonet", title: "SONET", features: ["sonet", "sonet-vlans"], when: withModule(...SONET_MODULES) },
  { slug: "atm", title: "ATM", features: ["atm"], when: withModule("a3c") },
  { slug: "wan", title: "T1, E1 and T3", features: ["wan"], when: withModule(...WAN_MODULES) },
  {
    slug: "multilink",
    title: "Multilink",
    features: ["multilink", "wan-vlans"],
    when: withModule(...MULTILINK_MODULES),
  },
  { slug: "ppp", title: "PPP", features: ["ppp"], when: withModule(...PPP_MODULES) },
  { slug: "aps", title: "APS", features: ["aps"], when: withModule(...POS_MODULES) },
  { slug: "accounting", title: accountingTitle, features: ["arm"], when: withModule("arm", "mpls") },
  { slug: "mpls", title: "MPLS", features: ["mpls"], when: withModule("mpls") },
];

/** Every page, by task and group. */
export const NAVIGATION: Record<Task, Groups> = {
  configuration: {
    System: [
      { slug: "connection", title: "Connection", when: (_model, _modules, isLive) => isLive },
      { slug: "checks", title: "Checks" },
      {
        slug: "switch",
        title: "Switch",
        features: ["identity", "boot", "banner", "terminal", "system", "diagnostics", "downloads"],
      },
      { slug: "slots", title: "Slots", features: ["slots"], when: (model) => model.slots > 0 },
      { slug: "accounts", title: "User Accounts", features: ["accounts"] },
      { slug: "license", title: "License", features: ["license"] },
      { slug: "history", title: "History", features: ["boot"] },
    ],
    Switching: [
      { slug: "ports", title: "Ports", features: ["ports", "sharing", "mirroring", "redundancy"] },
      { slug: "vlans", title: "Virtual LAN", features: ["vlans", "protocols", "mac-vlans", "mtu"] },
      { slug: "spanning-tree", title: "Spanning Tree", features: ["stp"] },
      { slug: "qos", title: "QoS", features: ["qos"] },
      { slug: "fdb", title: "FDB", features: ["fdb", "mac-security"] },
    ],
    Routing: [
      {
        slug: "ip-forwarding",
        title: "IP Forwarding",
        features: ["ip", "ip-routes", "vlan-aggregation", "multinetting"],
      },
      { slug: "ip-services", title: "IP Services", features: ["udp-relay", "arp", "icmp"] },
      { slug: "rip", title: "RIP", features: ["rip"] },
      { slug: "ospf", title: "OSPF", features: ["ospf"] },
      { slug: "isis", title: "IS-IS", features: ["isis"] },
      { slug: "bgp", title: "BGP", features: ["bgp"] },
      { slug: "multicast", title: "IP Multicast", features: ["igmp", "pim", "dvmrp"] },
      { slug: "ipx", title: "IPX", features: ["ipx"] },
    ],
    Security: [
      { slug: "access-lists", title: "Access Lists", features: ["access-lists"] },
      { slug: "access-profiles", title: "Access Profiles", features: ["access-profiles"] },
      { slug: "route-maps", title: "Route Maps", features: ["route-maps"] },
      { slug: "network-login", title: "Network Login", features: ["netlogin", "dhcp", "banner"] },
      { slug: "dos-protection", title: "DoS Protection", features: ["dos-protection"] },
      { slug: "authentication", title: "Authentication", features: ["authentication"] },
    ],
    Management: [
      { slug: "management", title: "Management Access", features: ["management", "ssh-key", "terminal"] },
      { slug: "snmp", title: "SNMP", features: ["snmp"] },
      { slug: "time", title: "Time and DNS", features: ["clock", "sntp", "dns"] },
      { slug: "logging", title: "Logging", features: ["log", "rmon"] },
      { slug: "flow-statistics", title: "Flow Statistics", features: ["flowstats"] },
    ],
    Redundancy: REDUNDANCY,
    Services: SERVICES,
    Modules: modulePages("Accounting and LPM"),
  },
  statistics: {
    Ports: [
      { slug: "ports", title: "Ports", features: ["counters"], polled: true },
      { slug: "port-errors", title: "Port Errors", features: ["counters"], polled: true },
      { slug: "port-collisions", title: "Port Collisions", features: ["counters"], polled: true },
      { slug: "port-utilization", title: "Port Utilization", features: ["counters"], polled: true },
    ],
    Lab: [
      { slug: "topology", title: "Topology" },
      { slug: "path-trace", title: "Path Trace", features: ["reachability"] },
    ],
    System: [
      { slug: "switch", title: "Switch", features: ["screens"] },
      { slug: "event-log", title: "Event Log", features: ["log"] },
    ],
    Switching: [
      { slug: "fdb", title: "FDB", features: ["fdb", "mac-security"] },
      { slug: "vlans", title: "VLANs", features: ["counters"] },
      { slug: "spanning-tree", title: "Spanning Tree", features: ["stp"] },
      { slug: "qos-monitor", title: "QoS Monitor", features: ["qos"] },
    ],
    Routing: [
      { slug: "ip-arp", title: "IP ARP", features: ["arp"] },
      { slug: "ip-configuration", title: "IP Configuration", features: ["ip-screens"] },
      { slug: "ip-route", title: "IP Route", features: ["ip-routes", "ip"] },
      { slug: "ip-statistics", title: "IP Statistics", features: ["ip-screens"] },
      { slug: "rip", title: "RIP", features: ["rip"] },
      { slug: "ospf", title: "OSPF", features: ["ospf"] },
      { slug: "isis", title: "IS-IS", features: ["isis"] },
      { slug: "bgp", title: "BGP", features: ["bgp"] },
      { slug: "multicast", title: "IP Multicast", features: ["igmp", "pim", "dvmrp"] },
      { slug: "ipx", title: "IPX", features: ["ipx"] },
    ],
    Redundancy: REDUNDANCY,
    Services: SERVICES,
    Modules: modulePages("Accounting"),
  },
  support: {
    Support: [
      { slug: "help", title: "Help" },
      { slug: "transfer", title: "Import and Export", features: ["boot", "downloads"] },
      { slug: "images", title: "Images", features: ["boot"] },
      { slug: "bundle", title: "Support Bundle" },
      { slug: "contact", title: "Contact Support" },
    ],
  },
};

export interface PlacedPage extends PageEntry {
  readonly task: Task;
  /** What follows the switch's own address. */
  readonly path: string;
}

export const PAGES: readonly PlacedPage[] = TASKS.flatMap((task) =>
  Object.values(NAVIGATION[task]).flatMap((pages) =>
    pages.map((page) => ({ ...page, task, path: `${task}/${page.slug}` })),
  ),
);

export function pageAt(pathname: string): PlacedPage | undefined {
  const path = pathname.split("/").slice(3).join("/");
  return PAGES.find((page) => page.path === path);
}
