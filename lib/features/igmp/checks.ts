import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { idleFindings } from "../routing/interfaces";
import { igmpSettings, multicastInterfaces } from "./config";

/** Why a multicast routing protocol that is switched on would route nothing on these VLANs of its. */
export function idleMulticastFindings(config: Config, protocol: string, names: readonly string[]): Finding[] {
  const closed = names.filter((vlan) => !multicastInterfaces.get(config, vlan).forwarding);
  return [
    ...idleFindings(config, protocol, names),
    ...closed.map((vlan): Finding => ({
      severity: "medium",
      title: `VLAN ${vlan} is in ${protocol} but does not forward multicast`,
      reason: "No group is routed into or out of it.",
      fix: [`enable ipmcforwarding vlan "${vlan}"`],
    })),
  ];
}

function* risks(config: Config): Generator<Finding> {
  const { snooping, hostTimeout, routerTimeout, queryInterval, responseInterval } = igmpSettings.get(config);
  if (!snooping) {
    yield {
      severity: "low",
      title: "IGMP snooping is off",
      reason: "Multicast floods to every port of its VLAN. VRRP and MPLS also need snooping.",
      fix: ["enable igmp snooping"],
    };
  } else if (Math.min(hostTimeout, routerTimeout) <= queryInterval + responseInterval) {
    yield {
      severity: "medium",
      title: "IGMP snooping forgets ports between queries",
      reason: `Queries come every ${queryInterval} seconds. Make both snooping timeouts more than twice that.`,
    };
  }
  for (const { vlan } of multicastInterfaces.rows(config).filter(({ forwarding, igmp }) => forwarding && !igmp)) {
    yield {
      severity: "medium",
      title: `VLAN ${vlan} forwards multicast with IGMP off`,
      reason: "The switch does not learn which groups the VLAN's hosts have joined, so it routes none to them.",
      fix: [`enable igmp vlan "${vlan}"`],
    };
  }
}

export const igmpChecks = check((config) => [...risks(config)]);
