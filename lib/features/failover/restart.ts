import { keywords } from "@/lib/cli/basic-types";
import { quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import { group, reaction, rule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { commonPorts, describePorts, withoutPorts, withPorts } from "@/lib/values/ports";
import { portList } from "../slots/port-types";
import { portsOf, vlans } from "../vlans/config";
import { addPorts } from "../vlans/membership";
import { portRestart } from "./config";

export const restartCommands = group(
  command("configure vlan <vlan> add ports <ports> {<tagged>} <restart>", {
    help: "Adds ports, and says whether their links drop for a moment when this switch stops being the ESRP or VRRP master.",
    args: {
      vlan: vlans.ref,
      ports: portList,
      tagged: maybe(keywords({ tagged: true, untagged: false })),
      restart: keywords({ restart: true, "no-restart": false }),
    },
    run({ config }, { vlan, ports, tagged, restart }) {
      // Unless the command says otherwise, a port that is tagged stays so.
      const joining = tagged === undefined ? withoutPorts(ports, vlans.get(config, vlan).tagged) : ports;
      addPorts(config, vlan, joining, tagged ?? false);
      const wanted = (restart ? withPorts : withoutPorts)(portRestart.get(config, vlan).ports, ports);
      config.update(portRestart, vlan, { ports: commonPorts(wanted, portsOf(vlans.get(config, vlan))) });
    },
  }),
  reaction(vlans, (tx, _before, after) => {
    const row = after && portRestart.size(tx) > 0 && portRestart.find(tx, after.name);
    if (after && row) tx.update(portRestart, row, { ports: commonPorts(row.ports, portsOf(after)) });
  }),
  rule(
    portRestart,
    ({ vlan, ports }, config) => {
      const strays = withoutPorts(ports, portsOf(vlans.get(config, vlan)));
      return (
        strays.length > 0 && `VLAN ${vlan} can restart only its own ports. Add ${describePorts(strays)} to it first.`
      );
    },
    "ports",
  ),
  planner(portRestart, {
    build(plan, changes) {
      for (const { from, to } of changes) {
        const vlan = to && vlans.find(plan.current, to.vlan);
        if (!from || !to || !vlan) continue;
        const wanted = {
          "no-restart": withoutPorts(from.ports, to.ports),
          restart: withoutPorts(to.ports, from.ports),
        };
        for (const [word, ports] of Object.entries(wanted)) {
          for (const how of ["tagged", "untagged"] as const) {
            const line = (list: string) => `configure vlan ${quote(vlan.name)} add ports ${list} ${how} ${word}`;
            plan.runForPorts(commonPorts(ports, vlan[how]), line);
          }
        }
      }
    },
  }),
);
