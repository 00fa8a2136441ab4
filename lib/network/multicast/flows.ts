import { isGroup } from "@/lib/values/groups";
import type { Ip } from "@/lib/values/ip";
import type { HostStation } from "../bridging/stations";
import type { Flow } from "../lab";
import { memo, once } from "../memo";
import type { Network } from "../network";
import { assignQueues } from "../traffic/classification";
import { DEFAULT_FRAME } from "../traffic/flows";
import type { Stream } from "../traffic/stream";
import type { Journey } from "../walk/journey";
import { firstPacket, type Packet } from "../walk/packet";
import { distribute, verdictOf, type Distribution } from "./distribution";

export interface GroupFlow extends Distribution {
  readonly flow: Flow;
  readonly packet: Packet;
}

/** The flows that are sent to a group. */
export const groupFlowsIn = once((network: Network): GroupFlow[] =>
  network.lab.flows.flatMap((flow) => {
    const sender = !network.hosts.has(flow.to) && isGroup(flow.to) && network.hosts.get(flow.from);
    if (!sender) return [];
    const packet = { ...firstPacket(sender.ip, flow.to, flow), size: flow.frameSize ?? DEFAULT_FRAME.udp };
    return { flow, packet, ...distribute(network, sender, packet, flow.mbps * 1000) };
  }),
);

/** Follows one datagram. It takes the tree of the sender's flow to the group, whose rate decides that in sparse mode. */
export function traceGroup(network: Network, sender: HostStation, group: Ip, like: Pick<Flow, "port" | "frameSize">) {
  const first = firstPacket(sender.ip, group, { protocol: "udp", port: like.port });
  const packet = { ...first, size: like.frameSize ?? first.size };
  const mbps = network.lab.flows.find(({ from, to }) => from === sender.name && to === group)?.mbps ?? 0;
  return verdictOf(distribute(network, sender, packet, mbps * 1000), packet);
}

/** A wire carries one copy however many members are behind it, so journeys that start alike share their streams. */
export const branchesOf = once(({ flow, packet, journeys }: GroupFlow) => {
  const streams: Stream[] = [];
  const children = new Map<Stream | undefined, Stream[]>();
  const lastOf = new Map<Journey, Stream | undefined>();
  for (const journey of journeys) {
    let parent: Stream | undefined;
    for (const [index, crossing] of assignQueues(journey).entries()) {
      const siblings = memo(children, parent, (): Stream[] => []);
      const isSame = ({ crossings: [other] }: Stream) =>
        other?.from === crossing.from && other.sentIn === crossing.sentIn;
      const hop = journey.hops[index];
      const known = siblings.find(isSame);
      const stream: Stream = known ?? {
        seed: `${flow.from} ${flow.to} ${flow.port}`,
        cast: "Multicast",
        crossings: [crossing],
        // Access lists count it, and the unicast router's statistics do not.
        hops: hop ? [{ ...hop, after: 1, routed: undefined }] : [],
        packets: parent ? 1 : (flow.mbps * 1e6) / 8 / packet.size,
        follows: parent && { stream: parent, after: 1 },
      };
      if (!known) for (const list of [siblings, streams]) list.push(stream);
      parent = stream;
    }
    lastOf.set(journey, parent);
  }
  return { streams, lastOf };
});

export function groupStreams(network: Network): Stream[] {
  return groupFlowsIn(network).flatMap((flow) => branchesOf(flow).streams);
}
