import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { moduleRouting } from "../ip/lpm";
import { ANY_PROTOCOL, protocols } from "../protocols/config";
import { vlans } from "../vlans/config";
import { FILTER_ENTRIES, ipxByNetId, ipxInterfaces, ipxStaticRoutes, type IpxInterface } from "./config";

function filterTakesFrames(config: Config, { vlan, encapsulation }: IpxInterface): boolean {
  const { protocol } = vlans.get(config, vlan);
  if (protocol === ANY_PROTOCOL) return true;
  const entry = FILTER_ENTRIES[encapsulation];
  return protocol !== null && entry !== null && protocols.get(config, protocol).entries.includes(entry);
}

function* risks(config: Config): Generator<Finding> {
  if (ipxInterfaces.size(config) > 0 && moduleRouting.get(config).accounting) {
    yield {
      severity: "high",
      title: "IPX is configured while accounting is on",
      reason: "IPX routing is not supported with destination-sensitive accounting. Give up one of them.",
    };
  }
  for (const { vlan, encapsulation } of ipxInterfaces.rows(config).filter((row) => !filterTakesFrames(config, row))) {
    yield {
      severity: "medium",
      title: `The protocol filter of VLAN ${vlan} does not take its ${encapsulation} frames`,
      reason: "Untagged IPX frames never reach the VLAN. Change the filter or the encapsulation so that they match.",
    };
  }
  for (const { destination, nextNet } of ipxStaticRoutes.rows(config)) {
    if (ipxByNetId.find(config, nextNet).length > 0) continue;
    yield {
      severity: "medium",
      title: `The IPX route to ${destination} has its next hop on no VLAN`,
      reason: `It is not used until a VLAN has NetID ${nextNet}.`,
    };
  }
}

export const ipxChecks = check((config) => [...risks(config)]);
