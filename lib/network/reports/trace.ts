import { z } from "zod";
import { ORIGINS } from "@/lib/features/ip-routes/config";
import type { Vlan } from "@/lib/features/vlans/config";
import { isGroup } from "@/lib/values/groups";
import { parseIp } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { Problem, refuse } from "@/lib/values/problem";
import { capitalise } from "@/lib/values/wording";
import { moduleSteps } from "../arm/module";
import { ALL_ONES, walkBroadcast } from "../dhcp/broadcast";
import { FLOW_PROTOCOLS } from "../lab";
import { labelSteps } from "../mpls/forwarding";
import { traceGroup } from "../multicast/flows";
import type { Network } from "../network";
import type { Hop, Journey, Outcome } from "../walk/journey";
import { firstPacket, replyTo } from "../walk/packet";
import { walk, walkBack } from "../walk/walk";
import { arrivalSteps, departureSteps, senderNotes } from "./subnet-steps";

export const traceRequestSchema = z.object({
  /** A host, or a switch. */
  from: z.string().max(64),
  /** A host, or an IP address. */
  to: z.string().max(64),
  protocol: z.enum(FLOW_PROTOCOLS).optional(),
  port: z.int().min(0).max(65_535).optional(),
  frameSize: z.int().min(64).max(9216).optional(),
});

export type TraceRequest = z.output<typeof traceRequestSchema>;

export interface TraceHop {
  readonly switch: string;
  /** Null where the switch itself sent the packet. */
  readonly in: Port | null;
  /** Null where it goes no further. */
  readonly out: Port | null;
  /** The VLAN that it came in by, or null if the port took it into none. */
  readonly vlan: string | null;
  /** The VLAN that it was routed to. */
  readonly routedTo: string | null;
  readonly note: string;
}

interface Way {
  readonly outcome: Outcome;
  readonly hops: readonly TraceHop[];
  readonly reason: string;
}

export interface Trace extends Way {
  /** What becomes of the echo reply or the SYN/ACK, once the packet is delivered. */
  readonly reply?: Way;
}

const named = ({ name, tag }: Vlan) => `VLAN ${name}${tag === null ? "" : ` (tag ${tag})`}`;

function noteOn(hop: Hop): string {
  const { in: ingress, out, vlan, rule, routed } = hop;
  const steps = [ingress === null ? "starts here" : `comes in on port ${ingress}${vlan ? ` in ${named(vlan)}` : ""}`];
  if (rule) steps.push(`matches access list ${rule.name}`);
  steps.push(...(routed?.services ?? []).map(({ note }) => note));
  steps.push(...arrivalSteps(hop));
  if (routed?.route && routed.egress) {
    const { destination, origin, gateway } = routed.route;
    const how =
      origin === "direct" ? "directly attached" : `${ORIGINS[origin].name} route ${destination}, via ${gateway}`;
    steps.push(`is routed to ${named(routed.egress.vlan)}, ${how}`);
  }
  steps.push(...departureSteps(hop), ...moduleSteps(hop), ...labelSteps(hop));
  if (routed?.egress && isGroup(routed.packet.destination))
    steps.push(`is forwarded as multicast to ${named(routed.egress.vlan)}`);
  if (out !== null) steps.push(`leaves by port ${out}`);
  else steps.push(routed?.fate === "delivered" ? "is taken by the switch itself" : "goes no further");
  return `${capitalise(steps.join("; "))}.`;
}

/** One lap of a routing loop tells all. */
function firstLap(hops: readonly Hop[]): readonly Hop[] {
  const repeat = hops.findIndex(
    (hop, index) => hop.routed && hops.slice(0, index).some((each) => each.routed && each.device === hop.device),
  );
  return repeat < 0 ? hops : hops.slice(0, repeat + 1);
}

function wayOf(journey: Journey, preface: readonly string[] = []): Way {
  const { reason, hops: [first, ...further] = [] } = journey.explain();
  const { hop: last, outcome } = journey;
  // An ARP request sets out from the switch where the packet is waiting.
  const joined =
    last && first
      ? [...journey.hops.slice(0, -1), { ...last, out: first.out }]
      : [...journey.hops, ...(first ? [first] : [])];
  const hops = (outcome === "loop" && !first ? firstLap(joined) : [...joined, ...further]).map((hop, index) => ({
    switch: hop.device.name,
    in: hop.in,
    out: hop.out,
    vlan: hop.vlan?.name ?? null,
    routedTo: hop.routed?.egress?.vlan.name ?? null,
    note: [...(index === 0 ? preface : []), noteOn(hop)].join(" "),
  }));
  return { outcome, hops, reason };
}

/** Follows one packet: an echo request, a TCP SYN or a UDP datagram. */
export function trace(network: Network, { from, to, protocol = "icmp", port, frameSize }: TraceRequest): Trace {
  const [sender, target] = [network.hosts.get(from), network.hosts.get(to)];
  const origin =
    sender ?? network.plant.devices.get(from) ?? refuse(`The lab has no host or switch "${from}".`, "from");
  const destination = target?.ip ?? parseIp(to);
  if (destination instanceof Problem) refuse(`The lab has no host "${to}". Name one, or give an IP address.`, "to");
  if (sender?.ip === destination && (target ?? sender) === sender) {
    return { outcome: "delivered", hops: [], reason: `${from} has that address itself` };
  }

  if (isGroup(destination)) {
    const source = sender ?? refuse(`Only a host sends to a group. Trace from one, not from ${from}.`, "from");
    const { journey, reason } = traceGroup(network, source, destination, { port, frameSize });
    return { ...wayOf(journey), reason };
  }

  const first = firstPacket(sender?.ip ?? "", destination, { protocol, port });
  if (sender && destination === ALL_ONES && protocol === "udp") return wayOf(walkBroadcast(network, sender, first));
  const journey = walk(network, origin, { ...first, size: frameSize ?? first.size }, target?.name);
  const answer = replyTo({ ...journey.original, source: journey.packet.source || destination });
  const back = protocol === "udp" ? undefined : walkBack(network, journey, answer, sender?.name);
  return { ...wayOf(journey, sender && senderNotes(sender)), reply: back && wayOf(back) };
}
