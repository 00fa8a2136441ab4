import { labelled } from "@/lib/cli/screen";
import { reading } from "@/lib/config/view";
import { formatPorts } from "@/lib/values/ports";
import { sumOf } from "../counters/counters";
import { multilinkPpp, multilinks, multilinkVmans } from "../multilink/config";
import { wanStatus } from "../wan/status";
import { vlansOfMultilink } from "./config";

export const multilinkStatus = reading("multilinkStatus", (view) =>
  multilinks.rows(view.config).map(({ name, enabled, members }) => {
    const lines = view.read(wanStatus).filter(({ port }) => members.includes(port));
    const up = lines.filter(({ state }) => state === "active");
    const { encapsulation, authentication, mru } = multilinkPpp.get(view.config, name);
    const state = up.length > 0 ? ("up" as const) : ("down" as const);
    return {
      name,
      state: enabled ? state : ("disabled" as const),
      members,
      active: up.map(({ port }) => port),
      /** In Mb/s. */
      rate: up.reduce((sum, { rate }) => sum + Math.round(rate * 1000), 0) / 1000,
      encapsulation,
      authentication,
      mru,
      termination: multilinkVmans.get(view.config, name).termination,
      vlans: vlansOfMultilink(view.config, name).sort(),
      counters: sumOf(
        ["rxPackets", "rxBytes", "txPackets", "txBytes"],
        lines.map(({ counters }) => counters),
      ),
    };
  }),
);

export type MultilinkStatus = ReturnType<typeof multilinkStatus.compute>[number];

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
