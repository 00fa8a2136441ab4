import { reading } from "@/lib/config/view";
import type { Port } from "@/lib/values/ports";
import { macVlanAssignments } from "../mac-vlans/config";
import { links } from "../ports/config";
import { portsBehind } from "../sharing/config";
import { subVlansOf } from "../vlan-aggregation/config";
import { portsOf, vlans } from "../vlans/config";
import { withWanLinks } from "../wan-vlans/config";
import { ipInterfaces, routerInterfaces } from "./config";

/** The VLANs whose router interface is up: in loopback mode, or with a live port of their own or of a sub-VLAN. */
export const ipInterfacesUp = reading("ipInterfacesUp", (view): string[] => {
  const config = withWanLinks(view.config);
  const linkOn = view.read(links);
  const joinedByMac = new Set(Object.values(view.read(macVlanAssignments)));
  const isLive = (port: Port) => portsBehind(config, port).some((member) => linkOn[member]?.state === "active");
  const hasLivePort = (name: string) => joinedByMac.has(name) || portsOf(vlans.get(config, name)).some(isLive);
  return routerInterfaces(config)
    .map(({ name }) => name)
    .filter((name) => ipInterfaces.get(config, name).loopback || [name, ...subVlansOf(config, name)].some(hasLivePort));
});
