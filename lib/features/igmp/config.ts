import { integer, orWord } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { isLocalGroup } from "@/lib/values/groups";
import type { Ip } from "@/lib/values/ip";
import { profileOf } from "../access-profiles/config";
import { permits } from "../access-profiles/permits";
import { vlans } from "../vlans/config";

const response = integer(1, 25, "seconds");
const timeout = integer(10, 2_147_483_647, "seconds");

export const igmpSettings = settings("igmpSettings", {
  noun: "IGMP settings",
  fields: {
    queryInterval: field(integer(1, 429_496_729, "seconds"), "Query interval", 125),
    responseInterval: field(response, "Query response interval", 10),
    lastMemberInterval: field(response, "Last member query interval", 1),
    snooping: onOffField("IGMP snooping", true, { hint: "Off, multicast floods in every VLAN." }),
    routersOnly: onOffField("Strict router ports", false, {
      hint: "Only a port with a DVMRP or PIM router gets every group, and not one with a mere querier.",
    }),
    proxy: onOffField("Snooping proxy", true, { hint: "Passes on one report for a group, not one for each host." }),
    floodList: optional(orWord(profileOf("ipaddress")), "Flood list", { hint: "The groups that flood regardless." }),
    routerTimeout: field(timeout, "Router timeout", 260),
    hostTimeout: field(timeout, "Host timeout", 260),
    leaveTimeout: field(integer(0, 100_000, "ms"), "Leave timeout", 1000),
  },
});

export const multicastInterfaces = settings("multicastInterfaces", {
  noun: "multicast settings of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    forwarding: onOffField("Multicast forwarding", false, { hint: "Routing also needs DVMRP or PIM on the VLAN." }),
    igmp: onOffField("IGMP", true, { hint: "With an address, the VLAN sends queries and learns who has joined." }),
    snooping: onOffField("Snooping", true),
  },
});

export function snoops(config: Config, vlan: string): boolean {
  return igmpSettings.get(config).snooping && multicastInterfaces.get(config, vlan).snooping;
}

/** True if a group's traffic leaves by every port of the VLAN. */
export function floodsGroup(config: Config, vlan: string, group: Ip): boolean {
  const { floodList } = igmpSettings.get(config);
  return !snoops(config, vlan) || isLocalGroup(group) || (floodList !== null && permits(config, floodList, group));
}
