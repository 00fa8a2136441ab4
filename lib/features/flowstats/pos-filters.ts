import { sameFields, type Config } from "@/lib/config/config";
import { group, rule, type Finding } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { sortScalars } from "@/lib/config/references";
import type { Transaction } from "@/lib/config/transaction";
import type { Port, PortList } from "@/lib/values/ports";
import { orRefuse, refuse } from "@/lib/values/problem";
import { isRoutedPort } from "../ppp/config";
import { runAlike } from "../qos/alike";
import type { Direction } from "../qos/queues";
import { inventoryOf } from "../slots/config";
import { ethernetPort } from "../slots/port-types";
import { posPorts } from "../sonet/config";
import { DEFAULT_GROUP, flowPorts, flowStats } from "./config";
import { DIRECTIONS, POS_CRITERIA, posFlowFilters, posFlowPorts, type PosFlowFilter } from "./pos-config";

const CRITERIA = Object.keys(POS_CRITERIA);

/** Ethernet and PoS filters share their commands, but not their masks. Where there are PoS ports, `all` means those. */
export function splitPorts(config: Config, ports: PortList): { ethernet: PortList; pos: PortList } {
  const pos = ports.filter((port) => posPorts.has(config, port));
  const isAll = pos.length > 0 && ports.length === inventoryOf(config).data.length;
  const rest = isAll ? [] : ports.filter((port) => !pos.includes(port));
  return { ethernet: rest.map((port) => orRefuse(ethernetPort.parse(port, config))), pos };
}

export function switchPosFilter(tx: Transaction, port: Port, filter: number, way: Direction | undefined, on: boolean) {
  const direction = way ?? refuse(`Port ${port} has filters in both directions. Add ingress or egress.`);
  const others = posFlowPorts.get(tx, port)[direction].filter((each) => each !== filter);
  tx.update(posFlowPorts, port, { [direction]: on ? sortScalars([...others, filter]) : others });
}

const hasCriteria = (row: PosFlowFilter) => !sameFields(row, posFlowFilters.make({}), CRITERIA);

export function posCriteriaText(row: PosFlowFilter): string {
  if (!hasCriteria(row)) return row.matchesNone ? "match-no-flows" : "match-all-flows";
  const { destIp, sourceIp, destPort, sourcePort, protocol } = row;
  return `dest-ip ${destIp} source-ip ${sourceIp} dest-port ${destPort} source-port ${sourcePort} protocol ${protocol}`;
}

function definition(row: PosFlowFilter, list: string): string {
  const options = `${row.aggregation ? " aggregation" : ""}${row.group === DEFAULT_GROUP ? "" : ` export ${row.group}`}`;
  return `configure flowstats filter ${row.filter}${options} ports ${list} ${row.direction} ${posCriteriaText(row)}`;
}

export const posFilterPlans = group(
  rule(
    posFlowFilters,
    (row) => row.matchesNone && hasCriteria(row) && "A filter that matches no flows takes no criteria. Clear them.",
    "matchesNone",
  ),
  planner(posFlowFilters, {
    remove: (plan, changes) =>
      runAlike(
        plan,
        changes.flatMap(({ from, to }) => (from && !to ? [from] : [])),
        ({ filter, direction }, list) => `unconfigure flowstats filter ${filter} ports ${list} ${direction}`,
      ),
    build: (plan, changes) =>
      runAlike(
        plan,
        changes.flatMap(({ to }) => to ?? []),
        definition,
      ),
  }),
  planner(posFlowPorts, {
    build(plan, changes) {
      const rows = changes.flatMap(({ from, to }) =>
        DIRECTIONS.flatMap((direction) => {
          if (!from || !to) return [];
          const [old, fresh] = [from[direction], to[direction]];
          return [...old, ...fresh]
            .filter((filter) => old.includes(filter) !== fresh.includes(filter))
            .map((filter) => ({
              port: to.port,
              direction,
              filter,
              verb: fresh.includes(filter) ? "enable" : "disable",
            }));
        }),
      );
      runAlike(plan, rows, (row, list) => `${row.verb} flowstats filter ${row.filter} ports ${list} ${row.direction}`);
    },
  }),
);

export function posFlowRisks(config: Config): Finding[] {
  const collecting = posPorts.of(config).filter((port) => flowPorts.get(config, port).enabled);
  const findings = collecting
    .filter((port) => !isRoutedPort(config, port))
    .map((port): Finding => ({
      severity: "low",
      title: `Port ${port} is set to collect flows, but does not run IPCP`,
      reason: "A PoS port records nothing while it bridges.",
    }));
  if (collecting.length === 0 || flowStats.get(config).sourceAddress) return findings;
  const reason = "PoS ports export nothing until it is set. Use the address of a loopback VLAN.";
  return [...findings, { severity: "medium", title: "Flow records have no source address", reason }];
}
