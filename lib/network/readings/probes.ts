import { collectorPings } from "@/lib/features/flowstats/status";
import { flowCollectors } from "@/lib/features/flowstats/config";
import { icmpInterfaces } from "@/lib/features/icmp/config";
import { prober, type Probe, type ProbeResult } from "@/lib/features/reachability/probe";
import { udpEcho } from "@/lib/features/udp-relay/config";
import { DOTTED_QUAD, type Ip } from "@/lib/values/ip";
import type { Device } from "../links/wire";
import type { Network } from "../network";
import type { Interface } from "../routing/interfaces";
import type { Journey } from "../walk/journey";
import { firstPacket, FRAMING_BYTES, ICMP_TYPES, IP_HEADER, MIN_FRAME, replyTo, type Packet } from "../walk/packet";
import { walk, walkBack } from "../walk/walk";
import { source } from "./source";

const ECHO_PORT = 7;
const PROTOCOLS = { echo: "icmp", "udp-echo": "udp", trace: "udp", connect: "tcp" } as const;
const HEADERS = FRAMING_BYTES + IP_HEADER + 8;

/** Each error's type, and the setting of a VLAN that lets it be sent. */
const ERRORS = {
  unreachable: { icmpType: ICMP_TYPES.unreachables, setting: "unreachables" },
  "port-unreachable": { icmpType: ICMP_TYPES.unreachables, setting: "portUnreachables" },
  "time-exceeded": { icmpType: ICMP_TYPES.timeExceeded, setting: "timeExceeded" },
} as const;

type Report = (journey: Journey) => void;

const routedVia = ({ hops }: Journey): Ip[] => hops.flatMap((hop) => hop.routed?.egress?.ip ?? []);

/** The ICMP error that the place where a journey ended sends back, if it sends one and that arrives. */
function errorFor(network: Network, journey: Journey, answer: keyof typeof ERRORS, report: Report): ProbeResult {
  const { packet, hop, arrives } = journey;
  const reason = arrives ? `nothing listens on UDP port ${packet.destinationPort}` : journey.explain().reason;
  const face: Interface | undefined = hop?.routed?.ingress;
  const isRouter = !arrives || hop?.routed?.fate === "delivered";
  if (isRouter && face && !icmpInterfaces.get(face.device.config, face.vlan.name)[ERRORS[answer].setting]) {
    return { answer: "none", reason: `${reason}, and ${face.device.name} does not say so` };
  }
  const from = arrives ? packet.destination : face?.ip;
  if (!from) return { answer: "none", reason };
  const error = {
    ...firstPacket(from, packet.source || from, { protocol: "icmp" }),
    icmpType: ERRORS[answer].icmpType,
  };
  const back = arrives
    ? walkBack(network, journey, error)
    : face && walk(network, face.device, error, undefined, journey);
  if (back) report(back);
  if (back?.arrives) return { answer, from, reason };
  return { answer: "none", reason: `${reason}, and the ICMP error does not get back: ${back?.explain().reason}` };
}

function isAnswered({ kind }: Probe, { receiver }: Journey): boolean {
  const isSwitch = receiver !== undefined && "stations" in receiver;
  // A connection is answered whether it is taken or refused.
  if (kind === "echo" || kind === "connect") return true;
  return kind === "udp-echo" && (!isSwitch || udpEcho.get(receiver.device.config).enabled);
}

function send(network: Network, device: Device, probe: Probe, report: Report): ProbeResult {
  const { kind, destination, source: from = "", payload, port = ECHO_PORT } = probe;
  const first = firstPacket(from, destination, { protocol: PROTOCOLS[kind], port });
  if (destination.startsWith("127.")) return { answer: "reply", from: destination, ttl: first.ttl, route: [] };
  const journey = walk(network, device, {
    ...first,
    ttl: probe.ttl ?? first.ttl,
    size: Math.max(MIN_FRAME, HEADERS + payload),
  });
  report(journey);

  const fate = journey.hop?.routed?.fate;
  if (fate === "ttlExpired") return errorFor(network, journey, "time-exceeded", report);
  if (fate === "noRoute") return errorFor(network, journey, "unreachable", report);
  if (!journey.arrives) return { answer: "none", reason: journey.explain().reason };
  if (!isAnswered(probe, journey)) return errorFor(network, journey, "port-unreachable", report);

  const asSent: Packet = { ...journey.original, source: journey.packet.source || destination };
  const back = walkBack(network, journey, replyTo(asSent));
  if (back) report(back);
  if (!back?.arrives) return { answer: "none", reason: `the reply does not get back: ${back?.explain().reason}` };
  const route = [...routedVia(journey), destination, ...routedVia(back).filter((ip) => ip !== destination)];
  return { answer: "reply", from: destination, ttl: back.ttl, route };
}

/** A switch's own periodic ping, which is not counted. */
export function answersPing(network: Network, device: Device, destination: Ip): boolean {
  return send(network, device, { kind: "echo", destination, payload: 0 }, () => undefined).answer === "reply";
}

export const probeSources = [
  source(prober, ({ network, device, report }) => ({
    send: (probe) => send(network, device, probe, report),
    addressOf: (name) => [...network.hosts.values()].find((host) => host.name.toLowerCase() === name.toLowerCase())?.ip,
  })),

  source(collectorPings, ({ network, device }) => {
    const addresses = new Set(flowCollectors.rows(device.config).map(({ host }) => host));
    return [...addresses]
      .filter((host) => DOTTED_QUAD.test(host))
      .map((host) => {
        const answers = answersPing(network, device, host);
        return { host, answers, outages: answers ? 0 : 1 };
      });
  }),
];
