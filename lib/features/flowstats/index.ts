import { flag } from "@/lib/cli/basic-types";
import { command, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, rule, type Finding } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { inventoryOf } from "../slots/config";
import { portList } from "../slots/port-types";
import { posPorts } from "../sonet/config";
import {
  collectorsByGroup,
  DEFAULT_GROUP,
  filtersOn,
  flowCollectors,
  flowFilters,
  flowGroups,
  flowPorts,
  flowStats,
  groupNumber,
} from "./config";
import { filterCommands } from "./filters";
import { posFlowFilters, posFlowPorts } from "./pos-config";
import { posFilterPlans, posFlowRisks } from "./pos-filters";
import { groupsScreen, portsScreen } from "./show";
import { flowStatus } from "./status";

const MAX_COLLECTORS = 8;

const detail = maybe(flag("detail"));

const collectorSyntax = (verb: string) =>
  ["export <group>", "export"].map((start) => `configure flowstats ${start} ${verb} <host> <udpPort>`);

function lostRecords(config: Config): Finding[] {
  const collecting = flowPorts.rows(config).filter(({ port, enabled }) => enabled && !posPorts.has(config, port));
  if (collecting.length === 0) return [];
  if (!flowStats.get(config).enabled) {
    const title = "Ports are set to collect flows, but flow statistics are off";
    const reason = "Nothing is recorded until the feature is also enabled for the switch.";
    return [{ severity: "low", title, reason, fix: ["enable flowstats"] }];
  }
  const groups = collecting.flatMap(({ port }) => {
    const filters = filtersOn(config, port);
    return filters.length === 0 ? [DEFAULT_GROUP] : filters.filter(({ enabled }) => enabled).map(({ group }) => group);
  });
  return [...new Set(groups)]
    .filter((group) => collectorsByGroup.find(config, `${group}`).length === 0)
    .map((group) => ({
      severity: "medium",
      title: `Flow export group ${group} has no collector`,
      reason: "The records meant for it go nowhere. Add a collector, or export them to another group.",
    }));
}

export const flowStatsFeature = feature({
  id: "flowstats",
  title: "Flow statistics",
  tables: [flowStats, flowPorts, flowCollectors, flowGroups, flowFilters, posFlowFilters, posFlowPorts],
  readings: [flowStatus],
  examples: [
    { model: "blackdiamond6808", script: "configure slot 1 module p3c\nconfigure slot 2 module g8x" },
    {
      model: "blackdiamond6808",
      script: "configure slot 1 module p3c\nconfigure flowstats filter 2 ports 1:1 ingress dest-port 80/FFFF",
    },
    {
      model: "summit7i",
      script: [1, 2, 8].map((n) => `configure flowstats filter ${n} ports 1-32 ingress dest-port ${n}`).join("\n"),
    },
  ],
  parts: [
    setting(flowStats, "configure flowstats source ipaddress <sourceAddress>", {
      help: "Sets the address that exported records come from.",
      unset: "unconfigure flowstats source ipaddress",
    }),
    entity(flowCollectors, {
      create: collectorSyntax("add"),
      remove: collectorSyntax("delete"),
      help: "Adds a collector to an export group, whose records are shared among its collectors.",
    }),
    rule(
      flowCollectors,
      ({ group }, config) =>
        collectorsByGroup.find(config, `${group}`).length > MAX_COLLECTORS &&
        `Export group ${group} already has ${MAX_COLLECTORS} collectors. Delete one, or use another group.`,
      "group",
    ),
    toggle(flowGroups, "pingCheck", "flowstats ping-check {<group>}", {
      help: "Pings the collectors of one group or all, and leaves out those that do not answer.",
    }),
    setting(flowPorts, "configure flowstats timeout <timeout> ports <port>", {
      help: "Sets the age at which a port's flow records are exported.",
    }),
    filterCommands,
    posFilterPlans,
    command("unconfigure flowstats {ports <ports>}", {
      help: "Removes the ports' filters and restores their timeout. They stay enabled or disabled.",
      args: { ports: maybe(portList) },
      run({ config }, { ports }) {
        for (const port of ports ?? inventoryOf(config).data) {
          for (const filter of filtersOn(config, port)) config.remove(flowFilters, filter);
          for (const row of posFlowFilters.rows(config)) if (row.port === port) config.remove(posFlowFilters, row);
          config.remove(posFlowPorts, port);
          config.put(flowPorts, { port, enabled: flowPorts.get(config, port).enabled });
        }
      },
    }),
    toggle(flowPorts, "enabled", "flowstats ports <port>", { help: "Records the flows that come in by ports." }),
    toggle(flowStats, "enabled", "flowstats", { help: "Exports NetFlow version 1 records from the enabled ports." }),
    show("show flowstats {{ports} <ports>} {<detail>}", {
      help: "Shows each port's flow filters and timeout. With detail, the export groups follow.",
      args: { ports: maybe(portList), detail },
      run(view, args) {
        const ports = portsScreen(view, args.ports);
        return args.detail ? `${ports}\n\n${groupsScreen(view, undefined, true)}` : ports;
      },
    }),
    show(["show flowstats export {<group>} {<detail>}", "show flowstats group <group> {<detail>}"], {
      help: "Shows the collectors of one export group or all. With detail, also their outages and the source address.",
      args: { group: maybe(groupNumber), detail },
      run: (view, args) => groupsScreen(view, args.group, args.detail ?? false),
    }),
    check(lostRecords),
    check(posFlowRisks),
  ],
});
