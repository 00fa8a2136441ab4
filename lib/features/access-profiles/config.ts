import { prefix } from "@/lib/cli/address-types";
import { flag, hex16, integer, oneOf, refined, text, withExamples } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { field, optional, required } from "@/lib/config/field";
import { entries, objects, type RowOf } from "@/lib/config/table";
import { vlans } from "../vlans/config";
import { asPathExpression } from "./as-path";
import { community, ipxNetwork, ipxNode } from "./entry-types";

const TYPES = ["ipaddress", "ipx-node", "ipx-net", "ipx-sap", "as-path", "bgp-community", "vlan"] as const;
export type ProfileType = (typeof TYPES)[number];

export const MAX_SEQUENCE = 2_147_483_647;
export const sequenceNumber = withExamples(integer(1, MAX_SEQUENCE), "5", "10", "20");

export const accessProfiles = objects("accessProfiles", {
  noun: "access profile",
  keyword: "access-profile",
  fields: {
    type: field(oneOf(...TYPES), "Type", "ipaddress", { hint: "What it lists. This cannot change later." }),
    mode: field(oneOf("permit", "deny", "none"), "Mode", "permit", {
      hint: "Permit only what is listed, deny only what is listed, or (none) let the first matching entry decide.",
    }),
  },
});

export const accessProfileEntries = entries("accessProfileEntries", {
  noun: "access profile entry",
  key: {
    profile: required(accessProfiles.ref, "Access profile", { onDelete: "cascade" }),
    sequence: required(sequenceNumber, "Sequence number", { hint: "Entries are tried from the lowest number up." }),
  },
  fields: {
    action: field(oneOf("permit", "deny"), "Action", "permit", { hint: "Counts only while the mode is none." }),
    prefix: optional(prefix({ missingMask: "host" }), "Address and mask"),
    exact: field(flag("exact"), "Exact", false, { hint: "Matches this subnet itself, and nothing inside it." }),
    ipxNet: optional(ipxNetwork, "IPX network"),
    ipxMask: optional(ipxNetwork, "IPX network mask"),
    ipxNode: optional(ipxNode, "IPX node"),
    sapType: optional(hex16, "SAP type"),
    sapName: optional(text(48, 1), "SAP name"),
    asPath: optional(asPathExpression, "AS path expression"),
    community: optional(community, "Community"),
    vlan: optional(vlans.ref, "VLAN", { onDelete: "restrict" }),
  },
});

export type AccessProfile = RowOf<typeof accessProfiles>;
export type ProfileEntry = RowOf<typeof accessProfileEntries>;

/** The fields that an entry of each type of profile needs. It has no others. */
export const ENTRY_FIELDS = {
  ipaddress: ["prefix"],
  "ipx-node": ["ipxNet", "ipxMask", "ipxNode"],
  "ipx-net": ["ipxNet", "ipxMask"],
  "ipx-sap": ["sapType", "sapName"],
  "as-path": ["asPath"],
  "bgp-community": ["community"],
  vlan: ["vlan"],
} as const satisfies Record<ProfileType, readonly (keyof ProfileEntry)[]>;

const entriesByProfile = accessProfileEntries.index(({ profile }) => [profile.toLowerCase()]);

/** A profile's entries, in the order that they are tried. */
export function entriesOf(config: Config, profile: string): ProfileEntry[] {
  return entriesByProfile.find(config, profile.toLowerCase()).toSorted((a, b) => a.sequence - b.sequence);
}

/** 0 for an empty profile. */
export function lastSequence(config: Config, profile: string): number {
  return entriesByProfile
    .find(config, profile.toLowerCase())
    .reduce((last, { sequence }) => Math.max(last, sequence), 0);
}

/**
 * A reference to a profile of one type, for a field or an argument:
 * `optional(orWord(profileOf("ipaddress")), "Access profile")`.
 */
export function profileOf(type: ProfileType): ValueType<string, Config> {
  const { ref } = accessProfiles;
  const names = (config: Config) =>
    accessProfiles.rows(config).flatMap((profile) => (profile.type === type ? [profile.name] : []));
  const wrongType = (name: string, config: Config) => {
    const actual = accessProfiles.get(config, name).type;
    return actual !== type && `Access profile ${name} is of type ${actual}. Name one of type ${type}.`;
  };
  return {
    ...refined(ref, wrongType),
    spec: { kind: "reference", table: accessProfiles.id, where: { type } },
    domain: names,
    suggest: names,
    examples: (config) => names(config).map((name) => ref.format(name)),
  };
}
