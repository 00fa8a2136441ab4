import { modeOf, natRules, rulesOn, type NatRule } from "@/lib/features/nat/config";
import type { NatConnection } from "@/lib/features/nat/readings";
import { addressSpan, portSpan, sizeOf, type Span } from "@/lib/features/nat/value-types";
import { ipToNumber, numberToIp, type Ip } from "@/lib/values/ip";
import type { Interface } from "../routing/interfaces";
import { conversationKey, endpointsOf, type Packet } from "../walk/packet";

const DEFAULT_PORTS = "1024-65535";

export type Translation = Pick<Packet, "source" | "sourcePort">;

/** A rule's addresses, without the network and broadcast address of the outside subnet. */
function usableAddresses({ to }: NatRule, { subnet }: Interface): Span {
  const [span, edges] = [addressSpan(to), addressSpan(subnet)];
  if (sizeOf(span) === 1) return span;
  return {
    first: span.first + Number(span.first === edges.first),
    last: span.last - Number(span.last === edges.last),
  };
}

/** One switch's NAT connections. */
export class NatTable {
  readonly connections: NatConnection[] = [];
  private readonly known = new Map<string, Translation>();
  /** The whole address that a dynamic rule has lent to an inside host. */
  private readonly lent = new Map<string, Ip>();
  private readonly taken = new Set<string>();
  /** Where each search for something free left off. Nothing is ever given back. */
  private readonly cursors = new Map<string, number>();

  /** The packet's outside address and port, if any is free. With `keep` they are no longer free for others. */
  translate(rule: NatRule, outside: Interface, packet: Packet, keep: boolean): Translation | undefined {
    const key = conversationKey(packet);
    const known = this.known.get(key);
    if (known) return known;
    const translation = rule.mapping
      ? this.mapPort(rule, outside, packet, keep)
      : this.mapAddress(rule, outside, packet, keep);
    if (!translation || !keep) return translation;
    this.known.set(key, translation);
    const { from: inside, to: destination } = endpointsOf(packet);
    this.connections.push({
      protocol: packet.protocol,
      inside,
      outside: endpointsOf({ ...packet, ...translation }).from,
      destination,
      vlan: rule.vlan,
      rule: rule.position ?? 0,
      mode: modeOf(rule),
    });
    return translation;
  }

  private mapAddress(rule: NatRule, outside: Interface, packet: Packet, keep: boolean): Translation | undefined {
    const { sourcePort } = packet;
    const span = usableAddresses(rule, outside);
    if (modeOf(rule) === "static") return { source: numberToIp(span.first), sourcePort };
    const borrower = `${rule.vlan} ${rule.to} ${packet.source}`;
    const lent = this.lent.get(borrower);
    if (lent) return { source: lent, sourcePort };

    const fixed = rulesOn(outside.device.config, rule.vlan).filter((each) => modeOf(each) === "static");
    const reserved = new Set(fixed.map(({ to }) => addressSpan(to).first));
    if (sizeOf(span) > 1) reserved.add(ipToNumber(outside.ip));
    const free = this.claim(natRules.keyOf(rule), span, (each) => !reserved.has(each) && `${each}`, keep);
    if (free === undefined) return undefined;
    if (keep) this.lent.set(borrower, numberToIp(free));
    return { source: numberToIp(free), sourcePort };
  }

  /** Every port of the first address is a slot, then every port of the next. Auto-constrain deals them out evenly. */
  private mapPort(rule: NatRule, outside: Interface, packet: Packet, keep: boolean): Translation | undefined {
    const [addresses, ports] = [usableAddresses(rule, outside), portSpan(rule.ports ?? DEFAULT_PORTS)];
    const slotAt = (slot: number): Translation => ({
      source: numberToIp(addresses.first + Math.floor(slot / sizeOf(ports))),
      sourcePort: ports.first + (slot % sizeOf(ports)),
    });
    let slots = { first: 0, last: sizeOf(addresses) * sizeOf(ports) - 1 };
    if (rule.mapping === "auto-constrain") {
      const hosts = addressSpan(rule.source ?? "0.0.0.0/0");
      const share = Math.floor(sizeOf(slots) / sizeOf(hosts));
      const first = (ipToNumber(packet.source) - hosts.first) * share;
      slots = { first, last: first + share - 1 };
    }
    const nameOf = (slot: number) => `${packet.protocol} ${Object.values(slotAt(slot)).join(":")}`;
    const free = this.claim(`${natRules.keyOf(rule)} ${packet.protocol} ${slots.first}`, slots, nameOf, keep);
    return free === undefined ? undefined : slotAt(free);
  }

  /** The first of a span whose name nobody has taken. */
  private claim(search: string, span: Span, nameOf: (each: number) => string | false, keep: boolean) {
    for (let each = this.cursors.get(search) ?? span.first; each <= span.last; each++) {
      const name = nameOf(each);
      if (!name || this.taken.has(name)) continue;
      if (keep) {
        this.taken.add(name);
        this.cursors.set(search, each + 1);
      }
      return each;
    }
    return undefined;
  }
}
