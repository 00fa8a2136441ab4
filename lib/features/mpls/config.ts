import { integer, newName, oneOf } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import type { Prefix } from "@/lib/values/ip";
import { unicastAddress } from "../ip/config";
import { applyRouteMap } from "../route-maps/apply";
import { routeMaps } from "../route-maps/config";
import { vlans } from "../vlans/config";
import { tlsLabel } from "./labels";

export const mpls = settings("mpls", {
  noun: "MPLS",
  fields: {
    enabled: onOffField("MPLS", false),
    php: onOffField("Penultimate hop popping", false, {
      hint: "Asks neighbours to send unlabelled packets for this switch's networks. A change restarts MPLS.",
    }),
    propagateTtl: onOffField("Propagate IP TTL", true, {
      hint: "Off, a label switched path counts as one hop. Set it alike on every edge router.",
    }),
    helloHold: field(integer(6, 65_534, "seconds"), "LDP hello hold time", 15, {
      hint: "Two neighbours use the lower of their times.",
    }),
    helloInterval: field(integer(1, 21_844, "seconds"), "LDP hello interval", 5),
  },
});

const allOrNone = oneOf("all", "none");

const FILTER_MAP = { hint: "Only the networks that it permits. It may match on nlri-list only." };

export const mplsVlans = settings("mplsVlans", {
  noun: "MPLS on VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    ldp: onOffField("LDP", false),
    rsvpTe: onOffField("RSVP-TE", false),
    ipMtu: field(integer(46, 9190, "bytes"), "IP MTU", 1496, {
      hint: "Longer packets are fragmented as they enter a label switched path here.",
    }),
    labels: field(allOrNone, "Labels sent to neighbours", "all"),
    map: optional(routeMaps.ref, "Route map", FILTER_MAP),
  },
});

type MplsVlan = RowOf<typeof mplsVlans>;

export const runsMpls = ({ ldp, rsvpTe }: Pick<MplsVlan, "ldp" | "rsvpTe">) => ldp || rsvpTe;

/** Direct routes are advertised unless told otherwise, and the rest are not. */
export const ldpDirectRoutes = settings("ldpDirectRoutes", {
  noun: "labels for direct routes",
  fields: {
    labels: field(allOrNone, "Labels for direct routes", "all"),
    map: optional(routeMaps.ref, "Route map for direct routes", FILTER_MAP),
  },
});

export const ldpExportedRoutes = settings("ldpExportedRoutes", {
  noun: "labels for routes from",
  key: { origin: required(oneOf("static", "rip"), "Origin") },
  fields: {
    labels: field(allOrNone, "Labels", "none", { hint: "Only for routes that this switch exports into OSPF." }),
    map: optional(routeMaps.ref, "Route map", FILTER_MAP),
  },
});

export interface LabelFilter {
  readonly labels: "all" | "none";
  readonly map: string | null;
}

export function passesFilter(config: Config, { labels, map }: LabelFilter, prefix: Prefix): boolean {
  return map === null ? labels === "all" : applyRouteMap(config, map, { prefix }) !== undefined;
}

export const describeFilter = ({ labels, map }: LabelFilter) => (map === null ? labels : `route-map ${map}`);

export const tlsTunnels = entries("tlsTunnels", {
  noun: "TLS tunnel",
  key: { name: required(newName, "Name") },
  fields: {
    peer: required(unicastAddress, "Far end"),
    vlan: required(vlans.ref, "VLAN"),
    ingressLabel: required(tlsLabel, "Ingress label", { hint: "In hex, from 8C000 to 8FFFF." }),
    egressLabel: required(tlsLabel, "Egress label", { hint: "The far end's ingress label." }),
  },
});
