import type { Flow } from "../lab";
import { once } from "../memo";
import type { Network } from "../network";
import type { Journey } from "../walk/journey";
import { walk, walkBack } from "../walk/walk";
import { assignQueues } from "./classification";
import { flowsIn, type WalkedFlow } from "./flows";
import type { Stream } from "./stream";

const REPLIES_PER_PACKET = { tcp: 0.5, udp: 0, icmp: 1 };
/** A TCP flow that gets nowhere tries again every three seconds, and sends nothing else. */
const RETRIES_PER_SECOND = 1 / 3;

export interface FlowStreams {
  readonly walked: WalkedFlow;
  readonly streams: readonly Stream[];
  /** Those that carry its data to the far host. */
  readonly delivering: readonly Stream[];
}

const seedOf = once(({ from, to, protocol, port }: Flow) => `${from} ${to} ${protocol} ${port}`);

function streamsOf(network: Network, walked: WalkedFlow): FlowStreams {
  const { flow, from, to, outward, back, failure } = walked;
  const seed = seedOf(flow);
  const streamOf = (journey: Journey, packets: number, cause?: Stream): Stream => ({
    seed,
    crossings: assignQueues(journey),
    hops: journey.hops,
    packets,
    follows: cause && { stream: cause, after: cause.crossings.length },
  });
  if (flow.protocol === "tcp" && failure) {
    const retries = streamOf(outward, RETRIES_PER_SECOND);
    return { walked, streams: back ? [retries, streamOf(back, 1, retries)] : [retries], delivering: [] };
  }

  /** A journey, and those of the next packets where round-robin sharing sends them other ways. */
  const lanesOf = (lead: Journey) => {
    if (lead.spread === 1) return [lead];
    function next(sequence: number): Journey {
      const packet = { ...lead.original, sequence };
      if (!lead.answering) return walk(network, from, packet, to?.name);
      return walkBack(network, lead.answering, packet, from.name) ?? lead;
    }
    return Array.from({ length: lead.spread }, (_, sequence) => (sequence === 0 ? lead : next(sequence)));
  };
  const packets = (flow.mbps * 1e6) / 8 / outward.original.size / outward.spread;
  const streams: Stream[] = [];
  const delivering: Stream[] = [];
  for (const lane of lanesOf(outward)) {
    const stream = streamOf(lane, packets);
    streams.push(stream);
    if (lane.arrives) delivering.push(stream);
  }
  const returning = back ? lanesOf(back) : [];
  for (const cause of delivering) {
    for (const lane of returning)
      streams.push(streamOf(lane, REPLIES_PER_PACKET[flow.protocol] / returning.length, cause));
  }
  return { walked, streams, delivering };
}

export const flowStreamsIn = once((network: Network) => flowsIn(network).map((flow) => streamsOf(network, flow)));
