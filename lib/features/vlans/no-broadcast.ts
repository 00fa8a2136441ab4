import { quote } from "@/lib/cli/tokens";
import { group, reaction, rule } from "@/lib/config/feature";
import { field, required } from "@/lib/config/field";
import { planner } from "@/lib/config/planning";
import { settings } from "@/lib/config/table";
import type { Transaction } from "@/lib/config/transaction";
import { commonPorts, withoutPorts, withPorts, type PortList } from "@/lib/values/ports";
import { portList } from "../slots/port-types";
import { portsOf, vlans } from "./config";

export const noBroadcast = settings("noBroadcast", {
  noun: "no-broadcast ports of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: { ports: field(portList, "No-broadcast ports", [], { hint: "Members that nothing is flooded to." }) },
});

export function setNoBroadcast(tx: Transaction, vlan: string, ports: PortList, isSet: boolean): void {
  if (!isSet && noBroadcast.size(tx) === 0) return;
  tx.update(noBroadcast, vlan, { ports: (isSet ? withPorts : withoutPorts)(noBroadcast.get(tx, vlan).ports, ports) });
}

export const noBroadcastParts = group(
  reaction(vlans, (tx, _before, after) => {
    const row = after && noBroadcast.size(tx) > 0 && noBroadcast.find(tx, after.name);
    if (row) tx.update(noBroadcast, row, { ports: commonPorts(row.ports, portsOf(after)) });
  }),
  rule(
    noBroadcast,
    ({ vlan, ports }, config) => {
      const [stranger] = withoutPorts(ports, portsOf(vlans.get(config, vlan)));
      return stranger && `Port ${stranger} is not in VLAN ${vlan}. Add it first.`;
    },
    "ports",
  ),
  planner(noBroadcast, {
    build(plan, changes) {
      for (const { from, to } of changes) {
        const vlan = to && vlans.find(plan.current, to.vlan);
        if (!from || !vlan) continue;
        const turning = {
          "": withoutPorts(from.ports, to.ports),
          " nobroadcast": withoutPorts(to.ports, from.ports),
        };
        for (const [word, ports] of Object.entries(turning)) {
          for (const how of ["tagged", "untagged"] as const) {
            const write = (list: string) => `configure vlan ${quote(vlan.name)} add ports ${list} ${how}${word}`;
            plan.runForPorts(commonPorts(ports, vlan[how]), write);
          }
        }
      }
    },
  }),
);
