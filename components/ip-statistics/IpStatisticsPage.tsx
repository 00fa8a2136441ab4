"use client";

import type { IcmpCounts, IpCounts } from "@/lib/features/ip-screens/statistics";
import type { ReadingValues } from "@/lib/switch/types";
import { Page } from "../frames/Page";
import { VLAN_COLUMN } from "../ip/columns";
import { NO_INTERFACES } from "../ip/interfaces";
import { useReading } from "../switch/context";
import type { Column } from "../ui/DataTable";
import { Figures } from "../ui/Facts";
import { formatNumber } from "../ui/format";
import { ReadingCard } from "./ReadingCard";

type Interface = ReadingValues["ipStatistics"]["interfaces"][number];

function counters<Name extends string>(
  headers: Record<Name, string>,
  of: (row: Interface) => NoInfer<Record<Name, number>>,
) {
  return (Object.keys(headers) as Name[]).map((name): Column<Interface> => ({
    header: headers[name],
    value: (row) => of(row)[name],
    kind: "number",
  }));
}

const TRAFFIC = { packetsIn: "Packets in", packetsOut: "Packets out", octetsIn: "Octets in", octetsOut: "Octets out" };

const FATES: Record<Exclude<keyof IpCounts, keyof typeof TRAFFIC>, string> = {
  forwarded: "Forwarded",
  delivered: "To the switch",
  noRoute: "No route",
  ttlExpired: "TTL expired",
  discarded: "Discarded",
};

const ICMP: Record<keyof IcmpCounts, string> = {
  echoRequests: "Echo requests",
  echoReplies: "Echo replies",
  unreachables: "Unreachables",
  timeExceeded: "Time exceeded",
  redirects: "Redirects",
};

const TABLES = {
  Traffic: counters(TRAFFIC, (row) => row.ip),
  "What became of packets": counters(FATES, (row) => row.ip),
  "ICMP received": counters(ICMP, (row) => row.icmpIn),
  "ICMP sent": counters(ICMP, (row) => row.icmpOut),
};

export function IpStatisticsPage() {
  const statistics = useReading("ipStatistics", { live: true });
  const total = statistics?.total.ip;
  const tables = Object.entries(TABLES).slice(0, statistics?.interfaces.length === 0 ? 1 : undefined);
  return (
    <Page refreshes>
      {total && (
        <Figures
          figures={[
            ["Packets in", formatNumber(total.packetsIn)],
            ["Packets out", formatNumber(total.packetsOut)],
            ["Forwarded", formatNumber(total.forwarded)],
            ["Dropped", formatNumber(total.noRoute + total.ttlExpired + total.discarded)],
          ]}
        />
      )}
      {tables.map(([title, columns]) => (
        <ReadingCard
          key={title}
          title={title}
          rows={statistics?.interfaces}
          columns={[VLAN_COLUMN, ...columns]}
          empty={NO_INTERFACES}
        />
      ))}
    </Page>
  );
}
