import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { describePorts } from "@/lib/values/ports";
import { sonetPorts } from "../sonet/config";
import { portsOf, type Vlan } from "../vlans/config";

export function sonetRisks(config: Config, vlan: Vlan, protocol: "ESRP" | "VRRP"): Finding[] {
  const sonet = portsOf(vlan).filter((port) => sonetPorts.has(config, port));
  if (sonet.length === 0) return [];
  const title = `${protocol} VLAN ${vlan.name} holds SONET ${describePorts(sonet)}`;
  return [
    { severity: "medium", title, reason: `${protocol} is not supported there. Route to SONET in a VLAN of its own.` },
  ];
}
