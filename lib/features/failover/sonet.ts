import type { Config } from "@/lib/config/config";
import { sonetPorts } from "../sonet/config";
import { portsOf, vlans } from "../vlans/config";

export function sonetFault(config: Config, vlan: string, protocol: "ESRP" | "VRRP"): string | undefined {
  if (sonetPorts.of(config).length === 0) return undefined;
  const port = portsOf(vlans.get(config, vlan)).find((each) => sonetPorts.has(config, each));
  return (
    port && `${protocol} cannot run on VLAN ${vlan} while it holds SONET port ${port}. Give the port a VLAN of its own.`
  );
}
