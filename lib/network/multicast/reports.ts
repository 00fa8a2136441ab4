import { floodsGroup } from "@/lib/features/igmp/config";
import { isAttached } from "../bridging/stations";
import type { Check, NetworkFinding } from "../checks/check";
import { labelOf, peerOf } from "../links/wire";
import type { Network } from "../network";
import type { Topology } from "../reports/topology";
import type { Allocation } from "../traffic/allocation";
import { describeFlow } from "../traffic/flows";
import { verdictOf } from "./distribution";
import { branchesOf, groupFlowsIn } from "./flows";
import { membersIn, querierOf } from "./membership";
import { rendezvousIn } from "./rendezvous";
import { multicastRoutersIn, routerPortsIn } from "./routers";

/** The group flows as the Topology page lists them. Their rate is that of the worst-served member. */
export function groupFlowRows(network: Network, reaching: Allocation["reaching"]): Topology["flows"] {
  return groupFlowsIn(network).map((groupFlow) => {
    const { flow, packet, journeys, deliveries } = groupFlow;
    const { journey, reason } = verdictOf(groupFlow, packet);
    const rates = [...deliveries.values()].map((way) => {
      const last = way.arrives && branchesOf(groupFlow).lastOf.get(way);
      return last ? (reaching.get(last)?.at(-1) ?? 0) : 0;
    });
    const ends = journeys.flatMap(({ crossings }) => crossings.flatMap(({ from }) => [from, peerOf(from)]));
    return {
      ...flow,
      index: network.lab.flows.indexOf(flow),
      outcome: journey.outcome,
      reason: journey.arrives ? null : reason,
      deliveredMbps: rates.length === 0 ? 0 : (Math.min(...rates) * packet.size * 8) / 1e6,
      path: [...new Set(ends.filter((end) => end.device).map(labelOf))],
    };
  });
}

/** Each member of each group flow, with why it does not get it. */
export function receptionsIn(network: Network) {
  return groupFlowsIn(network).flatMap(({ flow, deliveries }) =>
    Array.from(deliveries, ([member, journey]) => ({
      flow,
      name: `${describeFlow(flow)} at ${member.name}`,
      fault: journey.arrives ? undefined : journey.explain().reason,
    })),
  );
}

const unasked: Check = (network) => {
  const findings = new Map<string, NetworkFinding>();
  for (const [group, members] of membersIn(network)) {
    for (const { bridge, device } of members.filter(isAttached)) {
      if (floodsGroup(device.config, bridge.vlan.name, group) || querierOf(network, bridge)) continue;
      const title = `VLAN ${bridge.vlan.name} of ${device.name} has group members and no IGMP querier`;
      const reason = "Snooping learns members from their answers to queries. Give one switch an address in the VLAN.";
      findings.set(title, { severity: "medium", title, reason, switches: [device.name] });
    }
  }
  return [...findings.values()];
};

const MODES = { dvmrp: "DVMRP", dense: "PIM dense mode", sparse: "PIM sparse mode" };

const mixedModes: Check = (network) =>
  routerPortsIn(network).flatMap(({ face, mode, others }) =>
    others
      .filter((other) => other.mode !== mode && face.device.name < other.face.device.name)
      .map((other) => ({
        severity: "high",
        title: `${face.device.name} and ${other.face.device.name} route multicast differently on ${face.subnet}`,
        reason: `One runs ${MODES[mode]} and the other ${MODES[other.mode]}, so no group passes between them. Run the same on both.`,
        switches: [face.device.name, other.face.device.name],
      })),
  );

const noRendezvous: Check = (network) =>
  [...multicastRoutersIn(network)]
    .filter(([, ports]) => ports.some(({ mode }) => mode === "sparse"))
    .filter(([device]) => rendezvousIn(network)(device).points.length === 0)
    .map(([{ name }]) => ({
      severity: "high",
      title: `${name} runs PIM sparse mode and knows no rendezvous point`,
      reason: "It joins no group. Name a static one, or set up a candidate and a bootstrap router that it can reach.",
      switches: [name],
    }));

export const multicastChecks = [unasked, mixedModes, noRendezvous];
