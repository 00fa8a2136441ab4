import { reading } from "@/lib/config/view";
import type { Ip, Prefix } from "@/lib/values/ip";
import { canRoute, linkSpeeds } from "../routing/interfaces";
import { vlans } from "../vlans/config";
import { ospfAreas, ospfDefaultRoute, ospfExports, ospfSettings, ospfVirtualLinks, type OspfLink } from "./config";
import { attachedAreas, costOfSpeed, routerIdOf, runningInterfaces } from "./policy";

export interface OspfNeighbour {
  readonly routerId: Ip;
  readonly address: Ip;
  readonly area: string;
  /** Null across a virtual link, whose transit area `area` then is. */
  readonly vlan: string | null;
  readonly priority: number;
  readonly state: "2way" | "full";
  readonly role: "dr" | "bdr" | "other";
}

export const ospfNeighbours = reading("ospfNeighbours", (): OspfNeighbour[] => []);

export const LSA_TYPES = ["router", "network", "summary-net", "summary-asb", "as-external", "external-type7"] as const;

export interface Lsa {
  /** Null for an AS-external LSA, which belongs to no area. */
  readonly area: string | null;
  readonly type: (typeof LSA_TYPES)[number];
  readonly id: Ip;
  readonly routerId: Ip;
  /** The links, routers or destination that it describes. */
  readonly links: readonly { readonly to: Ip | Prefix; readonly metric: number }[];
}

export const ospfLsdb = reading("ospfLsdb", (): Lsa[] => []);

export interface OspfRoute {
  readonly prefix: Prefix;
  readonly origin: "ospf-intra" | "ospf-inter" | "ospf-extern1" | "ospf-extern2";
  readonly gateway: Ip;
  readonly vlan: string;
  readonly cost: number;
  readonly tag: number;
}

/** The routes learned from neighbours; equal-cost paths are one each. */
export const ospfRoutes = reading("ospfRoutes", (): OspfRoute[] => []);

export const ospfRouter = reading("ospfRouter", ({ config }) => ({
  enabled: ospfSettings.get(config).enabled,
  routerId: routerIdOf(config),
  automaticId: ospfSettings.get(config).routerId === null,
  areaBorder: attachedAreas(config).size > 1,
  asBoundary: ospfExports.size(config) + ospfDefaultRoute.size(config) > 0,
}));

/** A link's timers and kind of authentication, without its secret. */
function linkState({ retransmitInterval, transitDelay, helloInterval, deadInterval, ...rest }: OspfLink) {
  const simple = rest.password === null ? "none" : "simple-password";
  return {
    retransmitInterval,
    transitDelay,
    helloInterval,
    deadInterval,
    waitInterval: rest.waitInterval ?? deadInterval,
    authentication: rest.md5Key === null ? simple : "md5",
  };
}

export type LinkState = ReturnType<typeof linkState>;

/** The VLANs that have been added to OSPF. An automatic cost is null while the VLAN has no link to take a speed from. */
export const ospfInterfaceStates = reading("ospfInterfaceStates", (view) =>
  runningInterfaces(view.config).map((row) => {
    const { vlan, area, priority, linkType, passive } = row;
    const speeds = linkSpeeds(view, vlan);
    return {
      vlan,
      address: vlans.get(view.config, vlan).address,
      area,
      up: ospfSettings.get(view.config).enabled && canRoute(view, vlan),
      cost: row.cost ?? (speeds.length > 0 ? costOfSpeed(view.config, Math.max(...speeds)) : null),
      priority,
      linkType,
      passive,
      ...linkState(row),
    };
  }),
);

export const ospfAreaStates = reading("ospfAreaStates", (view) =>
  ospfAreas.rows(view.config).map((row) => {
    const interfaces = view.read(ospfInterfaceStates).filter(({ area }) => area === row.area);
    return {
      ...row,
      vlans: interfaces.map(({ vlan }) => vlan),
      interfacesUp: interfaces.filter(({ up }) => up).length,
      neighbours: view.read(ospfNeighbours).filter(({ area, vlan }) => area === row.area && vlan !== null).length,
      lsas: view.read(ospfLsdb).filter(({ area }) => area === row.area).length,
    };
  }),
);

export const ospfVirtualLinkStates = reading("ospfVirtualLinkStates", (view) =>
  ospfVirtualLinks.rows(view.config).map((row) => ({
    routerId: row.routerId,
    area: row.area,
    up: view
      .read(ospfNeighbours)
      .some(({ vlan, routerId, area }) => vlan === null && routerId === row.routerId && area === row.area),
    ...linkState(row),
  })),
);
