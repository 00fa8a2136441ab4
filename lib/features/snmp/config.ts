import { ipAddress } from "@/lib/cli/address-types";
import { flag, integer, keywords, oneOf, secret, text, withExamples } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { clientProfile } from "../management/config";
import { anyPort } from "../slots/port-types";

export const MAX_COMMUNITIES = 16;
export const TRAP_PORT = 162;
export const FACTORY_COMMUNITIES = { readonly: "public", readwrite: "private" };

export const accessKind = keywords({
  readonly: "readonly",
  readwrite: "readwrite",
  "read-only": "readonly",
  "read-write": "readwrite",
});

export const communityString = {
  ...secret(withExamples(text(127, 1), "public", "private", "Public", '"all"', '"noc #1"', "c".repeat(127))),
  label: "community string",
};
export const encryptedFlag = flag("encrypted");
export const udpPort = { ...withExamples(integer(1, 65535), "162", "1162"), label: "udp port" };
export const trapMode = oneOf("enhanced", "standard");

const encrypted = field(encryptedFlag, "Encrypted", false, {
  hint: "The string is in the scrambled form that a switch writes to its configuration file.",
});

export const snmp = settings("snmp", {
  noun: "SNMP agent",
  fields: {
    access: onOffField("SNMP access", true),
    traps: onOffField("Send traps", true),
    macSecurityTraps: onOffField("MAC security traps", false, {
      hint: "Sent when a port passes its learning limit, but not by the emulator.",
    }),
    fdbTable: onOffField("Serve dot1dTpFdbTable", false),
    readProfile: optional(clientProfile, "Read-only access profile", { hint: "With none, any address may read." }),
    writeProfile: optional(clientProfile, "Read-write access profile", { hint: "With none, any address may write." }),
  },
});

export const communities = entries("snmpCommunities", {
  noun: "SNMP community",
  key: { access: required(accessKind, "Access"), community: required(communityString, "Community string"), encrypted },
  fields: {
    isDefault: onOffField("Default", false, { hint: "The one string of its kind that a new default replaces." }),
  },
  confidential: true,
  factory: () => [
    { access: "readonly", community: FACTORY_COMMUNITIES.readonly, isDefault: true },
    { access: "readwrite", community: FACTORY_COMMUNITIES.readwrite, isDefault: true },
  ],
});

export const trapReceivers = entries("trapReceivers", {
  noun: "trap receiver",
  key: {
    address: required(ipAddress, "IP address"),
    udpPort: field(udpPort, "UDP port", TRAP_PORT),
    community: required(communityString, "Community string", { hint: "It must be one of the switch's communities." }),
    encrypted,
  },
  fields: {
    source: optional(ipAddress, "Send from", { hint: "One of the switch's own addresses." }),
    mode: field(trapMode, "Mode", "enhanced", {
      hint: "Enhanced traps carry further variables. The emulator sends them as v2c, and standard ones as v1.",
    }),
  },
  max: 16,
  confidential: true,
});

export const linkTraps = settings("linkTraps", {
  noun: "link traps of port",
  key: { port: required(anyPort, "Port") },
  fields: { enabled: onOffField("Link up and down traps", true) },
});

export type Community = RowOf<typeof communities>;
export type TrapReceiver = RowOf<typeof trapReceivers>;

/** The two factory strings as a switch scrambles them in its configuration file. Unconfirmed on hardware. */
const SCRAMBLED_FACTORY_COMMUNITIES = ["rykfcb", "r~`|kug"];

export function isFactoryCommunity({ community, encrypted }: Community): boolean {
  return (encrypted ? SCRAMBLED_FACTORY_COMMUNITIES : Object.values(FACTORY_COMMUNITIES)).includes(community);
}
