import { isGroup } from "@/lib/values/groups";
import { parseIp, type Ip } from "@/lib/values/ip";
import { Problem } from "@/lib/values/problem";
import type { HostStation } from "../bridging/stations";
import type { Flow } from "../lab";
import type { Network } from "../network";

export interface FlowEnds {
  readonly flow: Flow;
  readonly from: HostStation;
  /** Absent where the flow names an address, such as a virtual server's. */
  readonly to: HostStation | undefined;
  readonly destination: Ip;
}

/** The unicast flows. */
export function flowEnds({ lab, hosts }: Network): FlowEnds[] {
  const ends: FlowEnds[] = [];
  for (const flow of lab.flows) {
    const from = hosts.get(flow.from);
    const to = hosts.get(flow.to);
    if (!from || (!to && isGroup(flow.to))) continue;
    const destination = to?.ip ?? parseIp(flow.to);
    if (!(destination instanceof Problem)) ends.push({ flow, from, to, destination });
  }
  return ends;
}
