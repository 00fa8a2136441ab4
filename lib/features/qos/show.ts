import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import type { Config } from "@/lib/config/config";
import type { Schema } from "@/lib/config/schema";
import type { Table } from "@/lib/config/table";
import type { View } from "@/lib/config/view";
import { formatPorts, type Port, type PortList } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { titled } from "../counters/show";
import { inventoryOf } from "../slots/config";
import { listedVlans } from "../vlans/config";
import { alike } from "./alike";
import { codePointForPriority, precedence, profileForCodePoint } from "./classify";
import {
  diffservProfiles,
  dot1pMap,
  portQos,
  portQueues,
  PROFILES,
  qosProfile,
  qosProfiles,
  qosSettings,
  qosTypes,
  vlanQos,
  type Profile,
  type Queue,
} from "./config";
import { sonetQosLines } from "./sonet-show";
import { dlcsBindings, queueTraffic, type QueueCounts } from "./state";

const CODE_POINTS = Array.from({ length: 64 }, (_, point) => point);
const OWN_TABLES: readonly Table[] = [diffservProfiles, dot1pMap, portQos, portQueues, vlanQos];

/** Rows of other features, such as access lists and FDB entries, that name the profile. */
function otherUses(schema: Schema, config: Config, profile: Profile): string[] {
  const choices = qosProfile.spec.kind === "choice" ? qosProfile.spec.options : undefined;
  return schema.tables.flatMap((table) => {
    if (OWN_TABLES.includes(table) || table.options.confidential) return [];
    const names = Object.keys(table.fields).filter((name) => {
      const { spec } = table.field(name).type;
      return spec.kind === "choice" && spec.options === choices;
    });
    const rows = names.length > 0 ? table.rows(config) : [];
    return rows.filter((row) => names.some((name) => row[name] === profile)).map((row) => table.describe(row));
  });
}

/** Code points are runs of numbers, as ports are. */
const formatPoints = (points: readonly number[]) => formatPorts(points.map(String));

function pointsFor(config: Config, port: Port, profile: Profile): string {
  return formatPoints(CODE_POINTS.filter((point) => profileForCodePoint(config, port, point) === profile));
}

function queueText({ minbw, maxbw, priority }: Queue): string {
  return `MinBw ${minbw}%, MaxBw ${maxbw}%, Priority ${capitalise(priority)}`;
}

export function profileScreen(schema: Schema, config: Config, profile: Profile): string {
  const { minbw, maxbw, priority, minbuf, maxbuf } = qosProfiles.get(config, profile);
  const { data } = inventoryOf(config);
  const examining = data.filter((port) => portQos.get(config, port).diffservExamination);
  const byPoints = alike(examining, (port) => pointsFor(config, port, profile)).filter(([points]) => points);
  const ownQueues = portQueues.rows(config).filter((row) => row.profile === profile);
  const byQueue = alike(ownQueues, (row) => `${row.direction}: ${queueText(row)}`);
  const members = listedVlans(config).filter(({ name }) => vlanQos.get(config, name).profile === profile);
  const priorities = dot1pMap.rows(config).filter((row) => row.profile === profile);
  return labelled([
    ["QoS Profile", `${profile} (queue Q${PROFILES.indexOf(profile)})`],
    ["  Minimum Bandwidth", `${minbw}%`],
    ["  Maximum Bandwidth", `${maxbw}%`],
    ["  Priority", capitalise(priority)],
    ["  Buffer", `${minbuf}% reserved, ${maxbuf}K at most`],
    ...byQueue.map(([text, rows]) => ["  Ports", `${formatPorts(rows.map(({ port }) => port))} ${text}`] as const),
    ["  VLANs", members.map(({ name }) => name).join(" ") || "none"],
    ["  Source Ports", formatPorts(data.filter((port) => portQos.get(config, port).profile === profile)) || "none"],
    ["  802.1p Priorities", priorities.map((row) => row.priority).join(",") || "none"],
    ...byPoints.map(([points, ports]) => ["  Code Points", `${points} on ports ${formatPorts(ports)}`] as const),
    ...otherUses(schema, config, profile).map((use) => ["  Applied To", use] as const),
  ]);
}

/** A port's share of `show ports information detail`. */
export function portQosLines(config: Config, port: Port): (readonly [string, string])[] {
  const qos = portQos.get(config, port);
  const queues = portQueues.rows(config).filter((row) => row.port === port);
  const points = PROFILES.map((profile) => [profile, pointsFor(config, port, profile)]).filter(([, list]) => list);
  const marks = PROFILES.map((_, priority) => `${priority}->${codePointForPriority(config, port, priority)}`);
  return [
    ["QoS Profile", qos.profile],
    ["Aggregate Bandwidth", `${qos.aggregateBandwidth}%`],
    ...queues.map((row) => [`Queue ${row.profile} ${row.direction}`, queueText(row)] as const),
    ["Random Early Detection", enabledText(qos.red)],
    ...sonetQosLines(config, port),
    ["DLCS", enabledText(qos.dlcs)],
    ["802.1p Replacement", enabledText(qos.dot1pReplacement)],
    ["DiffServ Examination", enabledText(qos.diffservExamination)],
    ...points.map(([profile, list]) => ["", `${profile}: ${list}`] as const),
    ["DiffServ Replacement", enabledText(qos.diffservReplacement)],
    ["", marks.join(" ")],
  ];
}

export function dot1pScreen(config: Config): string {
  const rows = dot1pMap.rows(config).map(({ priority, profile }) => [priority, profile]);
  return textTable(["802.1p Priority", "QoS Profile"], rows);
}

export function precedenceScreen(config: Config): string {
  const rows = precedence(config).map((type) => [type, qosTypes.get(config, type).priority]);
  return `${textTable(["QoS Type", "Priority"], rows)}\n\nThe source port always comes last.`;
}

export function monitorScreen(view: View, ports: PortList): string {
  const traffic = view.read(queueTraffic);
  const table = (title: string, count: keyof QueueCounts) => {
    const rows = ports.map((port) => [
      port,
      ...PROFILES.map((each) => Math.floor(traffic[port]?.[each]?.[count] ?? 0)),
    ]);
    return titled(view, `QoS Monitor: ${title}`, textTable(["Port", ...PROFILES], rows));
  };
  return [
    table("Packets Sent", "packets"),
    table("Packets a Second", "packetsPerSecond"),
    table("Overflows", "overflows"),
  ].join("\n\n");
}

export function dlcsScreen(view: View): string {
  const { config } = view;
  const ports = inventoryOf(config).data.filter((port) => portQos.get(config, port).dlcs);
  const rows = view
    .read(dlcsBindings)
    .map((each) => [each.station, each.user ?? "", each.address, each.mac, each.port]);
  const heading = labelled([
    ["DLCS", enabledText(qosSettings.get(config).dlcs)],
    ["Ports", formatPorts(ports) || "none"],
  ]);
  return `${heading}\n\n${textTable(["Station", "User", "IP Address", "MAC Address", "Port"], rows)}`;
}
