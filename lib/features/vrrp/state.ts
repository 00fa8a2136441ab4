import { reading } from "@/lib/config/view";
import type { Ip } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import { surroundingsOf, trackingFault, tracksOf, type Surroundings, type Track } from "../failover/tracking";
import { NO_TRANSITIONS, type Transitions } from "../failover/transitions";
import { ipInterfacesUp } from "../ip/status";
import { isOwner, isRunning, OWNER_PRIORITY, virtualMac, virtualRouters, type VirtualRouter } from "./config";

/** What a switch brings to the election of one virtual router. */
export interface VrrpStanding {
  readonly priority: number;
  readonly tracks: readonly Track[];
  /** Why it cannot be master. */
  readonly unfit: string | null;
}

export function vrrpStanding(around: Surroundings, router: VirtualRouter): VrrpStanding {
  const tracks = tracksOf(around, router.vlan).filter(({ kind }) => kind !== "failover");
  const priority = isOwner(around.config, router) ? OWNER_PRIORITY : router.priority;
  return { priority, tracks, unfit: trackingFault(tracks, "all") ?? null };
}

export interface VrrpElection {
  readonly vlan: string;
  readonly vrid: number;
  readonly isMaster: boolean;
  /** The switch that is master, which may be this one. */
  readonly master: { readonly name: string; readonly address: Ip; readonly priority: number } | null;
  readonly transitions: Transitions;
}

export const vrrpElections = reading("vrrpElections", (): VrrpElection[] => []);

export interface VrrpStatus extends VrrpStanding, Pick<VrrpElection, "master" | "transitions"> {
  readonly router: VirtualRouter;
  readonly state: "Master" | "Backup" | "Init" | "Disabled";
  readonly virtualMac: Mac;
  /** In seconds: how long a backup waits for an advertisement. */
  readonly masterDownInterval: number;
}

export const vrrpStatus = reading("vrrpStatus", (view): VrrpStatus[] =>
  virtualRouters.rows(view.config).map((router) => {
    const standing = vrrpStanding(surroundingsOf(view), router);
    const election = view.read(vrrpElections).find(({ vlan, vrid }) => vlan === router.vlan && vrid === router.vrid);
    const elected = (election?.isMaster ?? standing.unfit === null) ? "Master" : "Backup";
    const state = view.read(ipInterfacesUp).includes(router.vlan) ? elected : "Init";
    return {
      ...standing,
      router,
      state: isRunning(view.config, router) ? state : "Disabled",
      virtualMac: virtualMac(router.vrid),
      masterDownInterval: 3 * router.interval + (256 - standing.priority) / 256,
      master: election?.master ?? null,
      transitions: election?.transitions ?? NO_TRANSITIONS,
    };
  }),
);
