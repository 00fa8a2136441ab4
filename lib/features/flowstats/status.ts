import { reading } from "@/lib/config/view";
import { sortPorts } from "@/lib/values/ports";
import { filtersOn, flowCollectors, flowFilters, flowGroups, flowPorts, flowStats } from "./config";
import { posFlowFilters, posFlowPorts } from "./pos-config";

export interface PingResult {
  readonly host: string;
  readonly answers: boolean;
  /** How often it has been taken out of service for not answering. */
  readonly outages: number;
}

/** What the ping check has found, for the collectors that it has tried. */
export const collectorPings = reading("collectorPings", (): PingResult[] => []);

/** The ports and export groups that have anything configured. */
export const flowStatus = reading("flowStatus", ({ config, read }) => {
  const ports = sortPorts(
    [flowPorts, flowFilters, posFlowFilters, posFlowPorts].flatMap((table) =>
      table.rows(config).map(({ port }) => port),
    ),
  );
  const collectors = flowCollectors.rows(config);
  const groups = new Set([...collectors, ...flowGroups.rows(config)].map(({ group }) => group));
  const pingOf = (host: string) => read(collectorPings).find((result) => result.host === host) ?? null;
  return {
    ...flowStats.get(config),
    ports: ports.map((port) => ({ ...flowPorts.get(config, port), filters: filtersOn(config, port) })),
    groups: [...groups]
      .sort((a, b) => a - b)
      .map((group) => {
        const { pingCheck } = flowGroups.get(config, group);
        const members = collectors.filter((collector) => collector.group === group);
        return {
          group,
          pingCheck,
          collectors: members.map(({ host, udpPort }) => ({ host, udpPort, ping: pingCheck ? pingOf(host) : null })),
        };
      }),
  };
});
