import { reading } from "@/lib/config/view";
import type { Ip, Prefix } from "@/lib/values/ip";
import { canRoute } from "../routing/interfaces";
import { vlans } from "../vlans/config";
import { ripInterfaces, ripSettings, type RipInterface } from "./config";

export interface RipInterfaceState extends RipInterface {
  readonly address: Prefix | null;
  readonly up: boolean;
}

/** The VLANs that have been added to RIP. */
export const ripInterfaceStates = reading("ripInterfaceStates", (view): RipInterfaceState[] =>
  ripInterfaces
    .rows(view.config)
    .filter(({ enabled }) => enabled)
    .map((row) => ({
      ...row,
      address: vlans.get(view.config, row.vlan).address,
      up: ripSettings.get(view.config).enabled && canRoute(view, row.vlan),
    })),
);

export interface RipPeer {
  readonly vlan: string;
  readonly address: Ip;
  readonly version: 1 | 2;
}

export const ripPeers = reading("ripPeers", (): RipPeer[] => []);

export interface RipRoute {
  readonly prefix: Prefix;
  readonly gateway: Ip;
  readonly vlan: string;
  readonly metric: number;
  readonly tag: number;
}

/** The routes learned from neighbours. */
export const ripRoutes = reading("ripRoutes", (): RipRoute[] => []);
