import { flowRedirects } from "@/lib/features/flow-redirect/config";
import { redirectActivity } from "@/lib/features/flow-redirect/show";
import { isTranslating } from "@/lib/features/nat/evaluate";
import { natVlans } from "@/lib/features/nat/config";
import { natConnections, natTraffic } from "@/lib/features/nat/readings";
import { nodesOf, slbNodes } from "@/lib/features/slb/config";
import { slbFailover } from "@/lib/features/slb/failover";
import { gogoByMember } from "@/lib/features/slb/gogo";
import { gogoServers, slbAnswering, slbConnections, slbPartners } from "@/lib/features/slb/status";
import { ipOf } from "@/lib/features/slb/value-types";
import { isAttached } from "../bridging/stations";
import type { Check } from "../checks/check";
import { source, wholeCounts } from "../readings/source";
import { meterKey } from "../traffic/meters";
import { connectionsIn } from "../walk/walk";
import { neighboursAt } from "./neighbours";
import { answeringHops } from "./redirection";
import { failoverPeer, isBalancing, partnersOf } from "./units";

export const serviceSources = [
  source(natConnections, ({ network, device }) =>
    isTranslating(device.config) ? connectionsIn(network).nat(device).connections : [],
  ),
  source(natTraffic, (scene) => {
    const meters = wholeCounts(scene, "nat");
    const counts = natVlans.rows(scene.device.config).map(({ vlan }) => {
      const { translated = 0, missed = 0 } = meters.get(meterKey("nat", "", vlan)) ?? {};
      return [vlan, { translated, missed }] as const;
    });
    return Object.fromEntries(counts);
  }),

  source(slbConnections, ({ network, device }) =>
    isBalancing(device) ? connectionsIn(network).slb(device).connections : [],
  ),
  source(slbAnswering, ({ network, device }) =>
    nodesOf(device.config)
      .map(ipOf)
      .filter((ip) => neighboursAt(network, device, ip).length > 0),
  ),
  source(slbPartners, ({ network, device }) => partnersOf(network, device)),
  source(gogoServers, ({ network, device }) => {
    const servers = [...network.hosts.values()].filter(
      (host) =>
        host.device === device && isAttached(host) && gogoByMember.find(device.config, host.end.port).length > 0,
    );
    return Object.fromEntries(servers.map(({ end, ip }) => [end.port, ip]));
  }),

  source(redirectActivity, (scene) => {
    const meters = wholeCounts(scene, "redirect");
    const activity = flowRedirects.rows(scene.device.config).map((rule) => {
      const packets = meters.get(meterKey("redirect", "", rule.name))?.packets ?? 0;
      return [rule.name, { packets, answering: answeringHops(scene.network, scene.device, rule) }] as const;
    });
    return Object.fromEntries(activity);
  }),
];

const silentNodes: Check = (network) =>
  [...network.plant.devices.values()]
    .filter((device) => device.powered && isBalancing(device))
    .flatMap((device) =>
      nodesOf(device.config)
        .filter((node) => slbNodes.get(device.config, node).enabled)
        .filter((node) => neighboursAt(network, device, ipOf(node)).length === 0)
        .map((node) => ({
          severity: "medium",
          title: `Node ${node} does not answer ${device.name}`,
          reason: "It serves no request. Check its cable and its VLAN, or disable it for maintenance.",
          switches: [device.name],
        })),
    );

const sameUnit: Check = (network) =>
  [...network.plant.devices.values()].filter(isBalancing).flatMap((device) => {
    const peer = failoverPeer(network, device);
    const { unit } = slbFailover.get(device.config);
    if (!peer || peer.name < device.name || slbFailover.get(peer.config).unit !== unit) return [];
    return {
      severity: "high",
      title: `${device.name} and ${peer.name} are both SLB unit ${unit}`,
      reason: `Both answer for that unit's virtual servers, and neither for the other's. Make one unit ${3 - unit}.`,
      switches: [device.name, peer.name],
    };
  });

export const serviceChecks = [silentNodes, sameUnit];
