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
  return lab.flows.flatMap((flow) => {
    const [from, to] = [hosts.get(flow.from), hosts.get(flow.to)];
    if (!to && isGroup(flow.to)) return [];
    const destination = to?.ip ?? parseIp(flow.to);
    return from && !(destination instanceof Problem) ? { flow, from, to, destination } : [];
  });
}
