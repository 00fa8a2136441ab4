import { integer, oneOf, orWord } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { profileOf } from "../access-profiles/config";
import { routeMaps } from "../route-maps/config";
import { alwaysField } from "../routing/fields";
import { ISIS_SOURCES, OSPF_SOURCES } from "../routing/sources";
import { vlans } from "../vlans/config";

/** The hop count that means unreachable. */
export const RIP_INFINITY = 16;

const seconds = integer(10, 65535, "seconds");
const addressProfile = orWord(profileOf("ipaddress"));
const tag = field(integer(0, 65535), "Route tag", 0, { hint: "Not a VLAN tag. Leave it 0 unless you have a use." });

export const ripSettings = settings("ripSettings", {
  noun: "RIP settings",
  fields: {
    enabled: onOffField("RIP", false),
    aggregation: onOffField("Aggregation", false, { hint: "Advertises subnets as their class network. Not for CIDR." }),
    splitHorizon: onOffField("Split horizon", true, { hint: "Does not advertise a route back to where it came from." }),
    poisonReverse: onOffField("Poison reverse", true, { hint: "Advertises it back as unreachable instead." }),
    triggerUpdate: onOffField("Triggered updates", true),
    updateTime: field(seconds, "Update time", 30),
    routeTimeout: field(seconds, "Route timeout", 180),
    garbageTime: field(seconds, "Garbage time", 120),
  },
});

export const ripInterfaces = settings("ripInterfaces", {
  noun: "RIP interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    enabled: onOffField("Runs RIP", false),
    txMode: field(oneOf("none", "v1only", "v1comp", "v2only"), "Send", "v2only", {
      hint: "v1comp broadcasts version 2 updates, so that version 1 routers hear them.",
    }),
    rxMode: field(oneOf("none", "v1only", "v2only", "any"), "Receive", "any"),
    cost: field(integer(1, 14, "hops"), "Cost", 1),
    trustedGateway: optional(addressProfile, "Trusted gateways", { hint: "The neighbours that are listened to." }),
    importFilter: optional(addressProfile, "Import filter", { hint: "The routes that are accepted." }),
    exportFilter: optional(addressProfile, "Export filter", { hint: "The routes that are advertised." }),
  },
});

export const ripExports = entries("ripExports", {
  noun: "RIP export",
  key: { source: required(oneOf("direct", "static", "vip", ...OSPF_SOURCES, ...ISIS_SOURCES), "Source") },
  fields: {
    cost: field(integer(0, RIP_INFINITY - 1, "hops"), "Cost", 0, { hint: "With 0, each route keeps its own." }),
    tag,
    routeMap: optional(routeMaps.ref, "Route map", { hint: "In place of a cost and a tag." }),
  },
});

/** Has its one row while the switch advertises a default route. */
export const ripDefaultRoute = entries("ripDefaultRoute", {
  noun: "RIP default route",
  key: {},
  fields: {
    always: alwaysField,
    cost: field(integer(1, RIP_INFINITY - 1, "hops"), "Cost", 1),
    tag,
  },
});

export type RipInterface = RowOf<typeof ripInterfaces>;
export type RipSource = RowOf<typeof ripExports>["source"];
