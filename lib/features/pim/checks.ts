import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { dvmrpInterfaces, dvmrpSettings } from "../dvmrp/config";
import { idleMulticastFindings } from "../igmp/checks";
import { candidateBootstrap, candidateRendezvous, pimInterfaces, pimSettings } from "./config";

function* risks(config: Config): Generator<Finding> {
  if (!pimSettings.get(config).enabled) return;
  const names = pimInterfaces.rows(config).flatMap(({ vlan, mode }) => (mode ? [vlan] : []));
  yield* idleMulticastFindings(config, "PIM", names);
  const alsoDvmrp = (vlan: string) => dvmrpSettings.get(config).enabled && dvmrpInterfaces.get(config, vlan).enabled;
  for (const vlan of names.filter(alsoDvmrp)) {
    yield {
      severity: "medium",
      title: `VLAN ${vlan} is in both PIM and DVMRP`,
      reason: "One protocol should route a VLAN's multicast. Take it out of the other.",
    };
  }
  const candidates = [...candidateRendezvous.rows(config), ...candidateBootstrap.rows(config)];
  for (const vlan of new Set(candidates.map((row) => row.vlan).filter((name) => !names.includes(name)))) {
    yield {
      severity: "medium",
      title: `VLAN ${vlan} is a PIM candidate but does not run PIM`,
      reason: "It cannot become a rendezvous point or the bootstrap router.",
      fix: [`configure pim add vlan "${vlan}" sparse`],
    };
  }
}

export const pimChecks = check((config) => [...risks(config)]);
