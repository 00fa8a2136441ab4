import { textTable } from "@/lib/cli/screen";
import type { ValueType } from "@/lib/cli/value-type";
import { show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { feature, rule } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import type { RowOf } from "@/lib/config/table";
import { portSpec } from "@/lib/hardware/inventory";
import { formatPorts, type Port, type PortList } from "@/lib/values/ports";
import { Problem } from "@/lib/values/problem";
import { series } from "@/lib/values/wording";
import { inventoryOf } from "../slots/config";
import { anyPortList } from "../slots/port-types";
import { edpNeighbours, framing, links, ports, STANDARD_GAP } from "./config";

type PortSettings = RowOf<typeof ports>;

const specOf = ({ port }: PortSettings, config: Config) => portSpec(inventoryOf(config), port);
const isEthernet = (row: PortSettings, config: Config) => specOf(row, config).ethernet;
const isTenGigabit = (row: PortSettings, config: Config) => specOf(row, config).speed === 10_000;

/** Ethernet ports, the management port included. `all` passes over the others. */
const negotiatingPorts: ValueType<PortList, Config> = {
  ...anyPortList,
  parse(text, config) {
    const named = anyPortList.parse(text, config);
    if (named instanceof Problem) return named;
    const specAt = (port: Port) => portSpec(inventoryOf(config), port);
    if (text.toLowerCase() === "all") return named.filter((port) => specAt(port).ethernet);
    const other = named.find((port) => !specAt(port).ethernet);
    return other ? new Problem(`Port ${other} is ${specAt(other).label}: its speed and duplex are fixed.`) : named;
  },
};

function speedFault(row: PortSettings, config: Config): string | undefined {
  const { port, speed, duplex } = row;
  if (speed === null && duplex === null) return undefined;
  const { label, manualSpeeds } = specOf(row, config);
  if (manualSpeeds.length === 0) return `Port ${port} is ${label}: its speed and duplex cannot be set by hand.`;
  if (speed === null || duplex === null) return `Give port ${port} both a speed and a duplex, or neither.`;
  if (!manualSpeeds.includes(speed))
    return `Port ${port} is ${label}: it can be fixed only at ${series(manualSpeeds.map(String), "or")} Mb/s.`;
  return speed >= 1000 && duplex === "half" ? `Port ${port} runs only at full duplex.` : undefined;
}

export const portsFeature = feature({
  id: "ports",
  title: "Ports",
  tables: [ports, framing],
  readings: [links, edpNeighbours],
  examples: [{ model: "summit400-48t", script: "" }],
  parts: [
    setting(framing, "configure dot1q ethertype <ethertype>", {
      help: "Sets the EtherType by which tagged frames are recognised.",
    }),
    setting(framing, "configure jumbo-frame size <jumboSize>", {
      help: "Sets the largest frame that jumbo ports carry.",
    }),
    toggle(ports, "enabled", "ports <port>", { help: "Lets ports forward traffic, or stops them." }),
    setting(ports, "configure ports <port> display-string <displayString>", {
      help: "Describes ports.",
      unset: "unconfigure ports <port> display-string",
      appliesTo: (row) => row.displayString !== "",
    }),
    setting(ports, "configure ports <port> auto off {speed <speed>} duplex <duplex>", {
      help: "Fixes the speed and duplex, and so turns off autonegotiation and flow control.",
      unset: "configure ports <port> auto on",
      types: { port: negotiatingPorts },
      appliesTo: isEthernet,
      complete: (row, config) =>
        row.speed === null ? { speed: (specOf(row, config).manualSpeeds.at(-1) as PortSettings["speed"]) ?? null } : {},
    }),
    rule(ports, speedFault, "speed"),
    toggle(ports, "jumbo", "jumbo-frame ports <port>", { help: "Lets ports carry frames of more than 1522 bytes." }),
    toggle(ports, "edp", "edp ports <port>", { help: "Exchanges identities with neighbouring Extreme switches." }),
    setting(ports, "configure ports <port> link-detection-level <linkDetectionLevel>", {
      help: "Sets how strongly the interrupts of a flapping link are filtered.",
    }),
    setting(ports, "configure ports <port> interpacket-gap <interpacketGap>", {
      help: "Sets the pause between frames sent on a 10 gigabit port.",
      appliesTo: isTenGigabit,
    }),
    rule(
      ports,
      (row, config) =>
        row.interpacketGap !== STANDARD_GAP &&
        !isTenGigabit(row, config) &&
        `Port ${row.port} is not a 10 gigabit port, so its interpacket gap is fixed.`,
      "interpacketGap",
    ),
    setting(ports, "enable lbdetect ports <port> {retry-timeout <retryTimeout>}", {
      help: "Shuts a port that is cabled back to this switch.",
      unset: "disable lbdetect ports <port>",
      also: { loopbackDetection: true },
    }),
    rule(
      ports,
      (row) =>
        row.retryTimeout !== null &&
        !row.loopbackDetection &&
        "A retry timeout needs loopback detection. Turn that on, or clear the timeout.",
      "retryTimeout",
    ),
    show("show edp", {
      help: "Lists the Extreme switches heard on each port.",
      run(view) {
        const enabled = inventoryOf(view.config).data.filter((port) => ports.get(view.config, port).edp);
        const rows = view.read(edpNeighbours).map(({ port, name, mac, remotePort }) => [port, name, mac, remotePort]);
        return `EDP is enabled on ports: ${formatPorts(enabled) || "none"}\n\n${textTable(["Port", "Neighbor", "Neighbor ID", "Remote Port"], rows)}`;
      },
    }),
  ],
});
