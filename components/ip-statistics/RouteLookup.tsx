import { useState } from "react";
import type { ReadingValues } from "@/lib/switch/types";
import { contains, lengthOf, parseIp, type Ip } from "@/lib/values/ip";
import { Problem } from "@/lib/values/problem";
import { ORIGIN_NAMES } from "../ip/origins";
import { Card } from "../ui/Card";
import { TextField } from "../ui/fields";

export type Route = ReadingValues["ipRoutes"][number];

/** The table already marks the winners for each destination, so only the longest match is left to find. */
export function routesTo(table: readonly Route[], text: string): Route[] {
  const ip = parseIp(text.trim());
  if (ip instanceof Problem) return [];
  const matches = table.filter((route) => route.preferred && route.unicast && contains(route.destination, ip));
  const longest = Math.max(...matches.map(({ destination }) => lengthOf(destination)));
  return matches.filter(({ destination }) => lengthOf(destination) === longest);
}

function fate(ip: Ip, { origin, destination, gateway, vlan, metric }: Route): string {
  if (origin === "blackhole") return `Dropped by the blackhole route ${destination}.`;
  if (origin === "direct" && gateway === ip) return `This is the switch's own address in VLAN ${vlan}.`;
  if (origin === "direct") return `Delivered directly in VLAN ${vlan}, subnet ${destination}.`;
  const route = lengthOf(destination) === 0 ? "the default route" : `the route to ${destination}`;
  return `Sent to ${gateway} in VLAN ${vlan}, by ${route} (${ORIGIN_NAMES[origin]}, metric ${metric}).`;
}

interface Props {
  readonly text: string;
  readonly routes: readonly Route[];
  onChange(text: string): void;
}

export function RouteLookup({ text, routes, onChange }: Props) {
  // A half-typed address is not a mistake yet.
  const [isTyping, setTyping] = useState(false);
  const ip = parseIp(text.trim());
  const isFaulty = ip instanceof Problem;
  const isJudged = text.trim() !== "" && (!isTyping || /^(\d+\.){3}\d|[^\d.]/.test(text.trim()));
  return (
    <Card>
      <div className="grid items-start gap-x-5 gap-y-2 @xl:grid-cols-[15rem_1fr]">
        <TextField
          label="Find the route to"
          placeholder="e.g. 192.0.2.10"
          className="font-mono text-xs"
          value={text}
          error={isFaulty && isJudged ? ip.message : undefined}
          onChange={onChange}
          onFocus={() => setTyping(true)}
          onBlur={() => setTyping(false)}
        />
        <div role="status" aria-label="Route found" className="@xl:pt-7">
          {isFaulty && <p className="text-muted">Type an address to see where the switch would send it.</p>}
          {!isFaulty && routes.length === 0 && <p>No route to {ip} is up, so the switch drops its packets.</p>}
          {!isFaulty && routes.map((route) => <p key={route.gateway}>{fate(ip, route)}</p>)}
        </div>
      </div>
    </Card>
  );
}
