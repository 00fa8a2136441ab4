import { macAddress } from "@/lib/cli/address-types";
import { integer } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import type { Config } from "@/lib/config/config";
import { field, required } from "@/lib/config/field";
import { entries } from "@/lib/config/table";
import { reading } from "@/lib/config/view";
import type { Mac } from "@/lib/values/mac";
import type { Port } from "@/lib/values/ports";
import { ethernetPort } from "../slots/port-types";
import { vlans } from "../vlans/config";

const ANY_GROUP = 0;
const groupNumber = integer(ANY_GROUP, 65535);

export const macGroup: ValueType<number> = {
  ...groupNumber,
  keywords: new Map([["any", ANY_GROUP]]),
  parse: (text) => (text.toLowerCase() === "any" ? ANY_GROUP : groupNumber.parse(text, undefined)),
  format: (group) => (group === ANY_GROUP ? "any" : `${group}`),
};

const group = field(macGroup, "Group", ANY_GROUP, { hint: "0 means any." });

export const macVlanPorts = entries("macVlanPorts", {
  noun: "MAC VLAN port",
  key: { port: required(ethernetPort, "Port", { hint: "It must be in no VLAN." }) },
  fields: { group },
});

export const macVlanEntries = entries("macVlanEntries", {
  noun: "MAC VLAN entry",
  key: { mac: required(macAddress, "MAC address") },
  fields: { vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }), group },
});

/** The VLAN that a station gets when it plugs into a MAC VLAN port, if it gets one. */
export function vlanForStation(config: Config, port: Port, mac: Mac): string | undefined {
  const [onPort, entry] = [macVlanPorts.find(config, port), macVlanEntries.find(config, mac)];
  if (!onPort || !entry) return undefined;
  return [onPort.group, entry.group].includes(ANY_GROUP) || onPort.group === entry.group ? entry.vlan : undefined;
}

/** The VLAN that each MAC VLAN port has joined for the station on it. */
export const macVlanAssignments = reading("macVlanAssignments", (): Partial<Record<Port, string>> => ({}));
