import { labelled, textTable } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import { formatPorts } from "@/lib/values/ports";
import { portRestart } from "../failover/config";
import { trackRows } from "../failover/show";
import { portsOf, vlans } from "../vlans/config";
import { esrpPorts, esrpVlans, MISSED_HELLOS } from "./config";
import { esrpMastersHeard, esrpStatus, type EsrpNeighbour, type EsrpStatus } from "./state";

const figures = ({ priority, activePorts, trackScore }: EsrpStatus | EsrpNeighbour) =>
  `${priority}/${activePorts}/${trackScore}`;

const running = (view: View) => view.read(esrpStatus).filter(({ settings }) => settings.enabled);

export function esrpSummary(view: View): string {
  const statuses = running(view);
  const rows = statuses.map((status) => [
    status.settings.vlan,
    status.address ?? "-",
    status.settings.group,
    status.state,
    figures(status),
    status.neighbours.map((each) => `${each.mac} ${figures(each)}`).join(", ") || "none",
  ]);
  const tracking = statuses.flatMap(({ settings, tracks }) =>
    tracks.length > 0 ? [`VLAN ${settings.vlan}\n${labelled(trackRows(tracks))}`] : [],
  );
  const table = textTable(["VLAN", "Address", "Group", "State", "Pri/Ports/Track", "Neighbors"], rows);
  return [table, ...tracking].join("\n\n");
}

function detailOf({ config }: View, status: EsrpStatus): string {
  const { settings, state, unfit, neighbours } = status;
  const own = portsOf(vlans.get(config, settings.vlan)).map((port) => esrpPorts.get(config, port));
  const listed = (rows: typeof own) => formatPorts(rows.map(({ port }) => port)) || "none";
  const timeout = (seconds: number) => (seconds === 0 ? "default" : `${seconds} sec`);
  const failedOver = status.priority === settings.priority ? "" : ` (failed over to ${status.priority})`;
  const neighbourText = (each: EsrpNeighbour) =>
    `${each.mac} (${each.name}) ${each.isMaster ? "Master" : "Slave"}, Pri/Ports/Track ${figures(each)}`;
  return labelled([
    ["VLAN", settings.vlan],
    ["State", settings.enabled && unfit ? `${state} (${unfit})` : state],
    ["Address", status.address ?? "none"],
    ["Virtual MAC", status.virtualMac],
    ["Group", settings.group],
    ["Election", esrpVlans.field("algorithm").type.format(settings.algorithm)],
    ["Priority", `${settings.priority}${failedOver}`],
    ["Active ports", status.activePorts],
    ["Hello timer", `${settings.timer} sec`],
    ["Neighbor timeout", `${settings.neighbourTimeout ?? settings.timer * MISSED_HELLOS} sec`],
    ["Neutral timeout", timeout(settings.neutralTimeout)],
    ["Premaster timeout", timeout(settings.premasterTimeout)],
    ["Host ports", listed(own.filter(({ mode }) => mode === "host"))],
    ["Don't-count ports", listed(own.filter(({ dontCount }) => dontCount))],
    ["Restart ports", formatPorts(portRestart.get(config, settings.vlan).ports) || "none"],
    ["Domain members", status.members.join(" ") || "none"],
    ...trackRows(status.tracks),
    ...neighbours.map((each) => ["Neighbor", neighbourText(each)] as const),
  ]);
}

export function esrpDetails(view: View): string {
  return running(view)
    .map((status) => detailOf(view, status))
    .join("\n\n");
}

export function esrpVlanScreen(view: View, vlan: string, counters: boolean): string {
  const status = view.read(esrpStatus).find(({ settings }) => settings.vlan === vlan);
  if (!status) return `ESRP is not enabled on VLAN ${vlan}.`;
  if (!counters) return detailOf(view, status);
  return labelled([
    ["VLAN", vlan],
    ["Transitions to master", status.transitions.toMaster],
    ["Transitions to slave", status.transitions.toStandby],
  ]);
}

export function awareScreen(view: View, only: string | undefined): string {
  const heard = view.read(esrpMastersHeard).filter(({ vlan }) => only === undefined || vlan === only);
  if (heard.length === 0) return `No ESRP master is heard${only === undefined ? "" : ` in VLAN ${only}`}.`;
  return textTable(
    ["VLAN", "Group", "Master MAC", "Switch"],
    heard.map(({ vlan, group, mac, name }) => [vlan, group, mac, name]),
  );
}
