import type { Config } from "@/lib/config/config";
import { addressRangeOf, aggregationOptions, secondariesByVlan, subVlansOf, superVlanOf } from "./config";

/** What `show vlan` adds for a VLAN that takes part in aggregation. */
export function aggregationLines(config: Config, vlan: string): string[] {
  const [superVlan, members, range] = [
    superVlanOf(config, vlan),
    subVlansOf(config, vlan),
    addressRangeOf(config, vlan),
  ];
  const secondaries = secondariesByVlan.find(config, vlan).map(({ address }) => address);
  const isolation = aggregationOptions.get(config, vlan).proxyArp ? "" : " (isolated)";
  return [
    ...(secondaries.length > 0 ? [`     Secondary IP:\t${secondaries.sort().join(" ")}`] : []),
    ...(members.length > 0 ? [`     Sub-VLANs:\t${members.join(" ")}${isolation}`] : []),
    ...(superVlan ? [`     Super-VLAN:\t${superVlan}`] : []),
    ...(range ? [`     Address range:\t${range.start} - ${range.end}`] : []),
  ];
}
