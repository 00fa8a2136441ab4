import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import type { Config } from "@/lib/config/config";
import type { View } from "@/lib/config/view";
import { portSpec } from "@/lib/hardware/inventory";
import type { Port, PortList } from "@/lib/values/ports";
import { yesNo } from "@/lib/values/wording";
import { titled } from "../counters/show";
import { portLearning } from "../fdb/config";
import { monitorPorts } from "../mirroring/config";
import { framing, linkOf, ports } from "../ports/config";
import { portQos } from "../qos/config";
import { portQosLines } from "../qos/show";
import { pairsByBackup, redundantPorts } from "../redundancy/config";
import { groupOf } from "../sharing/config";
import { inventoryOf } from "../slots/config";
import { spanningTrees } from "../stp/state";
import { vlansOnPort } from "../vlans/config";

const STANDARD_FRAME = 1522;

const maxFrame = (config: Config, jumbo: boolean) => (jumbo ? framing.get(config).jumboSize : STANDARD_FRAME);

function partnerOf(config: Config, port: Port): string {
  const [backedUp] = pairsByBackup.find(config, port);
  return redundantPorts.find(config, port)?.backup ?? (backedUp ? `for ${backedUp.primary}` : "");
}

export function portConfiguration(view: View, list: PortList): string {
  const { config } = view;
  const rows = list.map((port) => {
    const { enabled, speed, duplex } = ports.get(config, port);
    const link = linkOf(view, port);
    const spec = portSpec(inventoryOf(config), port);
    const isGigabit = spec.speed >= 1000 && spec.manualSpeeds.length < 2;
    return [
      port,
      enabled ? "ENABLED" : "DISABLED",
      link.state === "active" ? "ACTIVE" : "READY",
      speed === null ? "ON" : "OFF",
      `${speed ?? (isGigabit ? spec.speed : "AUTO")}`,
      `${link.speed ?? ""}`,
      duplex?.toUpperCase() ?? "AUTO",
      link.duplex?.toUpperCase() ?? "",
      link.state === "active" ? (spec.speed >= 1000 && speed === null ? "SYM" : "NONE") : "",
      groupOf(config, port)?.master ?? "",
      partnerOf(config, port),
    ];
  });
  const headings = [
    "Port",
    "State",
    "Link",
    "Auto",
    "Speed",
    "Actual",
    "Duplex",
    "Actual",
    "Flow",
    "Master",
    "Redundant",
  ];
  return titled(view, "Port Configuration Monitor", textTable(headings, rows));
}

export function portInformation(view: View, list: PortList): string {
  const { config } = view;
  const rows = list.map((port) => {
    const { enabled, edp, jumbo, loopbackDetection, displayString } = ports.get(config, port);
    const qos = portQos.get(config, port);
    const set = {
      E: enabled,
      e: edp,
      j: jumbo,
      l: groupOf(config, port),
      b: loopbackDetection,
      m: monitorPorts.find(config, port),
      d: qos.diffservExamination,
      p: qos.dot1pReplacement,
      r: qos.diffservReplacement,
    };
    const flags = Object.entries(set).map(([letter, on]) => (on ? letter : "-"));
    const names = vlansOnPort(config, port).map((vlan) => vlan.name);
    return [
      port,
      flags.join(""),
      linkOf(view, port).state,
      maxFrame(config, jumbo),
      qos.profile,
      displayString,
      names.sort().join(" "),
    ];
  });
  const legend =
    "Flags: (E) Enabled, (e) EDP, (j) Jumbo frames, (l) Load sharing,\n       (b) Loopback detection, (m) Monitor port, (d) DiffServ examination,\n       (p) 802.1p replacement, (r) DiffServ replacement";
  return `${textTable(["Port", "Flags", "Link", "Max Frame", "QoS", "Description", "VLANs"], rows)}\n\n${legend}`;
}

function portDetail(view: View, port: Port): string {
  const { config } = view;
  const { enabled, edp, jumbo, loopbackDetection, displayString } = ports.get(config, port);
  const carried = vlansOnPort(config, port).map(({ name, tagged }) =>
    tagged.includes(port) ? `${name}(tagged)` : name,
  );
  const trees = view.read(spanningTrees).flatMap(({ name, ports: members }) => {
    const member = members.find((each) => each.port === port);
    return member ? [`${name}(${member.state.toUpperCase()})`] : [];
  });
  const { learning, flooding } = portLearning.get(config, port);
  const details = labelled([
    ["Description", displayString],
    ["Admin State", enabledText(enabled)],
    ["Link", linkOf(view, port).state],
    ["Jumbo Frames", enabledText(jumbo)],
    ["Max Frame", maxFrame(config, jumbo)],
    ["EDP", enabledText(edp)],
    ["Learning", enabledText(learning)],
    ["Flooding", enabledText(flooding)],
    ["Loopback Detection", enabledText(loopbackDetection)],
    ["Load-sharing Master", groupOf(config, port)?.master ?? "none"],
    ["Redundant Port", partnerOf(config, port) || "none"],
    ["Monitor Port", yesNo(monitorPorts.find(config, port) !== undefined)],
    ["VLANs", carried.sort().join(" ") || "none"],
    ["STPDs", trees.join(" ") || "none"],
    ...portQosLines(config, port),
  ]);
  return `Port ${port}:\n${details.replaceAll(/^/gm, "  ")}`;
}

export function portDetails(view: View, list: PortList): string {
  return list.map((port) => portDetail(view, port)).join("\n\n");
}
