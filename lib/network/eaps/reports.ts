import { eapsRings } from "@/lib/features/eaps/state";
import { series } from "@/lib/values/wording";
import type { Check, NetworkFinding } from "../checks/check";
import type { LogLine } from "../events";
import type { Network } from "../network";
import { source } from "../readings/source";
import type { Impact } from "../reports/impact";
import type { RingNode } from "./rings";

export const ringSources = [
  source(eapsRings, ({ network, device }) => {
    const nodes = network.rings.get(device) ?? [];
    return Object.fromEntries(
      nodes.map(({ domain, complete, masters }) => [domain.name, { complete, master: masters[0]?.device.mac ?? null }]),
    );
  }),
];

const nodesIn = ({ rings }: Network) => [...rings.values()].flat();

/** The masters whose ring has broken or healed. */
function turned(before: Network, after: Network): RingNode[] {
  const keyOf = ({ device, domain }: RingNode) => `${device.name}/${domain.name}`;
  const wasComplete = new Set(nodesIn(before).flatMap((node) => (node.complete ? [keyOf(node)] : [])));
  return nodesIn(after).filter((node) => node.complete !== wasComplete.has(keyOf(node)));
}

const consequence = ({ complete, domain }: RingNode) => `${complete ? "blocks" : "opens"} port ${domain.secondary}`;

export function ringChanges(name: string, before: Network, after: Network): LogLine[] {
  return turned(before, after)
    .filter((node) => node.device.name === name)
    .map((node) => ({
      severity: node.complete ? "notice" : "warning",
      subsystem: "EAPS",
      message: `${node.domain.name}: Ring ${node.complete ? "is complete" : "has failed"}; the master ${consequence(node)}`,
    }));
}

export function ringImpacts(before: Network, after: Network): Impact[] {
  return turned(before, after).map((node) => ({
    kind: "failover",
    severity: node.complete ? "low" : "medium",
    title: `EAPS ring ${node.domain.name} ${node.complete ? "becomes complete" : "breaks"}`,
    detail: `Its master, ${node.device.name}, ${consequence(node)}, and traffic may go the other way round.`,
  }));
}

function masterFindings({ device, domain, complete, masters }: RingNode): NetworkFinding[] {
  if (masters.length > 0) {
    const switches = [device.name, ...masters.map((other) => other.device.name)].sort();
    const title = `EAPS ring ${domain.name} has several masters: ${series(switches, "and")}`;
    const reason = "Each blocks a port, which cuts the ring apart. Make all but one of them transit nodes.";
    const isFirst = switches[0] === device.name || masters.some((other) => other.masters.length === 0);
    return isFirst ? [{ severity: "high", title, reason, switches }] : [];
  }
  if (complete) return [];
  const reason = `The health check of ${device.name} does not come back, so it has opened port ${domain.secondary}. Look for a lost link, or a ring port that is not in the control VLAN or has EDP off.`;
  return [{ severity: "medium", title: `EAPS ring ${domain.name} has failed`, reason, switches: [device.name] }];
}

export const ringChecks: Check = (network) => {
  const nodes = nodesIn(network);
  const masters = nodes.filter((node) => node.domain.mode === "master");
  // Past a break no master is heard, which the failed ring already explains.
  const isExplained = masters.some((master) => !master.complete);
  const orphans = isExplained
    ? []
    : nodes.filter((node) => node.domain.mode === "transit" && node.masters.length === 0);
  return [
    ...masters.flatMap(masterFindings),
    ...orphans.map(({ device, domain }): NetworkFinding => ({
      severity: "medium",
      title: `${device.name} hears no master in EAPS domain ${domain.name}`,
      reason: "Only a master keeps a ring from looping. Make one of its switches the master.",
      switches: [device.name],
    })),
  ];
};
