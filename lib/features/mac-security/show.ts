import { textTable } from "@/lib/cli/screen";
import type { View } from "@/lib/config/view";
import { formatPorts, withoutPorts, type PortList } from "@/lib/values/ports";
import { portsOf, type Vlan } from "../vlans/config";
import { securedPorts, type SecuredPort } from "./config";

function securityTable(listed: readonly SecuredPort[]): string {
  const rows = listed.map(({ port, vlan, limit, locked, addresses }) => [
    port,
    vlan,
    limit ?? 0,
    locked ? "Locked" : "Limited",
    addresses.learned,
    addresses.blackholed,
    addresses.locked,
  ]);
  return textTable(["Port", "Vlan", "Limit", "State", "Learned", "Blackholed", "Locked"], rows);
}

export function vlanSecurity(view: View, vlan: Vlan): string {
  const listed = view.read(securedPorts).filter((each) => each.vlan === vlan.name);
  const free = withoutPorts(
    portsOf(vlan),
    listed.map(({ port }) => port),
  );
  return `${securityTable(listed)}\n\nUnlimited learning on ports: ${formatPorts(free) || "none"}`;
}

export function portSecurity(view: View, ports: PortList): string {
  const listed = view.read(securedPorts).filter(({ port }) => ports.includes(port));
  return listed.length === 0 ? "MAC security: unlimited learning" : `MAC security:\n${securityTable(listed)}`;
}
