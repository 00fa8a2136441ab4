import { integer, orWord } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { settings, type RowOf } from "@/lib/config/table";
import { profileOf } from "../access-profiles/config";
import { vlans } from "../vlans/config";

/** The metric that means unreachable. */
export const DVMRP_INFINITY = 32;

const seconds = integer(1, 2_147_483_647, "seconds");
const addressProfile = orWord(profileOf("ipaddress"));

export const dvmrpSettings = settings("dvmrpSettings", {
  noun: "DVMRP settings",
  fields: {
    enabled: onOffField("DVMRP", false),
    reportInterval: field(seconds, "Route report interval", 60),
    replacementTime: field(seconds, "Route replacement time", 140),
  },
});

export const dvmrpInterfaces = settings("dvmrpInterfaces", {
  noun: "DVMRP interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    enabled: onOffField("Runs DVMRP", false),
    cost: field(integer(1, DVMRP_INFINITY - 1), "Cost", 1),
    txmode: onOffField("Sends routes", true),
    rxmode: onOffField("Receives routes", true),
    trustedGateway: optional(addressProfile, "Trusted gateways", { hint: "The neighbours that are listened to." }),
    importFilter: optional(addressProfile, "Import filter", { hint: "The senders' subnets that are accepted." }),
    exportFilter: optional(addressProfile, "Export filter", { hint: "The senders' subnets that are advertised." }),
    probeInterval: field(seconds, "Probe interval", 10),
    neighborTimeout: field(seconds, "Neighbour timeout", 35),
  },
});

export type DvmrpInterface = RowOf<typeof dvmrpInterfaces>;
