import { flag, keywords, oneOf } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { command, maybe } from "@/lib/config/command";
import { sameFields, type Config } from "@/lib/config/config";
import { group, rule, type Part } from "@/lib/config/feature";
import { planner, type Planning } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import type { Table } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import { slotOf, type PortList } from "@/lib/values/ports";
import { orRefuse, Problem, refuse } from "@/lib/values/problem";
import { portList } from "../slots/port-types";
import { filterNumber, flowFilters, groupNumber, network, type FlowFilter } from "./config";
import { portPattern, protocolPattern } from "./patterns";
import { DIRECTIONS, POS_CRITERIA, posFlowFilters } from "./pos-config";
import { splitPorts, switchPosFilter } from "./pos-filters";

const MAX_PER_MODULE = 128;

const CRITERIA = ["destIp", "sourceIp", "destPort", "sourcePort", "protocol"];
const DEFINITION = ["aggregation", "group", ...CRITERIA];

const aggregation = flag("aggregation");
const direction = oneOf("ingress", "egress");
const named = { filter: filterNumber, ports: portList };

const filtersBySlot = flowFilters.index(({ port }) => [`${slotOf(port)}`]);

export function matchesAllFlows(filter: FlowFilter): boolean {
  return sameFields(filter, flowFilters.make({}), CRITERIA);
}

/** Text that one kind of port or the other can read. Which it is for is known only once the ports are. */
function either(ethernet: ValueType<string>, pos: ValueType<string, Config>): ValueType<string, Config> {
  return {
    ...ethernet,
    parse(text, config) {
      const parsed = ethernet.parse(text, config);
      return parsed instanceof Problem && pos.parse(text, config) instanceof Problem ? parsed : text;
    },
    examples: (config) => [...ethernet.examples(config), ...pos.examples(config).slice(0, 2)],
  };
}

function criteriaFor(table: Table, given: Readonly<Record<string, unknown>>, config: Config) {
  const named = CRITERIA.filter((name) => name in given);
  return Object.fromEntries(
    named.map((name) => [name, orRefuse(table.field(name).type.parse(`${given[name]}`, config))]),
  );
}

function refuseEgress(given: string | undefined): void {
  if (given === "egress") refuse("An Ethernet port captures only the flows that come in. Use ingress.");
}

function capacityFault({ port }: FlowFilter, config: Config): string | undefined {
  const slot = slotOf(port);
  if (filtersBySlot.find(config, `${slot}`).length <= MAX_PER_MODULE) return undefined;
  const holder = slot === 0 ? "This switch" : `The module in slot ${slot}`;
  return `${holder} holds ${MAX_PER_MODULE} flow filters at most, counting each port's. Remove some first.`;
}

function removeFilter(tx: Transaction, filter: number, ports: PortList): void {
  for (const port of ports) if (flowFilters.find(tx, { port, filter })) tx.remove(flowFilters, { port, filter });
}

function switchCommand(verb: "enable" | "disable"): Part {
  const enabled = verb === "enable";
  return command(`${verb} flowstats filter <filter> ports <ports> {<direction>}`, {
    help: "Starts or stops using a flow filter. Its definition stays.",
    args: { ...named, direction: maybe(direction) },
    run({ config }, { filter, direction, ...args }) {
      const { ethernet: ports, pos } = splitPorts(config, args.ports);
      for (const port of pos) switchPosFilter(config, port, filter, direction, enabled);
      if (ports.length === 0) return undefined;
      refuseEgress(direction);
      const defined = ports.filter((port) => flowFilters.find(config, { port, filter }));
      for (const port of defined) config.update(flowFilters, { port, filter }, { enabled });
      if (defined.length > 0) return undefined;
      return `WARNING: There is no flow filter ${filter} there yet. A filter is enabled when it is configured.`;
    },
  });
}

function write(plan: Planning, text: string, rows: readonly FlowFilter[]): void {
  new RowSyntax(flowFilters, text, { aggregation }).plan(plan, rows);
}

