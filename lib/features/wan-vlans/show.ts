import { labelled } from "@/lib/cli/screen";
import { formatPorts } from "@/lib/values/ports";
import type { MultilinkStatus } from "./status";

export function multilinkScreen(status: MultilinkStatus): string {
  const { counters } = status;
  return `Multilink group ${status.name}\n${labelled([
    ["  State", status.state],
    ["  Ports", formatPorts(status.members) || "none"],
    ["  Active ports", formatPorts(status.active) || "none"],
    ["  Rate", `${status.rate} Mb/s`],
    ["  Encapsulation", status.encapsulation.toUpperCase()],
    ["  Authentication", status.authentication.toUpperCase()],
    ["  MRU", status.mru ?? "default"],
    ["  vMAN termination", status.termination ? "on" : "off"],
    ["  VLANs", status.vlans.join(" ") || "none"],
    ["  Received", `${counters.rxPackets} packets, ${counters.rxBytes} octets`],
    ["  Transmitted", `${counters.txPackets} packets, ${counters.txBytes} octets`],
  ])}`;
}
