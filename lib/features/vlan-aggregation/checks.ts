import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { contains, ipToNumber, subnetOf } from "@/lib/values/ip";
import { vlans } from "../vlans/config";
import { addressRangeOf, subVlans, subVlansOf } from "./config";

function superVlanRisks(config: Config, name: string): Finding[] {
  const { address, untagged } = vlans.get(config, name);
  const findings: Finding[] = [];
  if (address === null) {
    findings.push({
      severity: "medium",
      title: `Super-VLAN ${name} has no IP address`,
      reason: "Hosts in its sub-VLANs use that address as their router. Give it one.",
    });
  }
  // ESRP needs ports on a super-VLAN, but those are tagged.
  if (untagged.length > 0) {
    findings.push({
      severity: "low",
      title: `Super-VLAN ${name} has untagged ports`,
      reason: "A super-VLAN has ports only to run ESRP. Move hosts to a sub-VLAN.",
    });
  }
  return findings;
}

function rangeRisks(config: Config, superVlan: string): Finding[] {
  const { address } = vlans.get(config, superVlan);
  const ranges = subVlansOf(config, superVlan)
    .flatMap((name) => {
      const range = addressRangeOf(config, name);
      return range ? [{ name, ...range }] : [];
    })
    .sort((a, b) => ipToNumber(a.start) - ipToNumber(b.start));
  const findings: Finding[] = [];
  let furthest: (typeof ranges)[number] | undefined;
  for (const range of ranges) {
    if (furthest && ipToNumber(range.start) <= ipToNumber(furthest.end)) {
      findings.push({
        severity: "medium",
        title: `The address ranges of sub-VLANs ${furthest.name} and ${range.name} overlap`,
        reason: `The switch accepts this, but ARP in ${superVlan} becomes unpredictable. Change one range.`,
      });
    }
    if (!furthest || ipToNumber(range.end) > ipToNumber(furthest.end)) furthest = range;
    if (address && !(contains(address, range.start) && contains(address, range.end))) {
      findings.push({
        severity: "medium",
        title: `The address range of sub-VLAN ${range.name} goes outside ${subnetOf(address)}`,
        reason: `Only hosts in the subnet of ${superVlan} can use it as their router. Change the range.`,
      });
    }
  }
  return findings;
}

export function aggregationRisks(config: Config): Finding[] {
  const superVlans = new Set(subVlans.rows(config).map(({ superVlan }) => superVlan));
  return [...superVlans].flatMap((name) => [...superVlanRisks(config, name), ...rangeRisks(config, name)]);
}
