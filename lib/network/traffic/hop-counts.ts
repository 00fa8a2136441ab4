import { BIN_METER } from "@/lib/features/arm/accounting";
import { routeKey, type TableRoute } from "@/lib/features/ip-routes/table";
import { binOf } from "../arm/module";
import { once } from "../memo";
import { labelCounts } from "../mpls/forwarding";
import type { Interface } from "../routing/interfaces";
import type { Hop } from "../walk/journey";
import { FRAMING_BYTES, ICMP_TYPES } from "../walk/packet";
import { meterKey } from "./meters";

const routeMeter = once((route: TableRoute) => meterKey("route", "", routeKey(route)));
const ipMeter = once((face: Interface) => meterKey("ip", "", face.vlan.name));

/** What one packet adds to the meters of a switch's access lists, routes and router interfaces. */
export function countsAt(hop: Hop): [meter: string, amounts: Record<string, number>][] {
  const { rule, routed } = hop;
  const counts: ReturnType<typeof countsAt> = [];
  if (rule?.counter) counts.push([meterKey("rule", "", rule.name), { hits: 1 }]);
  if (!routed) return counts;

  const { ingress, egress, route, fate, packet } = routed;
  const octets = packet.size - FRAMING_BYTES;
  const [message] =
    (packet.protocol === "icmp" && Object.entries(ICMP_TYPES).find(([, type]) => type === packet.icmpType)) || [];
  for (const step of routed.services ?? []) if (step.counts) counts.push(step.counts);
  if (route) counts.push([routeMeter(route), { use: 1 }]);
  if (ingress) {
    counts.push([ipMeter(ingress), { packetsIn: 1, octetsIn: octets, [fate]: 1 }]);
    if (message && fate === "delivered") counts.push([meterKey("icmpIn", "", ingress.vlan.name), { [message]: 1 }]);
  }
  const bin = binOf(hop);
  if (ingress && bin !== undefined)
    counts.push([meterKey(BIN_METER, "", ingress.vlan.name), { [`packets${bin}`]: 1, [`octets${bin}`]: octets }]);
  if (routed.labelIn || routed.labelOut) counts.push(...labelCounts(routed));
  if (egress && fate === "forwarded") {
    counts.push([ipMeter(egress), { packetsOut: 1, octetsOut: octets }]);
    if (message && !ingress) counts.push([meterKey("icmpOut", "", egress.vlan.name), { [message]: 1 }]);
  }
  const { fragments = 1 } = routed;
  if (fragments === 1) return counts;
  const scaled = (amounts: Record<string, number>) =>
    Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, amount * fragments]));
  return counts.map(([meter, amounts]) => [meter, scaled(amounts)]);
}
