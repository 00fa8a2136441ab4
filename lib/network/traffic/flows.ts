import type { Flow } from "../lab";
import { once } from "../memo";
import type { Network } from "../network";
import { flowEnds, type FlowEnds } from "../walk/flow-ends";
import type { Journey } from "../walk/journey";
import { firstPacket, replyTo, STANDARD_FRAME } from "../walk/packet";
import { walk, walkBack } from "../walk/walk";

export const DEFAULT_FRAME = { tcp: STANDARD_FRAME, udp: 512, icmp: 512 };

export interface WalkedFlow extends FlowEnds {
  /** Its data's way or, for a TCP session that does not open, its SYN's. */
  readonly outward: Journey;
  /** The way of its acknowledgements or echoes. */
  readonly back: Journey | undefined;
  /** Whichever of the two stops it. */
  readonly failure: Journey | undefined;
}

function walkFlow(network: Network, { flow, from, to, destination }: FlowEnds): WalkedFlow {
  const first = firstPacket(from.ip, destination, flow);
  const data = { ...first, opening: false, size: flow.frameSize ?? DEFAULT_FRAME[flow.protocol] };
  let outward = walk(network, from, data, to?.name);
  const isAnswered = outward.arrives && flow.protocol !== "udp";
  let back = isAnswered ? walkBack(network, outward, replyTo(data), from.name) : undefined;

  // A SYN goes the way of the data, so it needs a walk of its own only where something could tell them apart.
  const mayDiffer = !back?.arrives || outward.hops.some((hop) => hop.rule?.action === "permit-established");
  if (first.opening && mayDiffer) {
    const syn = walk(network, from, first, to?.name);
    if (!syn.arrives || back?.arrives === false) outward = syn;
    if (!syn.arrives) back = undefined;
  }
  return {
    flow,
    from,
    to,
    destination,
    outward,
    back,
    failure: [outward, back].find((journey) => journey?.arrives === false),
  };
}

const progressIn = once((network: Network) => ({ ends: flowEnds(network), walked: [] as WalkedFlow[] }));

/** Follows the next few flows. True if there are more. */
export function walkSomeFlows(network: Network, most: number): boolean {
  const { ends, walked } = progressIn(network);
  for (const each of ends.slice(walked.length, walked.length + most)) walked.push(walkFlow(network, each));
  return walked.length < ends.length;
}

/** Every flow of the lab, followed there and back. */
export function flowsIn(network: Network): readonly WalkedFlow[] {
  walkSomeFlows(network, Infinity);
  return progressIn(network).walked;
}

/** `pc1 to pc2 (TCP 443)`. */
export function describeFlow({ from, to, protocol, port }: Flow): string {
  const service = protocol === "icmp" || port === undefined ? "" : ` ${port}`;
  return `${from} to ${to} (${protocol.toUpperCase()}${service})`;
}

export function whyStopped({ failure, back }: WalkedFlow): string | undefined {
  const reason = failure?.explain().reason;
  return failure && failure === back ? `the reply does not get back: ${reason}` : reason;
}
