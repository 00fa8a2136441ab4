import { systemIdOfMac } from "@/lib/features/isis/addresses";
import { authenticates, authenticationAt } from "@/lib/features/isis/authentication";
import {
  addressesOf,
  isisInterfaces,
  isisSettings,
  LEVELS,
  levelSettings,
  levelsOf,
  limitsOf,
  type IsisInterface,
  type Level,
  type LevelSettings,
} from "@/lib/features/isis/config";
import type { Device } from "../links/wire";
import { groupBy, once } from "../memo";
import type { Network } from "../network";
import { interfacesOn, shareSegment, type Interface } from "../routing/interfaces";

/** A switch at one level. A level 1/2 switch is two of these. */
export interface Router {
  readonly device: Device;
  readonly level: Level;
  readonly systemId: string;
  readonly settings: LevelSettings;
  readonly addresses: readonly string[];
  readonly circuits: Circuit[];
}

/** An interface that is running IS-IS, at one level. */
export interface Circuit {
  readonly router: Router;
  readonly face: Interface;
  readonly row: IsisInterface;
  readonly cost: number;
  /** The other routers' circuits that hear it, and those of them that it is adjacent to. */
  readonly heard: Circuit[];
  readonly neighbours: Circuit[];
}

/** Level 1 stays within an area. */
export function areInOtherAreas(a: Router, b: Router): boolean {
  return a.level === 1 && !a.addresses.some((address) => b.addresses.includes(address));
}

/** Why two circuits that hear each other form no adjacency, if they do not. It never quotes a secret. */
export function helloFault(a: Circuit, b: Circuit): string | undefined {
  const { level, systemId } = a.router;
  if (systemId === b.router.systemId) return "They have the same system ID";
  if (areInOtherAreas(a.router, b.router)) return "They have no area address in common";
  return authenticates(authenticationAt(a.row, level), authenticationAt(b.row, level))
    ? undefined
    : "Their authentication differs";
}

function routersOn(network: Network, device: Device): Router[] {
  const { config } = device;
  const { enabled, systemId } = isisSettings.get(config);
  return (enabled ? LEVELS : []).flatMap((level) => {
    const [settings, addresses] = [levelSettings(config, level), addressesOf(config, level)];
    if (!settings || addresses.length === 0) return [];
    const router: Router = {
      device,
      level,
      systemId: systemId ?? systemIdOfMac(device.mac),
      settings,
      addresses,
      circuits: [],
    };
    for (const face of interfacesOn(network, device)) {
      const row = isisInterfaces.get(config, face.vlan.name);
      if (!face.up || !face.forwards || !levelsOf(row).includes(level)) continue;
      const cost = Math.min(row[`cost${level}`], limitsOf(settings).link);
      router.circuits.push({ router, face, row, cost, heard: [], neighbours: [] });
    }
    return router.circuits.length > 0 ? [router] : [];
  });
}

export const isisRoutersIn = once((network: Network): readonly Router[] => {
  const routers = [...network.plant.devices.values()].flatMap((device) => routersOn(network, device));
  const circuits = routers.flatMap((router) => router.circuits);
  for (const alike of groupBy(circuits, ({ router, face }) => `${router.level} ${face.subnet}`).values()) {
    for (const circuit of alike) {
      const { router, face, heard, neighbours } = circuit;
      heard.push(...alike.filter((other) => other.router !== router && shareSegment(network, face, other.face)));
      neighbours.push(...heard.filter((other) => !helloFault(circuit, other)));
    }
  }
  return routers;
});
