import { isisAdjacencies, isisLsdb, isisRoutes, type IsisAdjacency } from "@/lib/features/isis/readings";
import type { Check } from "../checks/check";
import type { Network } from "../network";
import { source } from "../readings/source";
import { routingIn } from "../routing/tables";
import { areInOtherAreas, helloFault, isisRoutersIn, type Circuit } from "./adjacency";
import { believes } from "./spf";

const circuitsIn = (network: Network) => isisRoutersIn(network).flatMap(({ circuits }) => circuits);

function adjacenciesOf(network: Network, name: string): IsisAdjacency[] {
  return circuitsIn(network)
    .filter(({ face }) => face.device.name === name)
    .flatMap(({ face, neighbours }) =>
      neighbours.map(({ router: { systemId, level, addresses }, face: { ip } }) => ({
        systemId,
        address: ip,
        vlan: face.vlan.name,
        level,
        areaAddresses: addresses,
      })),
    );
}

export const isisSources = [
  source(isisAdjacencies, ({ network, device }) => adjacenciesOf(network, device.name)),
  source(isisLsdb, ({ network, device }) => routingIn(network).states.isis.lspsOf(device)),
  source(isisRoutes, ({ network, device }) => routingIn(network).states.isis.learnedBy(device)),
];

export function isisNeighboursOf(network: Network, name: string): Set<string> {
  return new Set(
    adjacenciesOf(network, name).map(
      ({ level, systemId, address }) => `Level ${level} neighbor ${systemId} (${address})`,
    ),
  );
}

function disagreement(a: Circuit, b: Circuit): string | undefined {
  // Level 1/2 switches of two areas are meant to meet at level 2 alone.
  if (areInOtherAreas(a.router, b.router) && a.row.level === "level-1-2" && b.row.level === "level-1-2")
    return undefined;
  const trusts = believes(a.router, b.router) && believes(b.router, a.router);
  return helloFault(a, b) ?? (trusts ? undefined : "The secrets of their link-state packets differ");
}

export const isisNeighbourCheck: Check = (network) =>
  circuitsIn(network).flatMap((a) =>
    a.heard.flatMap((b) => {
      const switches = [a.face.device.name, b.face.device.name];
      const fault = a.face.device.name < b.face.device.name && disagreement(a, b);
      if (!fault) return [];
      return {
        severity: "high",
        title: `IS-IS level ${a.router.level} does not work between ${switches.join(" and ")} in VLAN ${a.face.vlan.name}`,
        reason: `${fault}, so routes do not pass between them. Correct one end.`,
        switches,
      };
    }),
  );
