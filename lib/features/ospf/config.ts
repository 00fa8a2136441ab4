import { ipAddress, prefix } from "@/lib/cli/address-types";
import { flag, integer, keywords, listOf, oneOf, orWord, secret, text, withExamples } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { profileOf } from "../access-profiles/config";
import { routeMaps } from "../route-maps/config";
import { alwaysField, encryptedField } from "../routing/fields";
import { BGP_SOURCES, ISIS_SOURCES } from "../routing/sources";
import { vlans } from "../vlans/config";

export const BACKBONE = "0.0.0.0";

const INT32 = 2_147_483_647;
const addressProfile = orWord(profileOf("ipaddress"));
export const linkType = oneOf("auto", "broadcast", "point-to-point");
const linkCost = integer(1, 65535);
const externalCost = integer(0, 16_777_214);
const network = prefix({ network: true, dotted: true });
const routerId = { ...withExamples(ipAddress, "10.0.0.1", "10.0.0.2"), label: "router id" };
const areaId = { ...withExamples(ipAddress, "0.0.0.1", "0.0.0.2", BACKBONE), label: "area id" };
const aseType = field(oneOf("ase-type-1", "ase-type-2"), "Metric type", "ase-type-2", {
  hint: "Type 1 adds the cost of reaching this router; type 2 does not.",
});
const tag = field(integer(0, 4_294_967_295), "Route tag", 0, {
  hint: "Not a VLAN tag. Leave it 0 unless you have a use.",
});

export const ospfSettings = settings("ospfSettings", {
  noun: "OSPF settings",
  fields: {
    enabled: onOffField("OSPF", false),
    routerId: optional(orWord(routerId, "automatic"), "Router ID", {
      hint: "Unique in the network. The automatic one is the highest interface address.",
    }),
    lsaBatchInterval: field(integer(0, 600, "seconds"), "LSA batch interval", 30),
    spfHoldTime: field(integer(0, 300, "seconds"), "SPF hold time", 3),
    cost10M: field(linkCost, "Cost of 10 Mb/s", 10),
    cost100M: field(linkCost, "Cost of 100 Mb/s", 5),
    cost1G: field(linkCost, "Cost of 1 Gb/s", 4),
    cost10G: field(linkCost, "Cost of 10 Gb/s", 2),
    opaqueLsa: onOffField("Opaque LSAs", true),
    aseLimit: field(integer(0, INT32), "External LSA limit", 0, { hint: "0 means no limit." }),
    aseTimeout: field(integer(0, INT32, "seconds"), "Overflow timeout", 0, {
      hint: "With 0, an overflow lasts until OSPF is restarted.",
    }),
    asbrFilter: optional(addressProfile, "ASBR filter", { hint: "The routes of other sources that are exported." }),
    directFilter: optional(addressProfile, "Direct filter", { hint: "The direct routes that are exported." }),
  },
});

export const ospfAreas = entries("ospfAreas", {
  noun: "OSPF area",
  key: { area: required(areaId, "Area ID") },
  fields: {
    type: field(oneOf("normal", "stub", "nssa"), "Type", "normal"),
    summary: field(keywords<boolean>({ summary: true, nosummary: false }), "Summary routes", true, {
      hint: "Whether a stub area or NSSA is told the routes of other areas.",
    }),
    defaultCost: field(integer(0, 16_777_215), "Default route cost", 0, { hint: "Stub areas and NSSAs only." }),
    translate: field(flag("translate"), "Translate type 7 LSAs", false, { hint: "For an NSSA's border routers only." }),
    interareaFilter: optional(addressProfile, "Inter-area filter", { hint: "The routes let in from other areas." }),
    externalFilter: optional(addressProfile, "External filter", { hint: "The external routes let in." }),
  },
  factory: () => [{ area: BACKBONE }],
  permanent: ({ area }) => area === BACKBONE,
});

export const ospfRanges = entries("ospfRanges", {
  noun: "OSPF area range",
  key: { area: required(ospfAreas.ref, "Area", { onDelete: "cascade" }), prefix: required(network, "Range") },
  fields: {
    advertise: field(keywords<boolean>({ advertise: true, noadvertise: false }), "Advertise", true, {
      hint: "Other areas get one route for the whole range, or none.",
    }),
    lsaType: field(oneOf("type-3", "type-7"), "LSA type", "type-3"),
  },
});

/** What interfaces and virtual links both have. */
const linkFields = {
  retransmitInterval: field(integer(1, 65535, "seconds"), "Retransmit interval", 5),
  transitDelay: field(integer(1, 65535, "seconds"), "Transit delay", 1),
  helloInterval: field(integer(1, 655_191, "seconds"), "Hello interval", 10, { hint: "Neighbours must agree on it." }),
  deadInterval: field(integer(1, INT32, "seconds"), "Dead interval", 40, {
    hint: "A multiple of the hello interval. Neighbours must agree on it.",
  }),
  waitInterval: optional(integer(1, INT32, "seconds"), "Wait interval", { hint: "If empty, the dead interval." }),
  password: optional(secret(text(64, 1)), "Simple password"),
  md5KeyId: optional(integer(0, 255), "MD5 key ID"),
  md5Key: optional(secret(text(64, 1)), "MD5 key"),
  encrypted: encryptedField(),
};

export const ospfInterfaces = settings("ospfInterfaces", {
  noun: "OSPF interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    enabled: onOffField("Runs OSPF", false),
    area: field(ospfAreas.ref, "Area", BACKBONE),
    linkType: field(linkType, "Link type", "auto", {
      hint: "All routers in the VLAN must have the same.",
    }),
    passive: field(flag("passive"), "Passive", false, { hint: "Advertises the subnet, but forms no neighbours." }),
    cost: optional(orWord(linkCost, "automatic"), "Cost", { hint: "The automatic one follows the link's speed." }),
    priority: field(integer(0, 255), "Priority", 1, { hint: "The highest becomes designated router; 0 never does." }),
    neighbours: field(listOf(ipAddress), "Point-to-point neighbours", [], {
      hint: "Addresses, separated by commas. Needed only where the VLAN has more than two routers.",
    }),
    ...linkFields,
  },
});

export const ospfVirtualLinks = entries("ospfVirtualLinks", {
  noun: "OSPF virtual link",
  key: { routerId: required(routerId, "Far router's ID"), area: required(ospfAreas.ref, "Transit area") },
  fields: linkFields,
});

export const ospfExports = entries("ospfExports", {
  noun: "OSPF export",
  key: { source: required(oneOf("direct", "static", "rip", "vip", ...BGP_SOURCES, ...ISIS_SOURCES), "Source") },
  fields: {
    cost: field(externalCost, "Cost", 0, { hint: "With 0, each route keeps its own." }),
    type: aseType,
    tag,
    routeMap: optional(routeMaps.ref, "Route map", { hint: "In place of a cost, a type and a tag." }),
  },
});

export const ospfAseSummaries = entries("ospfAseSummaries", {
  noun: "OSPF external summary",
  key: { prefix: required(network, "Range") },
  fields: { cost: required(externalCost, "Cost"), tag },
});

/** Has its one row while the switch advertises a default route. */
export const ospfDefaultRoute = entries("ospfDefaultRoute", {
  noun: "OSPF default route",
  key: {},
  fields: {
    always: alwaysField,
    cost: field(externalCost, "Cost", 1),
    type: aseType,
    tag,
  },
});

export type OspfInterface = RowOf<typeof ospfInterfaces>;
export type OspfLink = Pick<OspfInterface, keyof typeof linkFields>;
export type OspfSource = RowOf<typeof ospfExports>["source"];
