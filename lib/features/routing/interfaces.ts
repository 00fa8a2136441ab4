import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import type { Table } from "@/lib/config/table";
import type { View } from "@/lib/config/view";
import { ipInterfaces } from "../ip/config";
import { ipInterfacesUp } from "../ip/status";
import { logicalLink } from "../sharing/config";
import { portsOf, vlans } from "../vlans/config";
import { withWanLinks } from "../wan-vlans/config";

/** The VLANs that `all` means to a routing protocol. The management port never routes. */
export function isRoutable(config: Config, vlan: string): boolean {
  const { address, builtIn } = vlans.get(config, vlan);
  return address !== null && builtIn !== "mgmt";
}

/** The `appliesTo` of a protocol's settings for each VLAN: those that can route, and those that already have some. */
export function routableOrSetIn(table: Table) {
  return ({ vlan }: { readonly vlan: string }, config: Config) =>
    isRoutable(config, vlan) || table.find(config, vlan) !== undefined;
}

/** The speeds, in Mb/s, of a VLAN's links that are up. */
export function linkSpeeds(view: View, vlan: string): number[] {
  const links = portsOf(vlans.get(withWanLinks(view.config), vlan)).map((port) => logicalLink(view, port));
  return links.filter(({ state }) => state === "active").map(({ speed = 0 }) => speed);
}

/** Whether a protocol could run on a VLAN now: it has an address, forwards, and is up. */
export function canRoute(view: View, vlan: string): boolean {
  const { forwarding } = ipInterfaces.get(view.config, vlan);
  return forwarding && isRoutable(view.config, vlan) && view.read(ipInterfacesUp).includes(vlan);
}

/** Why a protocol that is switched on would do nothing on these VLANs of its, or at all. */
export function idleFindings(config: Config, protocol: string, names: readonly string[]): Finding[] {
  if (names.length === 0) {
    const reason = `It exchanges no routes until a VLAN is added to ${protocol}.`;
    return [{ severity: "low", title: `${protocol} is enabled on no VLAN`, reason }];
  }
  return names.flatMap((vlan): Finding[] => {
    const reason = `${protocol} runs on a VLAN, and advertises its subnet, only if it has an address and forwards IP.`;
    if (!isRoutable(config, vlan))
      return [{ severity: "medium", title: `VLAN ${vlan} is in ${protocol} but has no address to route from`, reason }];
    if (ipInterfaces.get(config, vlan).forwarding) return [];
    const fix = [`enable ipforwarding vlan "${vlan}"`];
    return [{ severity: "medium", title: `VLAN ${vlan} is in ${protocol} but does not forward IP`, reason, fix }];
  });
}
