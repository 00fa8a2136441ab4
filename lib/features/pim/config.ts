import { integer, oneOf, orWord } from "@/lib/cli/basic-types";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { profileOf } from "../access-profiles/config";
import { unicastAddress } from "../ip/config";
import { vlans } from "../vlans/config";

const seconds = integer(1, 65_519, "seconds");
const threshold = integer(0, 4_194_303, "kb/s");

export const pimSettings = settings("pimSettings", {
  noun: "PIM settings",
  fields: {
    enabled: onOffField("PIM", false),
    leafThreshold: field(threshold, "Last-hop threshold", 0, {
      hint: "From this rate, a member's router leaves the rendezvous point for the shortest path.",
    }),
    rpThreshold: field(threshold, "Rendezvous point threshold", 0, {
      hint: "From this rate, the rendezvous point joins the sender and stops its registers.",
    }),
    advertisementInterval: field(seconds, "Candidate advertisement interval", 60),
    suppressInterval: field(integer(30, 200, "seconds"), "Register suppress interval", 60),
    probeInterval: field(integer(1, 100, "seconds"), "Register probe interval", 5),
    rateLimitInterval: field(integer(0, 60, "seconds"), "Register rate limit interval", 0, { hint: "0: no limit." }),
    checksum: field(oneOf("include-data", "exclude-data"), "Register checksum", "include-data"),
  },
});

export const pimInterfaces = settings("pimInterfaces", {
  noun: "PIM interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    mode: optional(oneOf("dense", "sparse"), "Mode", { hint: "Without one, the VLAN does not run PIM." }),
    trustedGateway: optional(orWord(profileOf("ipaddress")), "Trusted gateways", {
      hint: "The neighbours that are listened to.",
    }),
    helloInterval: field(seconds, "Hello interval", 30),
    joinPruneInterval: field(seconds, "Join/prune interval", 60),
  },
});

const served = {
  profile: required(profileOf("ipaddress"), "Groups", { hint: "The access profile that lists the groups it serves." }),
  priority: field(integer(0, 254), "Priority", 0, { hint: "The lowest number wins." }),
};

export const staticRendezvous = entries("staticRendezvous", {
  noun: "static rendezvous point",
  key: { address: required(unicastAddress, "Address") },
  fields: served,
});

export const candidateRendezvous = entries("candidateRendezvous", {
  noun: "candidate rendezvous point",
  key: { vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }) },
  fields: served,
});

/** Has its one row while the switch stands for election. */
export const candidateBootstrap = entries("candidateBootstrap", {
  noun: "candidate bootstrap router",
  key: {},
  max: 1,
  fields: {
    vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }),
    priority: field(integer(0, 255), "Priority", 0, { hint: "The highest number wins." }),
  },
});

export type PimInterface = RowOf<typeof pimInterfaces>;
