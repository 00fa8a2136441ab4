import { activeAmong, type Surroundings } from "@/lib/features/failover/tracking";
import { ipInterfaces } from "@/lib/features/ip/config";
import { portsOf, vlans } from "@/lib/features/vlans/config";
import { isOwner, isRunning, virtualRouters } from "@/lib/features/vrrp/config";
import { vrrpStanding } from "@/lib/features/vrrp/state";
import { addressOf, ipToNumber } from "@/lib/values/ip";
import type { Fabric } from "../bridging/fabric";
import type { Device } from "../links/wire";
import { servedVlans } from "../routing/interfaces";
import type { Ranking } from "./election";
import type { VrrpCandidate } from "./roles";

export function vrrpCandidates(device: Device, around: Surroundings, fabric: Fabric): VrrpCandidate[] {
  const { config } = device;
  return virtualRouters.rows(config).flatMap((router) => {
    const vlan = vlans.get(config, router.vlan);
    if (!isRunning(config, router) || vlan.address === null) return [];
    const served = servedVlans(device, vlan);
    const hasLink = activeAmong(around, served.flatMap(portsOf)).length > 0;
    const isUp = hasLink || (device.powered && ipInterfaces.get(config, vlan.name).loopback);
    const standing = vrrpStanding(around, router);
    return {
      ...standing,
      unfit: isUp ? standing.unfit : "it has no active port",
      device,
      vlan: vlan.name,
      router,
      ip: addressOf(vlan.address),
      title: `virtual router ${router.vrid} of VLAN ${vlan.name}`,
      // An advertisement with another interval is discarded.
      contest: `${router.vrid} ${router.interval}`,
      bridges: served.map((each) => fabric.bridge(device, each)),
      preempts: router.preempt || isOwner(config, router),
    };
  });
}

export const vrrpRanking: Ranking<VrrpCandidate> = ({ priority, ip }) => [priority, ipToNumber(ip)];
