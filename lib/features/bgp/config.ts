import { ipAddress, prefix } from "@/lib/cli/address-types";
import { flag, integer, keywords, listOf, oneOf, orWord, secret, text, withExamples } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, objects, settings, type RowOf } from "@/lib/config/table";
import { profileOf } from "../access-profiles/config";
import { unicastAddress } from "../ip/config";
import { asNumber, MAX_MED, routeMaps } from "../route-maps/config";
import { dampeningMinutes, penaltyLimit } from "../route-maps/dampening";
import { encryptedField } from "../routing/fields";
import { ISIS_SOURCES, OSPF_SOURCES } from "../routing/sources";
import { vlans } from "../vlans/config";

const unsigned32 = integer(0, 4_294_967_295);
const network = prefix({ network: true });
const addressProfile = orWord(profileOf("ipaddress"));
const pathProfile = orWord(profileOf("as-path"));
const routeMap = orWord(routeMaps.ref);
const either = (on: string, off: string) => keywords<boolean>({ [on]: true, [off]: false });

export const bgpSettings = settings("bgpSettings", {
  noun: "BGP settings",
  fields: {
    enabled: onOffField("BGP", false),
    asNumber: optional(orWord(asNumber, "0"), "AS number", {
      hint: "In a confederation, the sub-AS. Changing it restarts every session.",
    }),
    routerId: optional(orWord({ ...ipAddress, label: "router id" }, "0.0.0.0"), "Router ID", {
      hint: "Unique in the network. Changing it restarts every session.",
    }),
    confederationId: optional(orWord(asNumber, "0"), "Confederation ID", {
      hint: "The AS number that other networks see.",
    }),
    confederationPeers: field(listOf(asNumber), "Other sub-AS numbers", []),
    clusterId: field(unsigned32, "Cluster ID", 0, {
      hint: "The same on all route reflectors of a cluster. With 0, the router ID is used.",
    }),
    localPreference: field(unsigned32, "Default local preference", 100, { hint: "The highest wins within the AS." }),
    med: optional(orWord(integer(0, MAX_MED)), "Default MED", {
      hint: "Sent to other autonomous systems, where the lowest wins.",
    }),
    synchronization: onOffField("IGP synchronization", true, {
      hint: "Uses a route from an internal neighbour only if an interior protocol has it too.",
    }),
    aggregation: onOffField("Aggregation", false, { hint: "Aggregates are advertised only while this is on." }),
  },
});

/** What neighbours and peer groups both have. */
const peerFields = {
  remoteAs: optional(asNumber, "Remote AS"),
  sourceVlan: optional(vlans.ref, "Source interface", {
    hint: "Such as a loopback VLAN. If empty, the VLAN that leads to the neighbour.",
  }),
  nextHopSelf: field(either("next-hop-self", "no-next-hop-self"), "Next hop self", false, {
    hint: "Gives this switch as the next hop of the routes that it passes on.",
  }),
  sendCommunity: field(either("send-community", "dont-send-community"), "Send communities", false),
  reflectorClient: field(either("route-reflector-client", "no-route-reflector-client"), "Reflector client", false, {
    hint: "Passes routes between it and the other internal neighbours.",
  }),
  weight: field(integer(0, 65535), "Weight", 0, { hint: "Among received routes, the highest wins before all else." }),
  keepAlive: field(integer(0, 21845, "seconds"), "Keepalive time", 60),
  holdTime: field(integer(0, 65535, "seconds"), "Hold time", 180),
  password: optional(secret(text(64, 1)), "Password"),
  encrypted: encryptedField(),
  removePrivateAs: onOffField("Remove private AS numbers", false, {
    hint: "Takes 64512 to 65534 out of the paths sent to an external neighbour.",
  }),
  softInReset: onOffField("Soft inbound reset", false, { hint: "Keeps rejected routes, to filter them again." }),
  nlriIn: optional(addressProfile, "Prefix filter in"),
  nlriOut: optional(addressProfile, "Prefix filter out"),
  asPathIn: optional(pathProfile, "AS path filter in"),
  asPathOut: optional(pathProfile, "AS path filter out"),
  routeMapIn: optional(routeMap, "Route map in"),
  routeMapOut: optional(routeMap, "Route map out"),
  dampening: onOffField("Dampening", false, { hint: "Sets aside routes that keep coming and going." }),
  halfLife: field(dampeningMinutes, "Half-life", 15),
  reuse: field(penaltyLimit, "Reuse limit", 750),
  suppress: field(penaltyLimit, "Suppress limit", 2000, { hint: "Each flap adds a penalty of 1000." }),
  maxSuppress: field(dampeningMinutes, "Longest suppression", 60),
  dampeningMap: optional(routeMaps.ref, "Dampening route map", { hint: "In place of the four values." }),
};

