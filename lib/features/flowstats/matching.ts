import type { Config } from "@/lib/config/config";
import { contains, type Ip } from "@/lib/values/ip";
import type { Port } from "@/lib/values/ports";
import { DEFAULT_GROUP, filtersOn, flowPorts, flowStats, type FlowFilter } from "./config";
import { matchesPort, matchesProtocol } from "./patterns";

export interface Flow {
  readonly sourceIp: Ip;
  readonly destIp: Ip;
  readonly sourcePort: number;
  readonly destPort: number;
  readonly protocol: number;
}

/** Records are kept for TCP and UDP only. */
const RECORDED_PROTOCOLS = [6, 17];

function matches(filter: FlowFilter, flow: Flow): boolean {
  return (
    contains(filter.destIp, flow.destIp) &&
    contains(filter.sourceIp, flow.sourceIp) &&
    matchesPort(filter.destPort, flow.destPort) &&
    matchesPort(filter.sourcePort, flow.sourcePort) &&
    matchesProtocol(filter.protocol, flow.protocol)
  );
}

export interface Recording {
  /** Null on a port without filters, which records every flow. */
  readonly filter: number | null;
  readonly group: number;
  readonly aggregation: boolean;
}

/** How a flow that comes in by a port is recorded, if it is. */
export function recordingOf(config: Config, port: Port, flow: Flow): Recording | undefined {
  const collects = flowStats.get(config).enabled && flowPorts.get(config, port).enabled;
  if (!collects || !RECORDED_PROTOCOLS.includes(flow.protocol)) return undefined;
  const filters = filtersOn(config, port);
  if (filters.length === 0) return { filter: null, group: DEFAULT_GROUP, aggregation: false };
  const first = filters.find((filter) => filter.enabled && matches(filter, flow));
  return first && { filter: first.filter, group: first.group, aggregation: first.aggregation };
}
