import type { Config } from "@/lib/config/config";
import { check, feature, reaction, type Finding } from "@/lib/config/feature";
import { toggle } from "@/lib/config/setting";
import { formatPorts } from "@/lib/values/ports";
import { series } from "@/lib/values/wording";
import { fdbSettings } from "../fdb/config";
import { vlanUdpProfiles } from "../udp-relay/config";
import { vlans, type Vlan } from "../vlans/config";
import { isSecondary, multinetting, primaryOf } from "./config";

const MOST_SUBNETS = 4;
const FDB_AGING_TIME = 3000;

const namesOf = (group: readonly Vlan[]) =>
  series(
    group.map(({ name }) => name),
    "and",
  );

function groupRisks(config: Config, primary: Vlan, secondaries: readonly Vlan[]): Finding[] {
  const group = [primary, ...secondaries];
  const findings: Finding[] = [];
  for (const { name, untagged } of secondaries) {
    if (formatPorts(untagged) !== formatPorts(primary.untagged)) {
      findings.push({
        severity: "medium",
        title: `Multinetted VLANs ${primary.name} and ${name} have different ports`,
        reason: `They must have the same ones, but ${primary.name} has ${formatPorts(primary.untagged)} and ${name} has ${formatPorts(untagged)}.`,
      });
    }
    if (vlanUdpProfiles.find(config, name)) {
      findings.push({
        severity: "medium",
        title: `The UDP profile of multinetted VLAN ${name} has no effect`,
        reason: `Only the primary VLAN, ${primary.name}, can relay. Give the profile to that one.`,
      });
    }
  }
  if (group.length > MOST_SUBNETS) {
    findings.push({
      severity: "low",
      title: `${group.length} subnets share the ports of VLAN ${primary.name}`,
      reason: `No more than ${MOST_SUBNETS} are recommended. Move some to ports of their own.`,
    });
  }
  const builtIn = group.find((vlan) => vlan.builtIn === "default");
  if (builtIn) {
    findings.push({
      severity: "low",
      title: `VLAN ${builtIn.name} is multinetted`,
      reason: "The default VLAN should not be. Create another VLAN for that subnet.",
    });
  }
  return findings;
}

function multinettingRisks(config: Config): Finding[] {
  const secondaries = vlans.rows(config).filter((vlan) => vlan.untagged.length > 0 && isSecondary(config, vlan));
  if (secondaries.length === 0) return [];
  if (!multinetting.get(config).enabled) {
    return [
      {
        severity: "medium",
        title: `Multinetting is off, so no frame reaches ${namesOf(secondaries)}`,
        reason: "A VLAN whose protocol filter is empty gets traffic only through multinetting.",
        fix: ["enable multinetting"],
      },
    ];
  }
  const groups = new Map<Vlan | undefined, Vlan[]>();
  for (const vlan of secondaries) {
    const primary = primaryOf(config, vlan);
    groups.set(primary, [...(groups.get(primary) ?? []), vlan]);
  }
  return [...groups].flatMap(([primary, members]): Finding[] => {
    if (primary) return groupRisks(config, primary, members);
    const reason = "One VLAN on the same ports must have the IP protocol filter.";
    return [{ severity: "medium", title: `There is no primary VLAN for multinetted ${namesOf(members)}`, reason }];
  });
}

export const multinettingFeature = feature({
  id: "multinetting",
  title: "IP multinetting",
  tables: [multinetting],
  examples: [
    {
      model: "summit7i",
      script: `create protocol Blue
        create vlan red
        create vlan green
        configure red protocol Blue
        configure green protocol Blue
        configure red add ports 1-2
        configure green add ports 1-2`,
    },
  ],
  parts: [
    toggle(multinetting, "enabled", "multinetting", {
      help: "Routes between subnets that share the same ports. It also sets the FDB ageing time to 3,000 seconds.",
    }),
    reaction(multinetting, (tx, _before, after) => {
      if (after?.enabled) tx.update(fdbSettings, {}, { agingTime: FDB_AGING_TIME });
    }),
    check(multinettingRisks),
  ],
});
