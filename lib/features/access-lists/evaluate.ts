import { rowsOf, type Config } from "@/lib/config/config";
import { ipToNumber, type Ip } from "@/lib/values/ip";
import { pairedWith, type Port } from "@/lib/values/ports";
import { inventoryOf } from "../slots/config";
import { accessLists, isDefaultRule, isUnordered, MAX_PRECEDENCE, type AccessList } from "./config";
import { overlapping, PROTOCOL_AXIS, regionOf } from "./region";

export interface Packet {
  readonly protocol: keyof typeof PROTOCOL_AXIS;
  readonly source: Ip;
  readonly destination: Ip;
  readonly sourcePort?: number;
  readonly destinationPort?: number;
  readonly icmpType?: number;
  readonly icmpCode?: number;
  /** A TCP packet with SYN set and ACK clear. */
  readonly opensSession?: boolean;
  /** This switch routes it, rather than bridging it. */
  readonly routed: boolean;
}

const [ORDER, IN_FORCE, WITH_BOUNDS] = [{}, {}, {}];

export function byEvaluationOrder(a: AccessList, b: AccessList): number {
  const rank = (rule: AccessList) => rule.precedence ?? MAX_PRECEDENCE + (isDefaultRule(rule) ? 2 : 1);
  return rank(a) - rank(b);
}

/** By precedence, then the rules without one, then the default rules. */
export function evaluationOrder(config: Config): readonly AccessList[] {
  return rowsOf(config, accessLists.id).derive(ORDER, () => accessLists.rows(config).toSorted(byEvaluationOrder));
}

const orderedRules = accessLists.index(({ precedence }) => (precedence === null ? [] : ["ordered"]));

/** The rules with a precedence for whose sake the switch ignores this one, which overlaps them and has none. */
export function overriddenBy(config: Config, rule: AccessList): AccessList[] {
  if (!isUnordered(rule) || orderedRules.count(config, "ordered") === 0) return [];
  return overlapping(config, rule)
    .filter((other) => other.precedence !== null)
    .sort(byEvaluationOrder);
}

export function rulesInForce(config: Config): readonly AccessList[] {
  return rowsOf(config, accessLists.id).derive(IN_FORCE, () =>
    evaluationOrder(config).filter((rule) => overriddenBy(config, rule).length === 0),
  );
}

/** On the OC-3 PoS and ATM modules ports 1 and 2 share their access lists, as do 3 and 4. */
function pairedPort(config: Config, port: Port): Port {
  const kind = inventoryOf(config).kinds.get(port);
  return kind === "oc3" || kind === "atm" ? pairedWith(port) : port;
}

export function appliesOn(config: Config, { ports }: AccessList, port: Port): boolean {
  return ports === null || ports.includes(port) || ports.includes(pairedPort(config, port));
}

function pointOf(packet: Packet): number[] {
  const isIcmp = packet.protocol === "icmp";
  return [
    PROTOCOL_AXIS[packet.protocol],
    ipToNumber(packet.destination),
    ipToNumber(packet.source),
    (isIcmp ? packet.icmpType : packet.destinationPort) ?? 0,
    (isIcmp ? packet.icmpCode : packet.sourcePort) ?? 0,
  ];
}

/** The rule that decides a packet entering a port. With none, the packet is forwarded. */
export function matchingRule(config: Config, port: Port, packet: Packet): AccessList | undefined {
  const rows = rowsOf(config, accessLists.id);
  if (rows.size === 0 || (packet.protocol === "icmp" && !packet.routed)) return undefined;
  const point = pointOf(packet);
  const rules = rows.derive(WITH_BOUNDS, () =>
    rulesInForce(config).map((rule) => ({ rule, bounds: Float64Array.from(regionOf(rule).flat()) })),
  );
  for (const { rule, bounds } of rules) if (isWithin(point, bounds) && appliesOn(config, rule, port)) return rule;
  return undefined;
}

/** `bounds` is a region laid flat: the low and the high end of each axis in turn. */
function isWithin(point: readonly number[], bounds: Float64Array): boolean {
  for (let axis = 0; axis < point.length; axis++) {
    const value = point[axis] ?? 0;
    if (value < (bounds[2 * axis] ?? 0) || value > (bounds[2 * axis + 1] ?? 0)) return false;
  }
  return true;
}

/** Whether the rule that matched a packet drops it. */
export function drops({ action }: AccessList, packet: Packet): boolean {
  return action === "deny" || (action === "permit-established" && packet.opensSession === true);
}
