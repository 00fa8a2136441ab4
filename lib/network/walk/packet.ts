import type { Ip } from "@/lib/values/ip";
import type { Flow } from "../lab";

export const MIN_FRAME = 64;
/** The longest untagged frame that is not a jumbo frame. */
export const STANDARD_FRAME = 1518;
/** The Ethernet header and the CRC. */
export const FRAMING_BYTES = 18;

export const IP_HEADER = 20;

export const ICMP_TYPES = { echoReplies: 0, unreachables: 3, echoRequests: 8, timeExceeded: 11 };

const FIRST_EPHEMERAL_PORT = 49_152;
const DEFAULT_PORTS = { tcp: 80, udp: 5001, icmp: 0 };
const DEFAULT_TTL = 64;

export interface Packet {
  readonly source: Ip;
  readonly destination: Ip;
  readonly protocol: Flow["protocol"];
  readonly sourcePort: number;
  readonly destinationPort: number;
  /** TCP with SYN set and ACK clear. */
  readonly opening: boolean;
  readonly icmpType: number;
  readonly dscp: number;
  /** As it sets out. */
  readonly ttl: number;
  /** Of its frame, with the CRC and without tags. */
  readonly size: number;
  /** Its place in its flow, which decides the port that round-robin sharing gives it. */
  readonly sequence: number;
}

/** The first packet of a conversation: a TCP SYN, a UDP datagram or an echo request. */
export function firstPacket(
  source: Ip,
  destination: Ip,
  { protocol, port, dscp = 0 }: Pick<Flow, "protocol" | "port" | "dscp">,
): Packet {
  const destinationPort = protocol === "icmp" ? 0 : (port ?? DEFAULT_PORTS[protocol]);
  return {
    source,
    destination,
    protocol,
    sourcePort: protocol === "icmp" ? 0 : FIRST_EPHEMERAL_PORT + (destinationPort % 16_384),
    destinationPort,
    opening: protocol === "tcp",
    icmpType: ICMP_TYPES.echoRequests,
    dscp,
    ttl: DEFAULT_TTL,
    size: MIN_FRAME,
    sequence: 0,
  };
}

/** Its two ends: each an address and, for TCP and UDP, a port. */
export function endpointsOf(packet: Packet): { from: string; to: string } {
  const { source, destination, sourcePort, destinationPort } = packet;
  if (packet.protocol === "icmp") return { from: source, to: destination };
  return { from: `${source}:${sourcePort}`, to: `${destination}:${destinationPort}` };
}

export function conversationKey(packet: Packet): string {
  const { from, to } = endpointsOf(packet);
  return `${packet.protocol} ${from} ${to}`;
}

/** An acknowledgement, or an echo. */
export function replyTo(packet: Packet): Packet {
  return {
    ...packet,
    source: packet.destination,
    destination: packet.source,
    sourcePort: packet.destinationPort,
    destinationPort: packet.sourcePort,
    opening: false,
    icmpType: ICMP_TYPES.echoReplies,
    ttl: DEFAULT_TTL,
    size: packet.protocol === "tcp" ? MIN_FRAME : packet.size,
  };
}
