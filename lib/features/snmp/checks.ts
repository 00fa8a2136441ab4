import type { Config } from "@/lib/config/config";
import type { Finding } from "@/lib/config/feature";
import { addressOf } from "@/lib/values/ip";
import { vlans } from "../vlans/config";
import { mayKnowCommunity } from "./agent";
import { communityDeletion } from "./communities";
import { communities, FACTORY_COMMUNITIES, snmp, trapReceivers, type Community, type TrapReceiver } from "./config";

function wellKnown(config: Config, row: Community): Finding {
  const writes = row.access === "readwrite";
  const carriesTraps = trapReceivers.rows(config).some(({ community }) => community === row.community);
  return {
    severity: writes ? "high" : "medium",
    title: `The default SNMP community "${row.community}" can ${writes ? "change" : "read"} the switch`,
    reason: "It is the first string that anyone tries. Replace it with one of your own, or delete it.",
    fix: carriesTraps ? undefined : [communityDeletion(row)],
    confidential: true,
  };
}

export function communityRisks(config: Config): Finding[] {
  if (!snmp.get(config).access) return [];
  return communities
    .rows(config)
    .filter(({ community, encrypted }) => !encrypted && Object.values(FACTORY_COMMUNITIES).includes(community))
    .map((row) => wellKnown(config, row));
}

function receiverRisks(config: Config, receiver: TrapReceiver): Finding[] {
  const { address, source } = receiver;
  const findings: Finding[] = [];
  if (!mayKnowCommunity(config, receiver)) {
    findings.push({
      severity: "medium",
      title: `Trap receiver ${address} gets no traps`,
      reason: "Its community string is not one of the switch's. Add the string as a community, or change it.",
      confidential: true,
    });
  }
  if (source !== null && !vlans.rows(config).some((vlan) => vlan.address && addressOf(vlan.address) === source)) {
    findings.push({
      severity: "medium",
      title: `Traps to ${address} are sent from ${source}, which no VLAN has`,
      reason: "Give one of the switch's own addresses, or none.",
      confidential: true,
    });
  }
  return findings;
}

export function trapRisks(config: Config): Finding[] {
  const receivers = trapReceivers.rows(config);
  if (receivers.length === 0 || snmp.get(config).traps) return receivers.flatMap((row) => receiverRisks(config, row));
  const reason = "The trap receivers are told of nothing.";
  return [{ severity: "low", title: "SNMP traps are off", reason, fix: ["enable snmp traps"] }];
}
