import type { AccessList } from "@/lib/features/access-lists/config";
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
const ruleMeter = once((rule: AccessList) => meterKey("rule", "", rule.name));

const MESSAGES = new Map(Object.entries(ICMP_TYPES).map(([name, type]) => [type, name]));

/** Takes what one packet adds to one counter of a meter. */
export type Count = (meter: string, counter: string, amount: number) => void;

/** Counts one packet at the meters of a switch's access lists, routes and router interfaces. */
export function countHop(hop: Hop, count: Count): void {
  const { rule, routed } = hop;
  const pieces = routed?.fragments ?? 1;
  if (rule?.counter) count(ruleMeter(rule), "hits", pieces);
  if (!routed) return;

  const { ingress, egress, route, fate, packet } = routed;
  const octets = (packet.size - FRAMING_BYTES) * pieces;
  const message = packet.protocol === "icmp" ? MESSAGES.get(packet.icmpType) : undefined;
  if (route) count(routeMeter(route), "use", pieces);
  if (ingress) {
    const meter = ipMeter(ingress);
    count(meter, "packetsIn", pieces);
    count(meter, "octetsIn", octets);
    count(meter, fate, pieces);
    if (message && fate === "delivered") count(meterKey("icmpIn", "", ingress.vlan.name), message, pieces);
  }
  const bin = binOf(hop);
  if (ingress && bin !== undefined) {
    const meter = meterKey(BIN_METER, "", ingress.vlan.name);
    count(meter, `packets${bin}`, pieces);
    count(meter, `octets${bin}`, octets);
  }
  if (egress && fate === "forwarded") {
    const meter = ipMeter(egress);
    count(meter, "packetsOut", pieces);
    count(meter, "octetsOut", octets);
    if (message && !ingress) count(meterKey("icmpOut", "", egress.vlan.name), message, pieces);
  }
  if (!routed.services && !routed.labelIn && !routed.labelOut) return;
  const ofServices = (routed.services ?? []).flatMap(({ counts }) => (counts ? [counts] : []));
  for (const [meter, amounts] of [...ofServices, ...labelCounts(routed)]) {
    for (const [counter, amount] of Object.entries(amounts)) count(meter, counter, amount * pieces);
  }
}
