import { hears } from "@/lib/features/rip/policy";
import { contains } from "@/lib/values/ip";
import { series } from "@/lib/values/wording";
import { bgpChecks } from "../bgp/reports";
import { isisNeighbourCheck } from "../isis/reports";
import { groupBy } from "../memo";
import { helloFault, ospfRoutersIn, type OspfPort } from "../ospf/adjacency";
import { ripPortsIn } from "../rip/peers";
import { shareSegment } from "../routing/interfaces";
import type { Check, NetworkFinding } from "./check";

function disagreement(a: OspfPort, b: OspfPort): Omit<NetworkFinding, "switches"> | undefined {
  const between = `${a.face.device.name} and ${b.face.device.name} in VLAN ${a.face.vlan.name}`;
  const fault = a.segment !== b.segment && a.router.id !== b.router.id && helloFault(a, b);
  if (fault) {
    const reason = `Their ${fault}, so they exchange no routes. Make the settings alike at both ends.`;
    return { severity: "high", title: `OSPF does not form between ${between}`, reason };
  }
  const isPointToPoint = (port: OspfPort) => port.settings.linkType === "point-to-point";
  if (isPointToPoint(a) !== isPointToPoint(b)) {
    const reason = "OSPF may not be reliable there. Give every router in the VLAN the same link type.";
    return { severity: "medium", title: `The OSPF link types of ${between} differ`, reason };
  }
  if (a.segment !== b.segment || a.segment?.pointToPoint || a.segment?.designated) return undefined;
  const reason = "Every router there has priority 0, so they exchange no routes. Raise one's priority.";
  return { severity: "high", title: `OSPF has no designated router for ${between}`, reason };
}

const ospfNeighbours: Check = (network) => {
  const ports = [...ospfRoutersIn(network).values()].flatMap((router) => router.ports).filter((port) => port.segment);
  return ports.flatMap((a, index) =>
    ports.slice(index + 1).flatMap((b) => {
      const isOnOneSubnet = contains(a.face.subnet, b.face.ip) || contains(b.face.subnet, a.face.ip);
      const finding =
        a.router !== b.router && isOnOneSubnet && shareSegment(network, a.face, b.face) && disagreement(a, b);
      return finding ? { ...finding, switches: [a.face.device.name, b.face.device.name] } : [];
    }),
  );
};

const routerIds: Check = (network) =>
  [...groupBy(ospfRoutersIn(network).values(), (router) => router.id)].flatMap(([id, routers]) => {
    const switches = routers.map((router) => router.device.name);
    if (switches.length < 2) return [];
    const reason =
      "Routers tell each other's advertisements apart by it. Give each its own with configure ospf routerid.";
    return {
      severity: "high",
      title: `${series(switches, "and")} have the same OSPF router ID, ${id}`,
      reason,
      switches,
    };
  });

const ripVersions: Check = (network) =>
  [...ripPortsIn(network).values()].flat().flatMap(({ face, settings, neighbours }) =>
    neighbours
      .filter((other) => ![settings.txMode, other.settings.rxMode].includes("none") && !hears(other.settings, settings))
      .map((other) => ({
        severity: "medium",
        title: `${other.face.device.name} ignores the RIP updates of ${face.device.name} in VLAN ${other.face.vlan.name}`,
        reason: `One sends ${settings.txMode}, and the other receives ${other.settings.rxMode}. Choose a version that both use.`,
        switches: [other.face.device.name, face.device.name],
      })),
  );

export const routingChecks = [ospfNeighbours, routerIds, ripVersions, isisNeighbourCheck, ...bgpChecks];
