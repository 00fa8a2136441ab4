import { reading } from "@/lib/config/view";
import { subnetOf, type Ip, type Prefix } from "@/lib/values/ip";
import { multicastInterfaces } from "../igmp/config";
import { canRoute } from "../routing/interfaces";
import { vlans } from "../vlans/config";
import { dvmrpInterfaces, dvmrpSettings, type DvmrpInterface } from "./config";

export interface DvmrpInterfaceState extends DvmrpInterface {
  readonly address: Prefix | null;
  readonly up: boolean;
}

export const dvmrpInterfaceStates = reading("dvmrpInterfaceStates", (view): DvmrpInterfaceState[] => {
  const { config } = view;
  const isUp = (vlan: string) =>
    dvmrpSettings.get(config).enabled && multicastInterfaces.get(config, vlan).forwarding && canRoute(view, vlan);
  return dvmrpInterfaces
    .rows(config)
    .filter(({ enabled }) => enabled)
    .map((row) => ({ ...row, address: vlans.get(config, row.vlan).address, up: isUp(row.vlan) }));
});

export const dvmrpNeighbors = reading("dvmrpNeighbors", (): { vlan: string; address: Ip }[] => []);

/** The way back to the senders on a subnet. */
export interface DvmrpRoute {
  readonly prefix: Prefix;
  readonly vlan: string;
  /** Null for a subnet of the switch's own. */
  readonly gateway: Ip | null;
  readonly metric: number;
}

export const dvmrpRoutes = reading("dvmrpRoutes", (view): DvmrpRoute[] =>
  view
    .read(dvmrpInterfaceStates)
    .flatMap(({ vlan, address, up, cost }) =>
      up && address ? { prefix: subnetOf(address), vlan, gateway: null, metric: cost } : [],
    ),
);
