import type { Ip } from "@/lib/values/ip";
import { count } from "@/lib/values/wording";
import type { Probe, ProbeResult, Prober } from "./probe";

const HEADER_BYTES = 8;
/** IP options have room for no more addresses. */
const RECORDED_HOPS = 9;

const ERRORS = {
  "time-exceeded": "Time to live exceeded",
  unreachable: "Destination unreachable",
  "port-unreachable": "Port unreachable",
};

function pingLine(result: ProbeResult, payload: number, sequence: number): string {
  if (result.answer === "none") return `Request timed out: icmp_seq=${sequence}`;
  if (result.answer !== "reply") return `From ${result.from}: icmp_seq=${sequence} ${ERRORS[result.answer]}`;
  return `${payload + HEADER_BYTES} bytes from ${result.from}: icmp_seq=${sequence} ttl=${result.ttl}`;
}

/** There are no round-trip times, because the lab has no delays to measure. */
export function pingScreen(
  prober: Prober,
  probe: Omit<Probe, "payload">,
  payloads: readonly number[],
  recordRoute: boolean,
): string {
  const results = payloads.map((payload) => prober.send({ ...probe, payload }));
  const replies = results.filter((result) => result.answer === "reply");
  const failure = results.find((result) => result.answer !== "reply");
  const loss = Math.round(100 - (100 * replies.length) / results.length);
  const route = recordRoute ? (replies[0]?.route.slice(0, RECORDED_HOPS) ?? []) : [];
  return [
    `Ping(${probe.kind === "echo" ? "ICMP" : "UDP"}) ${probe.destination}: ${count(payloads.length, "packet")}, ${payloads[0]} data bytes.`,
    ...results.map((result, sequence) => pingLine(result, payloads[sequence] ?? 0, sequence)),
    ...route.map((address, index) => `${index === 0 ? "RR:" : "   "} ${address}`),
    "",
    `--- ${probe.destination} ping statistics ---`,
    `${results.length} packets transmitted, ${replies.length} packets received, ${loss}% packet loss`,
    ...(failure ? [`Cause: ${failure.reason}.`] : []),
  ].join("\n");
}

export function tracerouteScreen(prober: Prober, probe: Probe, maxTtl: number): string {
  const lines = [`traceroute to ${probe.destination}, ${count(maxTtl, "hop")} max`];
  let silence: string | undefined;
  for (let ttl = 1; ttl <= maxTtl; ttl++) {
    const result = prober.send({ ...probe, ttl });
    const hop = `${ttl}`.padStart(2);
    if (result.answer === "none") {
      // A probe that is lost just as the last one was shows that no longer one will do better.
      if (result.reason === silence) break;
      silence = result.reason;
      lines.push(`${hop}  * * *`);
      continue;
    }
    silence = undefined;
    lines.push(`${hop}  ${result.from}${result.answer === "unreachable" ? " !N" : ""}`);
    if (result.answer === "unreachable") lines.push(`Cause: ${result.reason}.`);
    if (result.answer !== "time-exceeded") break;
  }
  return [...lines, ...(silence ? [`Cause: ${silence}.`] : [])].join("\n");
}

/** The lab's hosts run no services, so what there is to tell is whether a connection could get through. */
export function telnetScreen(prober: Prober, destination: Ip, port: number): string {
  const result = prober.send({ kind: "connect", destination, port, payload: 0 });
  const outcome =
    result.answer === "reply"
      ? "The way there and back is open. An emulated switch opens no onward session."
      : `Unable to connect: ${result.reason}.`;
  return `Trying ${destination} port ${port}...\n${outcome}`;
}
