import { ipAddress } from "@/lib/cli/address-types";
import { flag, integer, listOf, oneOf } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, optional, required } from "@/lib/config/field";
import { entries, objects, type RowOf } from "@/lib/config/table";
import { profileOf, sequenceNumber } from "../access-profiles/config";
import { community } from "../access-profiles/entry-types";
import { dampeningValues } from "./dampening";

export const MAX_MED = 2_147_483_647;

export const asNumber = integer(1, 65535);
const med = integer(0, MAX_MED);
const unsigned32 = integer(0, 4_294_967_295);
const origin = oneOf("igp", "egp", "incomplete");
const communities = listOf(community);
const communityProfiles = listOf(profileOf("bgp-community"));

export const routeMaps = objects("routeMaps", { noun: "route map", keyword: "route-map", fields: {} });

export const routeMapEntries = entries("routeMapEntries", {
  noun: "route map entry",
  key: {
    map: required(routeMaps.ref, "Route map", { onDelete: "cascade" }),
    sequence: required(sequenceNumber, "Sequence number", { hint: "Entries are tried from the lowest number up." }),
  },
  fields: {
    action: required(oneOf("permit", "deny"), "Action"),
    matching: field(oneOf("match-all", "match-one"), "Matching", "match-all", {
      hint: "Whether every match statement must hold, or any one. An entry with none matches every route.",
    }),

    matchPrefixes: field(listOf(profileOf("ipaddress")), "Destination profiles to match", []),
    matchPaths: field(listOf(profileOf("as-path")), "AS path profiles to match", []),
    matchAs: field(listOf(asNumber), "AS numbers to match", []),
    matchCommunityProfiles: field(communityProfiles, "Community profiles to match", []),
    matchCommunities: field(communities, "Communities to match", []),
    matchNextHops: field(listOf(ipAddress), "Next hops to match", []),
    matchMeds: field(listOf(med), "MEDs to match", []),
    matchOrigins: field(listOf(origin), "Origins to match", []),
    matchTags: field(listOf(unsigned32), "Tags to match", []),

    prependAs: field(listOf(asNumber), "AS numbers to prepend", [], { ordered: true }),
    removeCommunities: field(flag("remove"), "Remove all communities", false),
    setCommunities: field(communities, "Communities to set", []),
    setCommunityProfiles: field(communityProfiles, "Community profiles to set", []),
    addCommunities: field(communities, "Communities to add", []),
    addCommunityProfiles: field(communityProfiles, "Community profiles to add", []),
    deleteCommunities: field(communities, "Communities to delete", []),
    deleteCommunityProfiles: field(communityProfiles, "Community profiles to delete", []),
    nextHop: optional(ipAddress, "Set next hop"),
    med: optional(med, "Set MED"),
    medSource: optional(oneOf("internal", "remove"), "Replace MED", {
      hint: "Take the metric to the next hop (internal), or remove the MED.",
    }),
    addMed: optional(med, "Raise MED by"),
    deleteMed: optional(med, "Lower MED by"),
    localPreference: optional(unsigned32, "Set local preference"),
    weight: optional(integer(0, 65535), "Set weight"),
    origin: optional(origin, "Set origin"),
    tag: optional(unsigned32, "Set tag"),
    cost: optional(unsigned32, "Set cost"),
    costType: optional(oneOf("ase-type-1", "ase-type-2"), "Set cost type"),
    accountingBin: optional(integer(0, 7), "Set accounting bin"),
    lookup: optional(oneOf("lpm-routing", "iphost-routing"), "Set forwarding method"),
    dampening: optional(dampeningValues, "Set dampening", {
      hint: "Half-life, reuse limit, suppress limit and longest suppression, such as 15 750 2000 60.",
    }),

    goto: optional(routeMaps.ref, "Go to route map", { hint: "That map then decides on a route this entry permits." }),
  },
});

export type MapEntry = RowOf<typeof routeMapEntries>;

const entriesByMap = routeMapEntries.index(({ map }) => [map.toLowerCase()]);

/** A map's entries, in the order that they are tried. */
export function entriesOfMap(config: Config, map: string): MapEntry[] {
  return entriesByMap.find(config, map.toLowerCase()).toSorted((a, b) => a.sequence - b.sequence);
}
