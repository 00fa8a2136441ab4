import { prefix } from "@/lib/cli/address-types";
import { integer, keywords, listOf, oneOf, orWord, secret, text } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, objects, settings, type RowOf } from "@/lib/config/table";
import { profileOf } from "../access-profiles/config";
import { routeMaps } from "../route-maps/config";
import { alwaysField, encryptedField } from "../routing/fields";
import { BGP_SOURCES, OSPF_SOURCES } from "../routing/sources";
import { vlans } from "../vlans/config";
import { areaAddress, systemId } from "./addresses";

export const LEVELS = [1, 2] as const;
export type Level = (typeof LEVELS)[number];

/** The most that one link, and a whole path, can cost. */
export const METRIC_LIMITS = { regular: { link: 63, path: 1023 }, wide: { link: 16_777_215, path: 4_261_412_864 } };

const metric = integer(1, METRIC_LIMITS.wide.link);
const ownOrMetric = integer(0, METRIC_LIMITS.wide.link);
const addressProfile = orWord(profileOf("ipaddress"));
const metricType = (label: string) =>
  field(oneOf("internal", "external"), label, "internal", {
    hint: "An internal metric adds the cost of reaching this switch; an external one does not.",
  });

const method = (label: string) => optional(oneOf("simple-password", "hmac-md5"), label);
const key = (label: string) => optional(secret(text(64, 1)), label);

export const isisSettings = settings("isisSettings", {
  noun: "IS-IS settings",
  fields: {
    enabled: onOffField("IS-IS", false),
    systemId: optional(orWord(systemId, "automatic"), "System ID", {
      hint: "Unique in the network. If empty, the switch's MAC address is used.",
    }),
    ignoreAttachedBit: onOffField("Ignore the attached bit", false, {
      hint: "A level 1 switch then takes no default route to the nearest level 1/2 switch.",
    }),
  },
});

/** What the level 1 area and the level 2 subdomain both have. */
const levelFields = {
  addresses: field(listOf(areaAddress), "Area addresses", [], { hint: "Up to three, such as 49.0001." }),
  metricSize: field(oneOf("regular", "wide", "both"), "Metric size", "regular", {
    hint: "Regular metrics stop at 63 for a link and 1023 for a path.",
  }),
  overload: onOffField("Overload bit", false, { hint: "Other routers then send no traffic through this switch." }),
  method: method("Authentication"),
  key: key("Secret"),
  encrypted: encryptedField("Already encrypted"),
  externalFilter: optional(addressProfile, "External filter", {
    hint: "The routes of other sources that are exported.",
  }),
  originateDefault: onOffField("Originate a default route", false),
  always: alwaysField,
  defaultCost: field(metric, "Default route cost", 1),
  defaultType: metricType("Default route metric type"),
};

export const isisAreas = objects("isisAreas", {
  noun: "IS-IS area",
  keyword: "area",
  max: 1,
  fields: {
    ...levelFields,
    domainFilter: optional(addressProfile, "Domain filter", { hint: "The area's routes that level 2 is told of." }),
  },
});

export const isisLevel2 = settings("isisLevel2", { noun: "IS-IS level 2 subdomain", fields: levelFields });

const area = required(isisAreas.ref, "Area", { onDelete: "cascade" });

export const isisSummaries = entries("isisSummaries", {
  noun: "IS-IS summary",
  key: { area, prefix: required(prefix({ network: true }), "Range") },
  fields: {
    advertise: field(keywords<boolean>({ advertise: true, noadvertise: false }), "Advertise", true, {
      hint: "Level 2 gets one route for the whole range, or none.",
    }),
    cost: field(ownOrMetric, "Cost", 0, { hint: "With 0, that of the nearest route in the range." }),
  },
});

const source = required(oneOf("direct", "static", "rip", "vip", ...OSPF_SOURCES, ...BGP_SOURCES), "Source");
const exportFields = {
  cost: field(ownOrMetric, "Cost", 0, { hint: "With 0, each route keeps its own." }),
  type: metricType("Metric type"),
  routeMap: optional(routeMaps.ref, "Route map", { hint: "In place of a cost and a type." }),
};

export const isisAreaExports = entries("isisAreaExports", {
  noun: "IS-IS level 1 export",
  key: { area, source },
  fields: exportFields,
});

export const isisLevel2Exports = entries("isisLevel2Exports", {
  noun: "IS-IS level 2 export",
  key: { source },
  fields: exportFields,
});

export const isisInterfaces = settings("isisInterfaces", {
  noun: "IS-IS interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    level: optional(oneOf("level-1", "level-1-2", "level-2-only"), "Level", { hint: "If empty, it runs no IS-IS." }),
    area: optional(isisAreas.ref, "Area"),
    cost1: field(metric, "Level 1 cost", 10),
    cost2: field(metric, "Level 2 cost", 10),
    method1: method("Level 1 authentication"),
    key1: key("Level 1 secret"),
    encrypted1: encryptedField("Level 1 secret is encrypted"),
    method2: method("Level 2 authentication"),
    key2: key("Level 2 secret"),
    encrypted2: encryptedField("Level 2 secret is encrypted"),
  },
});

export type IsisInterface = RowOf<typeof isisInterfaces>;
export type LevelSettings = RowOf<typeof isisLevel2>;
export type IsisExport = RowOf<typeof isisLevel2Exports>;

export function levelsOf({ level }: IsisInterface): Level[] {
  if (level === null) return [];
  return level === "level-1-2" ? [1, 2] : [level === "level-1" ? 1 : 2];
}

export function levelSettings(config: Config, level: Level): LevelSettings | undefined {
  return level === 1 ? isisAreas.rows(config)[0] : isisLevel2.get(config);
}

export function exportsOf(config: Config, level: Level): readonly IsisExport[] {
  return level === 1 ? isisAreaExports.rows(config) : isisLevel2Exports.rows(config);
}

/** A level runs only with an area address. Level 2 also announces those of the level 1 area. */
export function addressesOf(config: Config, level: Level): string[] {
  const own = LEVELS.filter((each) => each <= level).flatMap((each) => levelSettings(config, each)?.addresses ?? []);
  return [...new Set(own)];
}

export function limitsOf({ metricSize }: LevelSettings) {
  return METRIC_LIMITS[metricSize === "regular" ? "regular" : "wide"];
}
