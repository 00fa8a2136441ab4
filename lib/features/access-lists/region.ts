import type { Config } from "@/lib/config/config";
import { ipToNumber, lengthOf, type Prefix } from "@/lib/values/ip";
import { commonPorts } from "@/lib/values/ports";
import { accessLists, type AccessList } from "./config";
import { MAX_IP_PORT } from "./value-types";

type Interval = readonly [low: number, high: number];

/** A set of packets: an interval each for protocol, destination, source, and two layer 4 numbers. */
export type Region = readonly Interval[];

/** Numbered so that what an IP rule covers is one interval. */
export const PROTOCOL_AXIS = { tcp: 0, udp: 1, other: 2, icmp: 3 } as const;

function addressInterval(prefix: Prefix | null): Interval {
  if (prefix === null) return [0, 2 ** 32 - 1];
  const low = ipToNumber(prefix);
  return [low, low + 2 ** (32 - lengthOf(prefix)) - 1];
}

function numberInterval(value: string | number | null): Interval {
  if (value === null) return [0, MAX_IP_PORT];
  const [low = 0, high = low] = `${value}`.split("-").map(Number);
  return [low, high];
}

const regions = new WeakMap<AccessList, Region>();

/** The packets that a rule matches, whichever port they come in by. */
export function regionOf(rule: AccessList): Region {
  let region = regions.get(rule);
  if (!region) {
    const { protocol } = rule;
    region = [
      protocol === "ip" ? [PROTOCOL_AXIS.tcp, PROTOCOL_AXIS.other] : [PROTOCOL_AXIS[protocol], PROTOCOL_AXIS[protocol]],
      addressInterval(rule.destination),
      addressInterval(rule.source),
      numberInterval(rule.destinationPort ?? rule.icmpType),
      numberInterval(rule.sourcePort ?? rule.icmpCode),
    ];
    regions.set(rule, region);
  }
  return region;
}

export function intersects(a: Region, b: Region): boolean {
  return a.every(([low, high], axis) => {
    const [otherLow, otherHigh] = b[axis] as Interval;
    return low <= otherHigh && otherLow <= high;
  });
}

/** What is left of `region` outside `cut`, which intersects it. */
export function subtract(region: Region, cut: Region): Region[] {
  const pieces: Region[] = [];
  let rest = region;
  region.forEach(([low, high], axis) => {
    const [cutLow, cutHigh] = cut[axis] as Interval;
    if (low < cutLow) pieces.push(rest.with(axis, [low, cutLow - 1]));
    if (high > cutHigh) pieces.push(rest.with(axis, [cutHigh + 1, high]));
    rest = rest.with(axis, [Math.max(low, cutLow), Math.min(high, cutHigh)]);
  });
  return pieces;
}

export function overlaps(a: AccessList, b: AccessList): boolean {
  if (!intersects(regionOf(a), regionOf(b))) return false;
  return a.ports === null || b.ports === null || commonPorts(a.ports, b.ports).length > 0;
}

/** The whole octets that a prefix fixes, from none up: `""`, `"10."` and `"10.1."` for 10.1.128.0/17. */
function stemsOf(prefix: Prefix | null): string[] {
  const stems = [""];
  if (prefix === null) return stems;
  for (let octets = lengthOf(prefix) >> 3, end = 0; octets > 0; octets--) {
    end = prefix.indexOf(".", end) + 1 || prefix.length;
    stems.push(prefix.slice(0, end));
  }
  return stems;
}

/** Two prefixes can meet only if the longest stem of one is a stem of the other. */
function stemIndex(field: "destination" | "source") {
  const byLongest = accessLists.index((rule) => stemsOf(rule[field]).slice(-1));
  const byShorter = accessLists.index((rule) => stemsOf(rule[field]).slice(0, -1));
  return (config: Config, rule: AccessList) => {
    const stems = stemsOf(rule[field]);
    const longest = stems.at(-1) ?? "";
    return {
      count: stems.reduce((sum, stem) => sum + byLongest.count(config, stem), byShorter.count(config, longest)),
      list: () => byShorter.find(config, longest).concat(...stems.map((stem) => byLongest.find(config, stem))),
    };
  };
}

const nearDestination = stemIndex("destination");
const nearSource = stemIndex("source");

/** Up to this many candidates, a second index is not worth building. */
const FEW = 16;

/** The other rules that some packet matches along with this one. */
export function overlapping(config: Config, rule: AccessList): AccessList[] {
  const byDestination = nearDestination(config, rule);
  const bySource = byDestination.count > FEW ? nearSource(config, rule) : byDestination;
  const candidates = (bySource.count < byDestination.count ? bySource : byDestination).list();
  return candidates.filter((other) => other.name !== rule.name && overlaps(rule, other));
}
