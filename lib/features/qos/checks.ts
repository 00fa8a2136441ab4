import { quote } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { describePorts, formatPorts, sortPorts, type Port } from "@/lib/values/ports";
import { ipInterfaces } from "../ip/config";
import { ports } from "../ports/config";
import { vlans } from "../vlans/config";
import { diffservProfiles, portQos, portQueues, PROFILES, qosProfiles, rateShapers } from "./config";
import { MAX_RESERVED, queueOf } from "./queues";

const sum = (numbers: readonly number[]) => numbers.reduce((total, each) => total + each, 0);
const reservedOn = (config: Config, port: Port) => sum(PROFILES.map((each) => queueOf(config, each, port).minbw));

function overbooking(config: Config): Finding[] {
  const profiles = qosProfiles.rows(config);
  const [bandwidth, buffer] = [sum(profiles.map(({ minbw }) => minbw)), sum(profiles.map(({ minbuf }) => minbuf))];
  const own = sortPorts(portQueues.rows(config).map(({ port }) => port));
  const full = own.filter((port) => reservedOn(config, port) > MAX_RESERVED);
  const reason = `Above ${MAX_RESERVED}%, a low-priority queue may never send on a busy link. Lower some minimums.`;
  const found: Finding[] = [];
  if (bandwidth > MAX_RESERVED) {
    found.push({ severity: "medium", title: `QoS profiles reserve ${bandwidth}% of each port`, reason });
  } else if (full.length > 0) {
    found.push({ severity: "medium", title: `Queues reserve too much of ${describePorts(full)}`, reason });
  }
  if (buffer > 100) {
    const title = `QoS profiles reserve ${buffer}% of the buffer`;
    found.push({ severity: "medium", title, reason: "They cannot all have it. Bring the total down to 100%." });
  }
  return found;
}

function halfDuplex(config: Config): Finding[] {
  const half = ports.rows(config).filter(({ port, duplex }) => duplex === "half" && reservedOn(config, port) > 0);
  if (half.length === 0) return [];
  const title = `Bandwidth is reserved on half-duplex ${describePorts(half.map(({ port }) => port))}`;
  return [{ severity: "low", title, reason: "Collisions can break the guarantee. Use full duplex." }];
}

function idleMarking(config: Config): Finding[] {
  const unmarked = portQos
    .rows(config)
    .filter((row) => row.diffservReplacement && !row.dot1pReplacement)
    .map(({ port }) => port);
  const mapped = sortPorts(diffservProfiles.rows(config).map(({ port }) => port));
  const unread = mapped.filter((port) => !portQos.get(config, port).diffservExamination);
  const found: Finding[] = [];
  if (unmarked.length > 0) {
    found.push({
      severity: "medium",
      title: `DiffServ replacement does nothing on ${describePorts(unmarked)}`,
      reason: "It works only together with 802.1p replacement.",
      fix: unmarked.map((port) => `enable dot1p replacement ports ${port}`),
    });
  }
  if (unread.length > 0) {
    found.push({
      severity: "low",
      title: `Code points are mapped but not examined on ports ${formatPorts(unread)}`,
      reason: "The mapping is used only where DiffServ examination is enabled.",
      fix: unread.map((port) => `enable diffserv examination ports ${port}`),
    });
  }
  return found;
}

function idleShaping(config: Config): Finding[] {
  return rateShapers
    .rows(config)
    .filter(({ vlan }) => !ipInterfaces.get(config, vlan).forwarding)
    .map(({ vlan }) => ({
      severity: "medium",
      title: `VLAN ${vlan} is rate-shaped but does not forward IP`,
      reason: "Layer 2 rate shaping needs an address and IP forwarding on the VLAN, set before its loopback port.",
      fix: vlans.get(config, vlan).address ? [`enable ipforwarding vlan ${quote(vlan)}`] : undefined,
    }));
}

export const qosChecks = check((config) =>
  [overbooking, halfDuplex, idleMarking, idleShaping].flatMap((find) => find(config)),
);
