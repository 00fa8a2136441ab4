import { labelled, textTable } from "@/lib/cli/screen";
import { reading, type View } from "@/lib/config/view";
import { own } from "@/lib/values/own";
import { routerInterfaces } from "../ip/config";

/** Each counter of a router interface, with its label. */
export const IP_COUNTERS = {
  packetsIn: "Packets in",
  packetsOut: "Packets out",
  octetsIn: "Octets in",
  octetsOut: "Octets out",
  forwarded: "Forwarded",
  delivered: "Delivered to the switch",
  noRoute: "No route",
  ttlExpired: "TTL expired",
  discarded: "Discarded",
} as const;

export const ICMP_COUNTERS = {
  echoRequests: "Echo requests",
  echoReplies: "Echo replies",
  unreachables: "Unreachables",
  timeExceeded: "Time exceeded",
  redirects: "Redirects",
} as const;

export type IpCounts = Record<keyof typeof IP_COUNTERS, number>;
export type IcmpCounts = Record<keyof typeof ICMP_COUNTERS, number>;

export interface InterfaceTraffic {
  readonly ip?: Partial<IpCounts>;
  readonly icmpIn?: Partial<IcmpCounts>;
  readonly icmpOut?: Partial<IcmpCounts>;
}

/** What each VLAN's router interface has counted. A counter that is left out is zero. */
export const ipTraffic = reading("ipTraffic", (): Partial<Record<string, InterfaceTraffic>> => ({}));

function namesIn<Name extends string>(labels: Record<Name, string>): Name[] {
  return Object.keys(labels) as Name[];
}

function add<Name extends string>(labels: Record<Name, string>, parts: readonly Partial<Record<Name, number>>[]) {
  const sums = namesIn(labels).map((name) => [name, parts.reduce((sum, part) => sum + (part[name] ?? 0), 0)]);
  return Object.fromEntries(sums) as Record<Name, number>;
}

function totalOf(traffic: readonly InterfaceTraffic[]) {
  const parts = <Kind extends keyof InterfaceTraffic>(kind: Kind) => traffic.map((each) => each[kind] ?? {});
  return {
    ip: add(IP_COUNTERS, parts("ip")),
    icmpIn: add(ICMP_COUNTERS, parts("icmpIn")),
    icmpOut: add(ICMP_COUNTERS, parts("icmpOut")),
  };
}

export const ipStatistics = reading("ipStatistics", (view) => {
  const traffic = view.read(ipTraffic);
  const interfaces = routerInterfaces(view.config).map(({ name }) => ({
    vlan: name,
    ...totalOf([own(traffic, name) ?? {}]),
  }));
  return { total: totalOf(interfaces), interfaces };
});

function countsScreen(title: string, { ip, icmpIn, icmpOut }: ReturnType<typeof totalOf>): string {
  const icmpRows = namesIn(ICMP_COUNTERS).map((name) => [ICMP_COUNTERS[name], icmpIn[name], icmpOut[name]]);
  return [
    title,
    labelled(namesIn(IP_COUNTERS).map((name) => [IP_COUNTERS[name], ip[name]])),
    "",
    textTable(["ICMP", "In", "Out"], icmpRows),
  ].join("\n");
}

export function ipStatsScreen(view: View, vlan: string | undefined): string {
  const { total, interfaces } = view.read(ipStatistics);
  if (vlan) {
    const named = interfaces.find((each) => each.vlan === vlan);
    return named
      ? countsScreen(`Router Interface on VLAN ${vlan}`, named)
      : `VLAN ${vlan} has no IP address, so it is not a router interface.`;
  }
  const rows = interfaces.map((each) => [
    each.vlan,
    each.ip.packetsIn,
    each.ip.packetsOut,
    each.ip.octetsIn,
    each.ip.octetsOut,
  ]);
  const table = textTable(["VLAN", "Packets In", "Packets Out", "Octets In", "Octets Out"], rows);
  return `${countsScreen("IP Global Statistics", total)}\n\n${table}`;
}
