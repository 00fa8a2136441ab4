import type { Config } from "@/lib/config/config";
import { check, feature, type Finding } from "@/lib/config/feature";
import { describePorts, type Port } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { macVlanPorts } from "../mac-vlans/config";
import { monitorPorts } from "../mirroring/config";
import { ports } from "../ports/config";
import { logicalPort } from "../sharing/config";
import { inventoryOf } from "../slots/config";
import { vlansOnPort } from "../vlans/config";
import { withWanLinks } from "../wan-vlans/config";

function isIdle(config: Config, port: Port): boolean {
  if (!ports.get(config, port).enabled || monitorPorts.find(config, port) || macVlanPorts.find(config, port))
    return false;
  return vlansOnPort(config, logicalPort(config, port)).length === 0;
}

function idlePorts(config: Config): Finding[] {
  const forwarding = withWanLinks(config);
  const idle = inventoryOf(config).data.filter((port) => isIdle(forwarding, port));
  if (idle.length === 0) return [];
  return [
    {
      severity: "low",
      title: `${capitalise(describePorts(idle))} ${idle.length === 1 ? "is" : "are"} in no VLAN`,
      reason: "Such a port gets a link but passes no traffic. Add it to a VLAN, or disable it if it is spare.",
    },
  ];
}

/** It stands apart from VLANs because it must know every reason for a port to be in none. */
export const idlePortsFeature = feature({
  id: "idle-ports",
  title: "Ports in no VLAN",
  tables: [],
  parts: [check(idlePorts)],
});
