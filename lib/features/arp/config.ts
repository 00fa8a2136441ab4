import { macAddress, prefix } from "@/lib/cli/address-types";
import { flag, integer } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings } from "@/lib/config/table";
import { contains, lengthOf, type Ip } from "@/lib/values/ip";
import type { Mac } from "@/lib/values/mac";
import { unicastAddress } from "../ip/config";
import { vlans } from "../vlans/config";

export const arpSettings = settings("arpSettings", {
  noun: "ARP settings",
  fields: {
    timeout: field(integer(0, 32767, "minutes"), "Timeout", 20, { hint: "0: entries never age." }),
    maxEntries: field(integer(1, 20480), "Most entries", 8192),
    maxPendingEntries: field(integer(1, 4096), "Most unanswered requests", 256),
    checking: onOffField("Check the sender's subnet", true, {
      hint: "Ignores requests from outside the VLAN's subnet.",
    }),
    refresh: onOffField("Refresh entries", true, { hint: "Asks again before an entry times out." }),
  },
});

export const staticArpEntries = entries("staticArpEntries", {
  noun: "static ARP entry",
  key: { ip: required(unicastAddress, "IP address") },
  fields: { mac: required(macAddress, "MAC address") },
});

export const proxyArpEntries = entries("proxyArpEntries", {
  noun: "proxy ARP entry",
  key: { range: required(prefix({ missingMask: "host", network: true, dotted: true }), "Address or network") },
  fields: {
    mac: optional(macAddress, "MAC address", { hint: "Empty: the switch answers with its own." }),
    always: field(flag("always"), "Always answer", false, {
      hint: "Also when the address is in the subnet that the request came from.",
    }),
  },
});

/** The MAC address with which the switch answers, on another's behalf, a request for `target` heard in a VLAN. */
export function proxyArpAnswer(config: Config, vlan: string, target: Ip, ownMac: Mac): Mac | undefined {
  const { address } = vlans.get(config, vlan);
  if (address === null) return undefined;
  const [entry] = proxyArpEntries
    .rows(config)
    .filter(({ range, always }) => contains(range, target) && (always || !contains(address, target)))
    .sort((a, b) => lengthOf(b.range) - lengthOf(a.range));
  return entry && (entry.mac ?? ownMac);
}
