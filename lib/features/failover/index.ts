import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { feature, rule } from "@/lib/config/feature";
import {
  failoverPriorities,
  MAX_TRACKED,
  pingsTrackedBy,
  portRestart,
  routesTrackedBy,
  trackedPings,
  trackedRoutes,
  trackedVlans,
  vlansTrackedBy,
} from "./config";
import { restartCommands } from "./restart";

function limit(index: { find(config: Config, vlan: string): readonly unknown[] }, what: string) {
  return ({ vlan }: { readonly vlan: string }, config: Config) =>
    index.find(config, vlan).length > MAX_TRACKED &&
    `VLAN ${vlan} can track ${MAX_TRACKED} ${what} at most. Delete one first.`;
}

export const failoverFeature = feature({
  id: "failover",
  title: "Tracking and port restart",
  tables: [trackedVlans, trackedRoutes, trackedPings, failoverPriorities, portRestart],
  examples: [
    {
      model: "summit7i",
      script: `create vlan red
        configure red tag 2
        configure red add ports 1-4 tagged restart
        configure red add track-vlan default
        configure red add track-iproute 10.0.1.0/24
        configure red add track-ping 192.0.2.7 2 3
        configure red add track-rip failover 5`,
    },
  ],
  parts: [
    entity(trackedVlans, {
      create: "configure vlan <vlan> add track-vlan <tracked>",
      remove: "configure vlan <vlan> delete track-vlan <tracked>",
      help: "Gives up being the ESRP or VRRP master while the tracked VLANs have no active port.",
    }),
    entity(trackedRoutes, {
      create: ["configure vlan <vlan> add track-iproute <route>", "configure vlan <vlan> add track-route <route>"],
      remove: [
        "configure vlan <vlan> delete track-iproute <route>",
        "configure vlan <vlan> delete track-route <route>",
      ],
      help: "Gives up being master while tracked routes are missing: all of them for ESRP, or any for VRRP.",
    }),
    entity(trackedPings, {
      create: [
        "configure vlan <vlan> add track-ping <address> frequency <frequency> miss <misses>",
        "configure vlan <vlan> add track-ping <address> <frequency> <misses>",
      ],
      remove: [
        "configure vlan <vlan> delete track-ping <address>",
        "configure vlan <vlan> delete track-ping <address> frequency <frequency> miss <misses>",
        "configure vlan <vlan> delete track-ping <address> <frequency> <misses>",
      ],
      help: "Gives up being the ESRP or VRRP master while an address does not answer pings.",
    }),
    entity(failoverPriorities, {
      create: "configure vlan <vlan> add <cause> failover <priority>",
      remove: ["configure vlan <vlan> delete <cause>", "configure vlan <vlan> delete <cause> failover <priority>"],
      help: "Changes the ESRP priority when hardware fails, or when a routing protocol has no routes.",
    }),
    restartCommands,
    rule(
      trackedVlans,
      ({ vlan, tracked }) => vlan === tracked && "A VLAN cannot track itself. Choose another.",
      "tracked",
    ),
    rule(trackedVlans, limit(vlansTrackedBy, "VLANs"), "tracked"),
    rule(trackedRoutes, limit(routesTrackedBy, "routes"), "route"),
    rule(trackedPings, limit(pingsTrackedBy, "responders"), "address"),
  ],
});
