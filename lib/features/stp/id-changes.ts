import { quote } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import { planner } from "@/lib/config/planning";
import { commonPorts } from "@/lib/values/ports";
import { carrierOf, mixesPvst, portsSetTo, stpds, stpVlans, type Stpd } from "./config";

/** True if the domain cannot hold on to its ID on the way to the target, because the VLAN that gives it changes. */
export function losesId(domain: Stpd, current: Config, target: Config): boolean {
  const carrier = carrierOf(current, domain);
  if (!carrier) return false;
  const goal = stpds.find(target, domain);
  const next = goal && carrierOf(target, goal);
  if (next?.name !== carrier.name || next.tag !== carrier.tag) return true;
  const key = { stpd: domain.name, vlan: carrier.name };
  const [from, to] = [stpVlans.get(current, key).ports, stpVlans.get(target, key).ports];
  return from !== null && to !== null && commonPorts(from, to).length === 0;
}

/** PVST+ ports pin their VLAN and can forbid `disable`, so a plan parks them in EMISTP mode while those change. */
export const pvstParking = planner(stpds, {
  everyRow: true,
  remove(plan, changes) {
    const { current, target } = plan;
    for (const { from, to } of changes) {
      if (!from) continue;
      const stops = from.enabled && !to?.enabled && mixesPvst(current, from.name);
      if (!stops && !losesId(from, current, target) && !(plan.thorough && from.tag === null)) continue;
      const ports = portsSetTo(current, from.name, "pvst-plus");
      plan.runForPorts(ports, (list) => `configure stpd ${quote(from.name)} ports mode emistp ${list}`);
    }
  },
});
