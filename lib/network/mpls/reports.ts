import { labelledRoutes, routeKey } from "@/lib/features/ip-routes/table";
import { mpls, mplsVlans } from "@/lib/features/mpls/config";
import { incomingLabels, ldpPeers, outgoingLabels, type OutgoingLabel } from "@/lib/features/mpls/readings";
import { compareNatural } from "@/lib/values/names";
import { ipToNumber } from "@/lib/values/ip";
import { portTowards } from "../bridging/admission";
import type { Check, NetworkFinding } from "../checks/check";
import type { Counts } from "../counting/ledger";
import type { Device } from "../links/wire";
import { groupBy } from "../memo";
import type { Network } from "../network";
import { source, wholeCounts } from "../readings/source";
import { interfacesOn, shareSegment, type Interface } from "../routing/interfaces";
import { routingIn } from "../routing/tables";
import { meterKey } from "../traffic/meters";
import { labelsIn, mappingFor, type Mapping } from "./bindings";
import { LABEL_METER } from "./forwarding";
import { lsrsIn } from "./sessions";

const byFec = (a: { fec: string }, b: { fec: string }) => compareNatural(a.fec, b.fec);

const heardBy = (network: Network, device: Device) =>
  [...(labelsIn(network).get(device)?.mappings.values() ?? [])].flat();

function outgoing(network: Network, mapping: Mapping, meters: Map<string, Counts>): OutgoingLabel {
  const { binding, face, peerFace, active } = mapping;
  const counts = meters.get(meterKey(LABEL_METER, "", binding.fec));
  const [[own], [far]] = [face.stations, peerFace.stations];
  return {
    fec: binding.fec,
    label: binding.label,
    nextHop: peerFace.ip,
    vlan: face.vlan.name,
    port: (own && far && portTowards(network, own.bridge, far)) ?? null,
    active,
    sent: { packets: counts?.[`packets ${peerFace.ip}`] ?? 0, bytes: counts?.[`bytes ${peerFace.ip}`] ?? 0 },
  };
}

export const mplsSources = [
  source(ldpPeers, ({ network, device }) => {
    const labelsBetween = (from: Interface, to: Interface) =>
      heardBy(network, to.device).filter(({ face, peerFace }) => face === to && peerFace === from).length;
    return (lsrsIn(network).get(device)?.adjacencies ?? []).map(({ face, peer, peerFace }) => ({
      lsrId: peer.id,
      address: peerFace.ip,
      vlan: face.vlan.name,
      role: ipToNumber(face.ip) > ipToNumber(peerFace.ip) ? ("active" as const) : ("passive" as const),
      holdTime: Math.min(mpls.get(device.config).helloHold, mpls.get(peer.device.config).helloHold),
      labelsSent: labelsBetween(face, peerFace),
      labelsReceived: labelsBetween(peerFace, face),
    }));
  }),

  source(outgoingLabels, (scene) => {
    const meters = wholeCounts(scene, LABEL_METER);
    return heardBy(scene.network, scene.device)
      .map((mapping) => outgoing(scene.network, mapping, meters))
      .sort(byFec);
  }),

  source(incomingLabels, (scene) => {
    const meters = wholeCounts(scene, LABEL_METER);
    const tables = labelsIn(scene.network).get(scene.device);
    return Array.from(tables?.bindings.values() ?? [], ({ fec, label }) => {
      const mapping = tables?.mappings.get(fec)?.find(({ active }) => active);
      const { packets = 0, bytes = 0 } = meters.get(meterKey(LABEL_METER, "", fec)) ?? {};
      return {
        fec,
        label,
        out: mapping ? outgoing(scene.network, mapping, meters) : null,
        received: { packets, bytes },
      };
    }).sort(byFec);
  }),

  source(labelledRoutes, ({ network, device }) =>
    lsrsIn(network).has(device)
      ? routingIn(network)
          .inUse(device)
          .filter((route) => mappingFor(network, device, route))
          .map(routeKey)
      : [],
  ),
];

const oneSidedLdp: Check = (network) => {
  const lsrs = [...lsrsIn(network).values()];
  const silent = lsrs.flatMap(({ device }) =>
    interfacesOn(network, device).filter(({ vlan }) => !mplsVlans.get(device.config, vlan.name).ldp),
  );
  const speaking = groupBy(
    lsrs.flatMap(({ faces }) => faces),
    ({ subnet }) => subnet,
  );
  return silent.flatMap((face): NetworkFinding[] => {
    const other = speaking.get(face.subnet)?.find((each) => shareSegment(network, each, face));
    if (!other) return [];
    return [
      {
        severity: "medium",
        title: `LDP runs on ${other.device.name} but not on ${face.device.name} in ${face.subnet}`,
        reason: "Label switched paths stop at this link, and packets cross it unlabelled.",
        switches: [face.device.name, other.device.name],
        fix: face.forwards ? [`configure mpls add vlan "${face.vlan.name}" ldp`] : undefined,
      },
    ];
  });
};

const mixedTtl: Check = (network) =>
  [...lsrsIn(network).values()].flatMap(({ device, adjacencies }): NetworkFinding[] => {
    const propagates = ({ config }: Device) => mpls.get(config).propagateTtl;
    const other = adjacencies.find(({ peer }) => propagates(peer.device))?.peer.device;
    if (propagates(device) || !other) return [];
    return [
      {
        severity: "medium",
        title: `${other.name} propagates the IP TTL into labels, and ${device.name} does not`,
        reason: "Unless every edge router agrees, packets caught in a routing loop may never expire. Set them alike.",
        switches: [device.name, other.name],
      },
    ];
  });

export const mplsChecks = [oneSidedLdp, mixedTtl];
