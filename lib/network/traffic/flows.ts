import type { Station } from "../bridging/stations";
import type { Flow } from "../lab";
import { once } from "../memo";
import type { Network } from "../network";
import type { Journey } from "../walk/journey";
import { firstPacket, replyTo, STANDARD_FRAME, type Packet } from "../walk/packet";
import { walk } from "../walk/walk";
import type { Stream } from "./stream";

const DEFAULT_FRAME = { tcp: STANDARD_FRAME, udp: 512, icmp: 512 };
const REPLIES_PER_PACKET = { tcp: 0.5, udp: 0, icmp: 1 };
/** A TCP flow that cannot connect sends nothing but a SYN every three seconds. */
const RETRIES_PER_SECOND = 1 / 3;

export interface WalkedFlow {
  readonly flow: Flow;
  /** The journey that stops the flow, if one does. */
  readonly failure?: { readonly journey: Journey; readonly isReply: boolean };
  /** Its data's way, or that of its first packet if it gets no further. */
  readonly journey: Journey;
  readonly streams: readonly Stream[];
  /** Those of its streams that carry its data to the far host. */
  readonly delivering: readonly Stream[];
}

export const frameSizeOf = (flow: Flow) => flow.frameSize ?? DEFAULT_FRAME[flow.protocol];

const arrives = (journey: Journey) => journey.outcome === "delivered";

function walkFlow(network: Network, flow: Flow, from: Station, to: Station): WalkedFlow {
  const seed = `${flow.from} ${flow.to} ${flow.protocol} ${flow.port}`;
  const first = firstPacket(from.ip, to.ip, flow);
  const data: Packet = { ...first, opening: false, size: frameSizeOf(flow) };
  const streamOf = ({ crossings }: Journey, packets: number, cause?: Stream): Stream => ({
    seed,
    crossings,
    packets,
    follows: cause && { stream: cause, after: cause.crossings.length },
  });

  const syn = first.opening ? walk(network, from, first, to) : undefined;
  const journey = syn && !arrives(syn) ? syn : walk(network, from, data, to);
  const isAnswered = arrives(journey) && flow.protocol !== "udp";
  const reply = isAnswered ? walk(network, to, replyTo(data), from) : undefined;
  const failed = [journey, reply].find((each) => each && !arrives(each));
  const failure = failed && { journey: failed, isReply: failed === reply };

  if (syn && failure) {
    const retries = streamOf(journey === failed ? journey : syn, RETRIES_PER_SECOND);
    return {
      flow,
      failure,
      journey,
      streams: reply ? [retries, streamOf(reply, 1, retries)] : [retries],
      delivering: [],
    };
  }

  /** The journey, and those of the next packets where round-robin sharing sends them other ways. */
  const lanes = (lead: Journey, sender: Station, packet: Packet, target: Station) =>
    Array.from({ length: lead.spread }, (_, sequence) =>
      sequence === 0 ? lead : walk(network, sender, { ...packet, sequence }, target),
    );
  const packets = (flow.mbps * 1e6) / 8 / data.size / journey.spread;
  const outward = lanes(journey, from, data, to).map((lane) => ({ lane, stream: streamOf(lane, packets) }));
  const delivering = outward.filter(({ lane }) => arrives(lane)).map(({ stream }) => stream);
  const back = reply ? lanes(reply, to, replyTo(data), from) : [];
  const replies = delivering.flatMap((cause) =>
    back.map((lane) => streamOf(lane, REPLIES_PER_PACKET[flow.protocol] / back.length, cause)),
  );
  return { flow, failure, journey, streams: [...outward.map(({ stream }) => stream), ...replies], delivering };
}

/** Every flow of the lab, followed there and back. */
export const flowsIn = once((network: Network): WalkedFlow[] =>
  network.lab.flows.flatMap((flow) => {
    const [from, to] = [network.hosts.get(flow.from), network.hosts.get(flow.to)];
    return from && to ? walkFlow(network, flow, from, to) : [];
  }),
);
