import { gogoByMember } from "@/lib/features/slb/gogo";
import { vlansByTag, vlansOnPort } from "@/lib/features/vlans/config";
import { series } from "@/lib/values/wording";
import type { Attached } from "../bridging/stations";
import { describeStorm, stormsIn } from "../bridging/storms";
import { isStandby } from "../gateways/roles";
import { describeEnd } from "../links/wire";
import { groupBy } from "../memo";
import type { Network } from "../network";
import { stationsIn } from "../routing/interfaces";
import type { Check, NetworkFinding } from "./check";

const loops: Check = (network) =>
  stormsIn(network).map((storm) => ({
    severity: "high",
    title: `VLAN ${storm.vlan} has a loop`,
    reason: `${describeStorm(storm)}. Enable spanning tree for it, or take one of those cables out of it.`,
    switches: [
      ...new Set(storm.cycle.flatMap(({ near, far }) => [near.device.name, far.device?.name ?? near.device.name])),
    ],
  }));

/** A tree shared by several VLANs can block the only trunk that one of them has. */
const cutByBlocking: Check = ({ plant, fabric, gateways }) =>
  plant.cables.flatMap(({ near, far, fault }) => {
    if (fault || !far.device) return [];
    return vlansOnPort(near.device.config, near.logical).flatMap((vlan) => {
      const twin = vlansByTag.find(far.device.config, `${vlan.tag}`).find((each) => each.tagged.includes(far.logical));
      const blocked = twin && (fabric.blocked(near, vlan) ?? fabric.blocked(far, twin));
      if (!twin || !blocked || !vlan.tagged.includes(near.logical)) return [];
      if (isStandby(gateways.esrp, near.device, vlan.name) || isStandby(gateways.esrp, far.device, twin.name))
        return [];
      if (fabric.joins(fabric.bridge(near.device, vlan), fabric.bridge(far.device, twin))) return [];
      return {
        severity: "high",
        title: `VLAN ${vlan.name} is cut in two between ${describeEnd(near)} and ${describeEnd(far)}`,
        reason: `It has no other way round, and ${blocked}. Carry it on every trunk of the domain, or give it a domain of its own.`,
        switches: [near.device.name, far.device.name],
      };
    });
  });

const gogoGroupOf = ({ device, end }: Attached) => end && gogoByMember.find(device.config, end.port)[0];

/** The servers of a GoGo group are meant to have the same addresses. */
const areTwins = (a: Attached, b: Attached) =>
  a.device === b.device && gogoGroupOf(a) !== undefined && gogoGroupOf(a) === gogoGroupOf(b);

/** The stations in one broadcast domain that have something in common which they must not. */
function clashes(network: Network, keyOf: (station: Attached) => string): [key: string, stations: Attached[]][] {
  return [...groupBy(stationsIn(network), keyOf)].flatMap(([key, stations]) => {
    const areRivals = (a: Attached, b: Attached) =>
      a !== b &&
      !areTwins(a, b) &&
      !(a.face && b.face && a.device === b.device) &&
      network.fabric.joins(a.bridge, b.bridge);
    const clashing = stations.filter((a) => stations.some((b) => areRivals(a, b)));
    return clashing.length > 0 ? [[key, clashing]] : [];
  });
}

const duplicates: Check = (network) =>
  [...clashes(network, (station) => station.ip), ...clashes(network, (station) => station.mac)].map(
    ([address, stations]): NetworkFinding => ({
      severity: "high",
      title: `Duplicate address ${address}: ${series(
        stations.map((station) => station.name),
        "and",
      )}`,
      reason: "Traffic for one of them goes to another. Give each an address of its own.",
      switches: [...new Set(stations.map((station) => station.device.name))],
    }),
  );

export const bridgingChecks = [loops, cutByBlocking, duplicates];
