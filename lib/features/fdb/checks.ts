import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { describePorts, sortPorts, withoutPorts } from "@/lib/values/ports";
import { portsOf, vlans } from "../vlans/config";
import { permanentEntries, portLearning } from "./config";

export function strayEntries(config: Config): Finding[] {
  return permanentEntries.rows(config).flatMap(({ mac, vlan, ports }) => {
    const outside = withoutPorts(ports, portsOf(vlans.get(config, vlan)));
    if (outside.length === 0) return [];
    return {
      severity: outside.length === ports.length ? "high" : "low",
      title: `The FDB entry for ${mac} names ${describePorts(outside)}, outside VLAN ${vlan}`,
      reason:
        "A static entry does not follow VLAN changes, and its address is discarded on every other port. Add the port to the VLAN, or change the entry.",
    };
  });
}

export function deafPorts(config: Config): Finding[] {
  const deaf = portLearning.rows(config).filter(({ learning, flooding }) => !learning && !flooding);
  const served = permanentEntries.rows(config).flatMap(({ ports }) => ports);
  const unserved = withoutPorts(sortPorts(deaf.map(({ port }) => port)), served);
  if (unserved.length === 0) return [];
  return [
    {
      severity: "medium",
      title: `Learning is off on ${describePorts(unserved)}, with no permanent address`,
      reason: "Only broadcasts and EDP get through. Create an FDB entry for each device there, or turn learning on.",
    },
  ];
}

export function loneFloodingPort(config: Config): Finding[] {
  const [only, another] = portLearning.rows(config).filter(({ flooding }) => flooding);
  if (!only || another) return [];
  return [
    {
      severity: "low",
      title: `Port ${only.port} is the only port that floods`,
      reason: "Frames are flooded only among ports that flood. Add a second one, or turn learning back on.",
    },
  ];
}
