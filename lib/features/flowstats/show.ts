import { enabledText, textTable } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import { formatPorts, type PortList } from "@/lib/values/ports";
import { upDown } from "@/lib/values/wording";
import { posPorts } from "../sonet/config";
import { DEFAULT_GROUP, flowFilters, flowPorts, type FlowFilter } from "./config";
import { matchesAllFlows } from "./filters";
import { posFiltersOn } from "./pos-config";
import { posCriteriaText } from "./pos-filters";
import { flowStatus, type PingResult } from "./status";

const HEADINGS = ["Port", "Filter", "proto", "timeout", "group", "OverflowPkts", "flags"];
const LEGEND = "Flags: E - Enable, D - Disable; I - Ingress, S - Egress; A - Aggregation";

function criteriaOf(filter: FlowFilter): string {
  if (matchesAllFlows(filter)) return "match-all-flows";
  return `dest ${filter.destIp} port ${filter.destPort}, source ${filter.sourceIp} port ${filter.sourcePort}`;
}

function posLines({ config }: View, port: string, timeout: number) {
  return posFiltersOn(config, port).map((row) => {
    const flags = `${row.enabled ? "E" : "D"}${row.direction === "ingress" ? "I" : "S"}${row.aggregation ? "A" : ""}`;
    return {
      cells: [port, `${row.filter}`, row.protocol, timeout, row.group, "N/A", flags],
      info: posCriteriaText(row),
    };
  });
}

/** The named ports, or else those that have anything configured. */
export function portsScreen(view: View, named: PortList | undefined): string {
  const status = view.read(flowStatus);
  const listed =
    named?.map(
      (port) => status.ports.find((each) => each.port === port) ?? { ...flowPorts.make({ port }), filters: [] },
    ) ?? status.ports;
  const lines = listed.flatMap(({ port, enabled, timeout, filters }) => {
    if (posPorts.has(view.config, port)) return posLines(view, port, timeout);
    // A port without filters behaves as if it had this one.
    const implied = flowFilters.make({ port, enabled, group: DEFAULT_GROUP });
    return (filters.length > 0 ? filters : [implied]).map((filter) => {
      const flags = `${filter.enabled ? "E" : "D"}I${filter.aggregation ? "A" : ""}`;
      const number = filter === implied ? "-" : `${filter.filter}`;
      return { cells: [port, number, filter.protocol, timeout, filter.group, "N/A", flags], info: criteriaOf(filter) };
    });
  });
  const cells = lines.map((line) => line.cells);
  const [heading, rule, ...rows] = textTable(HEADINGS, cells).split("\n");
  const collecting = listed.filter(({ enabled }) => enabled).map(({ port }) => port);
  return [
    `Flowstats ${status.enabled ? "enabled" : "disabled"}`,
    `Enabled on ports: ${formatPorts(collecting) || "none"}`,
    ...(status.sourceAddress ? [`Source IP address: ${status.sourceAddress}`] : []),
    heading,
    rule,
    ...rows.map((row, index) => `${row}\n    Dest/Src Info: ${lines[index]?.info}`),
    LEGEND,
  ].join("\n");
}

function pingText(ping: PingResult | null): string {
  if (!ping) return "Not checked";
  return upDown(ping.answers);
}

export function groupsScreen(view: View, wanted: number | undefined, detail: boolean): string {
  const { groups, sourceAddress } = view.read(flowStatus);
  const headings = ["Collector", "UDP Port", "Status", ...(detail ? ["Outages"] : [])];
  const blocks = groups
    .filter(({ group }) => wanted === undefined || group === wanted)
    .map(({ group, pingCheck, collectors }) => {
      const rows = collectors.map(({ host, udpPort, ping }) =>
        [host, udpPort, pingText(ping), ping?.outages ?? "-"].slice(0, headings.length),
      );
      return `Group: ${group}  Ping-check: ${enabledText(pingCheck)}\n${textTable(headings, rows)}`;
    });
  const source = `Source IP address: ${sourceAddress ?? "that of the interface towards each collector"}`;
  return [...(detail ? [source] : []), blocks.join("\n\n") || "No flow collectors are configured."].join("\n\n");
}
