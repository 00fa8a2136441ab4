import type { Config } from "@/lib/config/config";
import { reading, type View } from "@/lib/config/view";
import { addressOf, type Ip, type Prefix } from "@/lib/values/ip";
import { entriesOf } from "../access-profiles/config";
import { multicastInterfaces } from "../igmp/config";
import { canRoute } from "../routing/interfaces";
import { vlans } from "../vlans/config";
import {
  candidateBootstrap,
  candidateRendezvous,
  pimInterfaces,
  pimSettings,
  staticRendezvous,
  type PimInterface,
} from "./config";

export interface PimInterfaceState extends PimInterface {
  readonly address: Prefix | null;
  readonly up: boolean;
}

export const pimInterfaceStates = reading("pimInterfaceStates", (view): PimInterfaceState[] => {
  const { config } = view;
  const isUp = (vlan: string) =>
    pimSettings.get(config).enabled && multicastInterfaces.get(config, vlan).forwarding && canRoute(view, vlan);
  return pimInterfaces
    .rows(config)
    .filter(({ mode }) => mode !== null)
    .map((row) => ({ ...row, address: vlans.get(config, row.vlan).address, up: isUp(row.vlan) }));
});

export const pimNeighbors = reading("pimNeighbors", (): { vlan: string; address: Ip }[] => []);

export interface RendezvousPoint {
  readonly address: Ip;
  readonly origin: "static" | "bootstrap";
  readonly priority: number;
  /** The entries of its access profile. */
  readonly groups: readonly Prefix[];
}

export function rendezvousPoint(
  config: Config,
  address: Ip,
  origin: RendezvousPoint["origin"],
  { profile, priority }: { profile: string; priority: number },
): RendezvousPoint {
  return { address, origin, priority, groups: entriesOf(config, profile).flatMap(({ prefix }) => prefix ?? []) };
}

function runningAddress(view: View, vlan: string | undefined): Ip | null {
  const address = view.read(pimInterfaceStates).find((each) => each.vlan === vlan && each.up)?.address;
  return address ? addressOf(address) : null;
}

export interface RendezvousSet {
  readonly bootstrap: Ip | null;
  readonly points: readonly RendezvousPoint[];
}

/** The elected bootstrap router, and the rendezvous points that the switch knows. */
export const pimRendezvousSet = reading("pimRendezvousSet", (view): RendezvousSet => {
  const { config } = view;
  const bootstrap = runningAddress(view, candidateBootstrap.find(config)?.vlan);
  const fixed = staticRendezvous.rows(config).map((row) => rendezvousPoint(config, row.address, "static", row));
  const elected = candidateRendezvous.rows(config).flatMap((row) => {
    const address = bootstrap && runningAddress(view, row.vlan);
    return address ? rendezvousPoint(config, address, "bootstrap", row) : [];
  });
  return { bootstrap, points: [...fixed, ...elected] };
});
