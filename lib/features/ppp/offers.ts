import type { Config } from "@/lib/config/config";
import type { Port } from "@/lib/values/ports";
import { isisInterfaces } from "../isis/config";
import { mplsVlans, runsMpls } from "../mpls/config";
import { posPorts } from "../sonet/config";
import { vlansOnPort } from "../vlans/config";
import { isRoutedPort } from "./config";

/** The control protocols that have no command: a PoS port under IPCP offers each if its VLAN runs what needs it. */
const IMPLIED: Readonly<Record<string, (config: Config, vlan: string) => boolean>> = {
  MPLSCP: (config, vlan) => runsMpls(mplsVlans.get(config, vlan)),
  OSINLCP: (config, vlan) => isisInterfaces.get(config, vlan).level !== null,
};

export const IMPLIED_PROTOCOLS = Object.keys(IMPLIED);

export function offersOf(config: Config, port: Port): string[] {
  const [vlan] = posPorts.has(config, port) && isRoutedPort(config, port) ? vlansOnPort(config, port) : [];
  return vlan ? IMPLIED_PROTOCOLS.filter((name) => IMPLIED[name]?.(config, vlan.name)) : [];
}
