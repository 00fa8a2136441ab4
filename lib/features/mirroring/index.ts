import { show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { feature, reaction, rule, watchedRule } from "@/lib/config/feature";
import type { Port } from "@/lib/values/ports";
import { linkOf } from "../ports/config";
import { groupOf, sharingGroups } from "../sharing/config";
import { vlans, vlansOnPort } from "../vlans/config";
import { leaveAllVlans } from "../vlans/membership";
import { mirrorFilters, monitorPorts } from "./config";

function otherUse(port: Port, config: Config): string | undefined {
  const [vlan] = vlansOnPort(config, port);
  if (vlan) return `be in VLAN ${vlan.name}`;
  if (groupOf(config, port)) return "share a load";
  return mirrorFilters.rows(config).some((filter) => filter.port === port) ? "be mirrored" : undefined;
}

const FILTER = "[ports <port> {vlan <vlan>} | vlan <vlan> {ports <port>}]";

export const mirroringFeature = feature({
  id: "mirroring",
  title: "Mirroring",
  tables: [monitorPorts, mirrorFilters],
  examples: [
    {
      model: "summit7i",
      script: "enable mirroring to port 3\nconfigure mirroring add port 1\nconfigure mirroring add vlan default",
    },
  ],
  parts: [
    entity(monitorPorts, {
      create: "enable mirroring to port <port> {<tagged>}",
      remove: "disable mirroring",
      help: "Chooses the port that mirrored traffic is copied to.",
    }),
    entity(mirrorFilters, {
      create: `configure mirroring add ${FILTER}`,
      remove: `configure mirroring delete ${FILTER}`,
      help: "Mirrors a port, a VLAN, or one VLAN on one port.",
    }),
    rule(
      mirrorFilters,
      ({ port, vlan }) => port === null && vlan === null && "Choose a port, a VLAN or both to mirror.",
      "port",
    ),
    reaction(monitorPorts, (tx, _before, after) => {
      if (after) leaveAllVlans(tx, [after.port]);
    }),
    watchedRule(monitorPorts, [vlans, sharingGroups, mirrorFilters], ({ port }, config) => {
      const use = otherUse(port, config);
      return use && `Port ${port} cannot both be the monitor port and ${use}. Use another port for one of them.`;
    }),
    show("show mirroring", {
      help: "Shows the monitor port and what is copied to it.",
      run(view) {
        const [monitor] = monitorPorts.rows(view.config);
        const state =
          monitor &&
          `Mirror port: ${monitor.port} is ${linkOf(view, monitor.port).state === "active" ? "up" : "down"} (${monitor.tagged ? "tagged" : "untagged"})`;
        const filters = mirrorFilters
          .rows(view.config)
          .map(
            ({ port, vlan }) =>
              `  ${port ? `port number ${port}` : "all ports"} in ${vlan ? `vlan ${vlan}` : "all vlans"}`,
          );
        return [state ?? "Mirroring is disabled.", ...filters].join("\n");
      },
    }),
  ],
});