export const bgpPeerGroups = objects("bgpPeerGroups", {
  noun: "BGP peer group",
  keyword: "peer-group",
  fields: peerFields,
});

export const bgpNeighbours = entries("bgpNeighbours", {
  noun: "BGP neighbour",
  key: { address: required(withExamples(unicastAddress, "10.0.1.2", "10.0.1.3", "10.0.2.2"), "Address") },
  fields: {
    enabled: onOffField("Enabled", false),
    peerGroup: optional(orWord(bgpPeerGroups.ref), "Peer group", {
      hint: "It sets the remote AS, the source interface and all that is sent.",
    }),
    multiHop: field(flag("multi-hop"), "Multihop", false, {
      hint: "For an external neighbour that is not on a subnet of this switch.",
    }),
    ...peerFields,
  },
});

export const bgpNetworks = entries("bgpNetworks", {
  noun: "BGP network",
  key: { prefix: required(network, "Network", { hint: "Advertised while the routing table holds exactly this." }) },
  fields: { routeMap: optional(routeMaps.ref, "Route map") },
});

export const bgpAggregates = entries("bgpAggregates", {
  noun: "BGP aggregate",
  key: { prefix: required(network, "Aggregate", { hint: "Advertised while BGP has a route inside it." }) },
  fields: {
    paths: optional(oneOf("as-set", "as-match"), "AS paths", {
      hint: "as-set lists every AS of its routes; as-match aggregates only while their paths are alike.",
    }),
    summaryOnly: field(flag("summary-only"), "Summary only", false, { hint: "Withholds the routes inside it." }),
    advertiseMap: optional(routeMaps.ref, "Advertise route map", { hint: "Chooses the routes that count." }),
    attributeMap: optional(routeMaps.ref, "Attribute route map", { hint: "Sets the aggregate's attributes." }),
  },
});

export const bgpExports = entries("bgpExports", {
  noun: "BGP export",
  key: { source: required(oneOf("direct", "static", "rip", "vip", ...OSPF_SOURCES, ...ISIS_SOURCES), "Source") },
  fields: { routeMap: optional(routeMaps.ref, "Route map") },
});

export type BgpSettings = RowOf<typeof bgpSettings>;
export type Neighbour = RowOf<typeof bgpNeighbours>;
export type PeerField = keyof typeof peerFields;
export type Peer = Pick<Neighbour, PeerField>;

export const PEER_FIELDS = Object.keys(peerFields) as PeerField[];
export const DAMPENING_FIELDS = ["dampening", "halfLife", "reuse", "suppress", "maxSuppress", "dampeningMap"] as const;

export type PeerKind = "internal" | "confederation" | "external";

export function kindOf({ asNumber, confederationId, confederationPeers }: BgpSettings, { remoteAs }: Peer): PeerKind {
  if (remoteAs === asNumber) return "internal";
  return confederationId !== null && confederationPeers.includes(remoteAs ?? 0) ? "confederation" : "external";
}

/** Why a switch does not even try to reach a neighbour, if it does not. */
export function whyIdle({ enabled, asNumber, routerId }: BgpSettings, neighbour: Neighbour): string | undefined {
  if (!enabled) return "BGP is disabled";
  if (asNumber === null) return "BGP has no AS number";
  if (routerId === null) return "BGP has no router ID";
  return neighbour.enabled ? undefined : "the neighbour is disabled";
}
