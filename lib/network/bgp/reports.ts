import { bgpContacts, bgpFlaps, bgpRoutes, type Contact } from "@/lib/features/bgp/readings";
import { series } from "@/lib/values/wording";
import type { Check, NetworkFinding } from "../checks/check";
import { groupBy } from "../memo";
import type { Network } from "../network";
import { source } from "../readings/source";
import { routingIn } from "../routing/tables";

const bgpIn = (network: Network) => routingIn(network).states.bgp;

export const bgpSources = [
  source(bgpRoutes, ({ network, device }) =>
    bgpIn(network)
      .candidatesOf(device)
      .map(({ path, session, weight, status, reason }) => ({
        ...path,
        neighbour: session?.neighbour.address ?? null,
        weight,
        status,
        reason,
      })),
  ),
  source(bgpContacts, ({ network, device }) => {
    const { speakers, sentBy } = bgpIn(network);
    const speaker = speakers.get(device);
    const contacts: Record<string, Contact> = {};
    if (!speaker) return contacts;
    for (const [address, { reason }] of speaker.faults) contacts[address] = { fault: reason, sent: [] };
    for (const { neighbour, farNeighbour, far, localAddress } of speaker.sessions) {
      const holdTime = Math.min(neighbour.holdTime, farNeighbour.holdTime);
      const sent = sentBy(speaker, neighbour.address);
      contacts[neighbour.address] = { routerId: far.routerId, localAddress, holdTime, sent };
    }
    return contacts;
  }),
  source(bgpFlaps, ({ view, device, flaps }) => flaps.flapsOf(device.name, view.now)),
];

/** The addresses of a switch's established neighbours. */
export function bgpNeighboursOf(network: Network, name: string): Set<string> {
  const device = network.plant.devices.get(name);
  const sessions = (device && bgpIn(network).speakers.get(device)?.sessions) ?? [];
  return new Set(sessions.map(({ neighbour }) => `Neighbor ${neighbour.address} (AS ${neighbour.remoteAs})`));
}

const refusedSessions: Check = (network) => {
  const findings = new Map<string, NetworkFinding>();
  for (const { device, faults } of bgpIn(network).speakers.values()) {
    for (const { reason, far } of faults.values()) {
      const switches = [device.name, far?.name ?? ""];
      const title = `BGP does not form between ${series(switches.toSorted(), "and")}`;
      if (far && !findings.has(title))
        findings.set(title, { severity: "high", title, reason: `They exchange no routes: ${reason}.`, switches });
    }
  }
  return [...findings.values()];
};

const unusableRoutes: Check = (network) => {
  const { speakers, candidatesOf } = bgpIn(network);
  return [...speakers.keys()].flatMap((device) => {
    const rivals = [...groupBy(candidatesOf(device), ({ path }) => path.prefix).values()];
    const lost = rivals.filter((each) => each.every(({ status }) => status !== "best")).flat();
    const first = lost.find(({ status }) => status === "unusable");
    if (!first) return [];
    const advice =
      "Carry the route and its next hop in an interior protocol, or use next-hop-self and disable synchronization.";
    return {
      severity: "medium",
      title: `${device.name} cannot use some of its BGP routes`,
      reason: `For ${first.path.prefix}, ${first.reason}. ${advice}`,
      switches: [device.name],
    };
  });
};

const oscillation: Check = (network) => {
  const switches = bgpIn(network).unsettled.map(({ device }) => device.name);
  const reason = "Its policies prefer each other's routes in a circle. The routes shown are those of one moment.";
  return switches.length > 0 ? [{ severity: "high", title: "BGP never settles", reason, switches }] : [];
};

export const bgpChecks = [refusedSessions, unusableRoutes, oscillation];
