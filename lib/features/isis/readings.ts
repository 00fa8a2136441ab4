import { reading } from "@/lib/config/view";
import type { Ip, Prefix } from "@/lib/values/ip";
import { canRoute } from "../routing/interfaces";
import type { ISIS_SOURCES } from "../routing/sources";
import { vlans } from "../vlans/config";
import { authenticationAt } from "./authentication";
import { addressesOf, isisInterfaces, isisSettings, levelsOf, type Level } from "./config";

export interface IsisAdjacency {
  readonly systemId: string;
  readonly address: Ip;
  readonly vlan: string;
  readonly level: Level;
  readonly areaAddresses: readonly string[];
}

export const isisAdjacencies = reading("isisAdjacencies", (): IsisAdjacency[] => []);

export interface Reachable {
  readonly prefix: Prefix;
  readonly metric: number;
  /** The metric type of a route from outside IS-IS. */
  readonly external?: "internal" | "external";
}

export interface Lsp {
  readonly level: Level;
  readonly systemId: string;
  readonly areaAddresses: readonly string[];
  readonly attached: boolean;
  readonly overload: boolean;
  readonly neighbours: readonly { readonly systemId: string; readonly metric: number }[];
  readonly prefixes: readonly Reachable[];
}

export const isisLsdb = reading("isisLsdb", (): Lsp[] => []);

export interface IsisRoute {
  readonly destination: Prefix;
  readonly origin: (typeof ISIS_SOURCES)[number];
  readonly gateway: Ip;
  readonly vlan: string;
  readonly metric: number;
}

/** The routes learned from neighbours; equal-cost paths are one each. */
export const isisRoutes = reading("isisRoutes", (): IsisRoute[] => []);

/** One row for each level of each VLAN that has been added to IS-IS. */
export const isisInterfaceStates = reading("isisInterfaceStates", (view) => {
  const { config } = view;
  const adjacencies = view.read(isisAdjacencies);
  return isisInterfaces.rows(config).flatMap((row) =>
    levelsOf(row).map((level) => ({
      vlan: row.vlan,
      address: vlans.get(config, row.vlan).address,
      level,
      up: isisSettings.get(config).enabled && addressesOf(config, level).length > 0 && canRoute(view, row.vlan),
      cost: row[`cost${level}`],
      authentication: authenticationAt(row, level).method ?? "none",
      adjacencies: adjacencies.filter((each) => each.vlan === row.vlan && each.level === level).length,
    })),
  );
});
