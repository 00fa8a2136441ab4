import { flag, integer, keywords, oneOf } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { macFrom, type Mac } from "@/lib/values/mac";
import { ethernetPort } from "../slots/port-types";
import { subVlansOf } from "../vlan-aggregation/config";
import { ipxInterfaces } from "../ipx/config";
import { vlans } from "../vlans/config";

/** The priority that never wins. */
export const STAY_STANDBY = 255;

/** Hellos that may be missed before a neighbour is given up, unless a timeout is set. */
export const MISSED_HELLOS = 3;

/** Each algorithm is named for the factors that it compares, in order. */
const algorithm = keywords({
  "ports-track-priority-mac": "ports-track-priority-mac",
  "ports-track-priority": "ports-track-priority",
  "track-ports-priority-mac": "track-ports-priority-mac",
  "track-ports-priority": "track-ports-priority",
  "priority-ports-track-mac": "priority-ports-track-mac",
  "priority-track-ports-mac": "priority-track-ports-mac",
  "priority-mac-only": "priority-mac",
});

export const esrpVlans = settings("esrpVlans", {
  noun: "ESRP VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    enabled: onOffField("ESRP", false, { hint: "Give the VLAN the same address on each switch." }),
    priority: field(integer(0, STAY_STANDBY), "Priority", 0, { hint: "The highest wins, but 255 stays in standby." }),
    algorithm: field(algorithm, "Election", "ports-track-priority-mac", {
      hint: "What is compared, in order. Use the same on each switch.",
    }),
    group: field(integer(0, 31), "Group", 0, { hint: "Switches elect a master within their own group." }),
    timer: field(integer(1, 255, "seconds"), "Hello time", 2),
    neighbourTimeout: optional(integer(3, 7650, "seconds"), "Neighbour timeout", { hint: "Empty for three hellos." }),
    neutralTimeout: field(integer(0, 512, "seconds"), "Neutral timeout", 0, { hint: "0 leaves it to the switch." }),
    premasterTimeout: field(integer(0, 512, "seconds"), "Pre-master timeout", 0, {
      hint: "0 leaves it to the switch.",
    }),
    masterPoll: onOffField("Poll for loops as master", false),
    premasterPoll: onOffField("Poll for loops before becoming master", false),
  },
});

export type EsrpVlan = RowOf<typeof esrpVlans>;

export const esrpPorts = settings("esrpPorts", {
  noun: "ESRP port",
  key: { port: required(ethernetPort, "Port") },
  fields: {
    mode: field(oneOf("normal", "host"), "Port mode", "normal", {
      hint: "A host port forwards even in standby. Use it for servers, and for the link between the two switches.",
    }),
    dontCount: field(flag("dont-count"), "Don't count", false, { hint: "Its link plays no part in the election." }),
  },
});

export const esrpMembers = entries("esrpMembers", {
  noun: "ESRP domain membership",
  key: {
    master: required(vlans.ref, "Domain master VLAN", { onDelete: "cascade", hint: "The VLAN that runs ESRP." }),
    member: required(vlans.ref, "Member VLAN", { onDelete: "cascade", hint: "It fails over with the master VLAN." }),
  },
  fields: {},
});

export const membersByMaster = esrpMembers.index(({ master }) => [master]);
export const mastersByMember = esrpMembers.index(({ member }) => [member]);

export function runningEsrp(config: Config): EsrpVlan[] {
  return esrpVlans.rows(config).filter((row) => row.enabled);
}

export function domainMembers(config: Config, vlan: string): string[] {
  return membersByMaster.find(config, vlan).map(({ member }) => member);
}

/** An ESRP VLAN and those that share its state: its domain's members, and the sub-VLANs of each. */
export function governedVlans(config: Config, vlan: string): string[] {
  return [vlan, ...domainMembers(config, vlan)].flatMap((name) => [name, ...subVlansOf(config, name)]);
}

/** What switches know each other's ESRP VLAN by, whatever it is called. */
export function esrpIdentity(config: Config, vlan: string): string | null {
  return vlans.get(config, vlan).address ?? ipxInterfaces.find(config, vlan)?.netId ?? null;
}

/** The address from which whichever switch is master routes. */
export function esrpMac(group: number): Mac {
  return macFrom("00:e0:2b", 0x80 + group);
}
