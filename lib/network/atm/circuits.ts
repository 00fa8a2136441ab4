import { atmCells, atmPorts, pvcs, pvcsByCircuit, pvcsByPort, type Pvc } from "@/lib/features/atm/config";
import { vlans, type Vlan } from "@/lib/features/vlans/config";
import { addressOf } from "@/lib/values/ip";
import { classify, UNTAGGED, type Tags } from "../bridging/tagging";
import { alarm, difference, onlyFor, type Condition } from "../lines/condition";
import { describeEnd, type SwitchEnd } from "../links/wire";

const VERBS = { l2: "bridge", ip: "route" };

/** Only lines have alarms, which spares Ethernet ports the look-up. */
const isAtm = (end: SwitchEnd) => end.alarms !== undefined && atmPorts.has(end.device.config, end.port);

export function pvcOf(end: SwitchEnd, vlan: Vlan): Pvc | undefined {
  return isAtm(end) ? pvcs.find(end.device.config, { port: end.port, vlan: vlan.name }) : undefined;
}

/** Why an ATM port cannot send a VLAN's frames. */
export function missingPvc(end: SwitchEnd, vlan: Vlan): string | undefined {
  return isAtm(end) && !pvcOf(end, vlan) ? `${describeEnd(end)} has no PVC for VLAN ${vlan.name}` : undefined;
}

/** The far end's mappings that take what is sent on a PVC, or why there are none. */
function takersOf({ circuit, encapsulation, peerAddress }: Pvc, there: SwitchEnd): Pvc[] | string {
  const { config } = there.device;
  const mapped = pvcsByCircuit.find(config, `${there.port} ${circuit}`);
  if (mapped.length === 0) return `${describeEnd(there)} has no PVC ${circuit}`;
  const takers = mapped.filter((each) => each.encapsulation === encapsulation);
  const [first] = takers;
  if (!first) return `${describeEnd(there)} does not ${VERBS[encapsulation]} on PVC ${circuit}`;
  const { address } = vlans.get(config, first.vlan);
  if (peerAddress && peerAddress !== (address && addressOf(address)))
    return `the peer address of PVC ${circuit}, ${peerAddress}, is not that of VLAN ${first.vlan} on ${there.device.name}`;
  return takers;
}

function pvcFault(pvc: Pvc, there: SwitchEnd): string | undefined {
  const takers = takersOf(pvc, there);
  return typeof takers === "string" ? takers : undefined;
}

/** The VLAN that a frame joins as it arrives on a PVC, or why it is discarded. A routed PVC carries no tags. */
export function classifyFromPvc(end: SwitchEnd, tags: Tags, sentOn: Pvc): ReturnType<typeof classify> {
  const takers = takersOf(sentOn, end);
  if (typeof takers === "string") return takers;
  if (sentOn.encapsulation === "ip") return { vlan: vlans.get(end.device.config, takers[0]?.vlan), inner: UNTAGGED };
  const taken = classify(end, tags);
  if (typeof taken === "string" || takers.some(({ vlan }) => vlan === taken.vlan.name)) return taken;
  return `${describeEnd(end)} does not have VLAN ${taken.vlan.name} on PVC ${sentOn.circuit}`;
}

const faultsFrom = (here: SwitchEnd, there: SwitchEnd) =>
  pvcsByPort.find(here.device.config, here.port).map((pvc) => pvcFault(pvc, there));

function nothingInCommon(here: SwitchEnd, there: SwitchEnd): string | undefined {
  const faults = faultsFrom(here, there);
  if (faults.length === 0) return `${describeEnd(here)} has no PVC`;
  return faults.every(Boolean) ? faults[0] : undefined;
}

const scrambling = ({ device, port }: SwitchEnd) =>
  atmCells.get(device.config, port).scrambling === "on" ? "cell scrambling" : "no cell scrambling";

export const atmConditions: Condition[] = onlyFor(
  atmPorts,
  (here, there) => alarm("PLM-P", "line", difference(here, there, scrambling)),
  (here, there) => alarm("PVC", "protocol", nothingInCommon(here, there) ?? nothingInCommon(there, here)),
  (here, there) => alarm("PVC", "warning", faultsFrom(here, there).find(Boolean)),
);