function define(plan: Planning, rows: readonly FlowFilter[]): void {
  const start = "configure flowstats filter <filter> {<aggregation>} {export <group>} ports <port> ingress";
  const criteria =
    "dest-ip <destIp> source-ip <sourceIp> dest-port <destPort> source-port <sourcePort> protocol <protocol>";
  const selective = rows.filter((row) => !matchesAllFlows(row));
  write(plan, `${start} ${criteria}`, selective);
  write(plan, `${start} match-all-flows`, rows.filter(matchesAllFlows));
}

export const filterCommands = group(
  command(
    `configure flowstats filter <filter> {<aggregation>} {export <group>} ports <ports> <direction>
     [<matchAll> | {dest-ip <destIp>} {source-ip <sourceIp>} {dest-port <destPort>} {source-port <sourcePort>} {protocol <protocol>}]`,
    {
      help: "Defines a filter of the flows to record. On Ethernet it is enabled too; on PoS its masks are hexadecimal.",
      args: {
        ...named,
        direction,
        aggregation: maybe(aggregation),
        group: maybe(groupNumber),
        matchAll: maybe(keywords({ "match-all-flows": true, "match-no-flows": false })),
        destIp: maybe(either(network, POS_CRITERIA.destIp.type)),
        sourceIp: maybe(either(network, POS_CRITERIA.sourceIp.type)),
        destPort: maybe(either(portPattern, POS_CRITERIA.destPort.type)),
        sourcePort: maybe(either(portPattern, POS_CRITERIA.sourcePort.type)),
        protocol: maybe(either(protocolPattern, POS_CRITERIA.protocol.type)),
      },
      run({ config }, { ports, direction, matchAll, ...values }) {
        if (matchAll === undefined && !CRITERIA.some((name) => name in values))
          refuse("Say which flows the filter matches, such as dest-ip 10.0.1.0/24, or match-all-flows.");
        const { ethernet, pos } = splitPorts(config, ports);
        for (const port of pos) {
          const criteria = criteriaFor(posFlowFilters, values, config);
          config.put(posFlowFilters, { ...values, ...criteria, port, direction, matchesNone: matchAll === false });
        }
        if (ethernet.length === 0) return;
        refuseEgress(direction);
        if (matchAll === false) refuse("An Ethernet port does not take match-no-flows. Disable the filter instead.");
        const criteria = criteriaFor(flowFilters, values, config);
        for (const port of ethernet) config.put(flowFilters, { ...values, ...criteria, port });
      },
    },
  ),
  switchCommand("enable"),
  switchCommand("disable"),
  command("unconfigure flowstats filter <filter> ports <ports> {<direction>}", {
    help: "Removes a flow filter.",
    args: { ...named, direction: maybe(direction) },
    run({ config }, { filter, ports, direction: only }) {
      const { ethernet, pos } = splitPorts(config, ports);
      if (ethernet.length > 0) refuseEgress(only);
      removeFilter(config, filter, ethernet);
      const keys = pos.flatMap((port) =>
        (only ? [only] : DIRECTIONS).map((direction) => ({ port, direction, filter })),
      );
      for (const key of keys) if (posFlowFilters.find(config, key)) config.remove(posFlowFilters, key);
    },
  }),
  rule(flowFilters, capacityFault, "port"),
  planner(flowFilters, {
    remove(plan, changes) {
      const gone = changes.flatMap(({ from, to }) => (from && !to ? [from] : []));
      write(plan, "unconfigure flowstats filter <filter> ports <port>", gone);
    },
    build(plan, changes) {
      const changed = changes.flatMap(({ from, to }) =>
        to && !(from && sameFields(from, to, DEFINITION)) ? [to] : [],
      );
      define(plan, changed);
      // Defining a filter enables it, so look again.
      const switching = changes.flatMap(({ to }) =>
        to && flowFilters.find(plan.current, to)?.enabled === !to.enabled ? [to] : [],
      );
      for (const verb of ["enable", "disable"]) {
        const rows = switching.filter(({ enabled }) => enabled === (verb === "enable"));
        write(plan, `${verb} flowstats filter <filter> ports <port> ingress`, rows);
      }
    },
  }),
);
