import { accounts } from "@/lib/features/accounts/config";
import { matchesHash } from "@/lib/features/accounts/password";
import { hdlcTunnels, pppMonitoring, pppOf, pppPorts } from "@/lib/features/ppp/config";
import { mruOf, neededMru } from "@/lib/features/ppp/mru";
import { posFraming, posPorts } from "@/lib/features/sonet/config";
import { portsOf, vlansOnPort } from "@/lib/features/vlans/config";
import { describeEnd, type SwitchEnd, type Wire } from "../links/wire";
import { memo, once } from "../memo";
import { alarm, difference, onlyFor, type Condition } from "./condition";

export const pppAt = ({ device, port }: SwitchEnd) => pppOf(device.config, port);

/** The share of packets that arrive whole, in per cent. */
export function qualityOf({ entry }: Wire): number {
  return Math.round((1 - (entry.errorRate ?? 0)) * 10_000) / 100;
}

const checksum = ({ device, port }: SwitchEnd) => `a ${posFraming.get(device.config, port).checksum}-bit checksum`;

function tunnelAt(end: SwitchEnd): string | false {
  const { mode } = hdlcTunnels.get(end.device.config, end.port);
  return mode !== "off" && `${describeEnd(end)} tunnels HDLC, which the lab does not carry across MPLS`;
}

function mruFault(asker: SwitchEnd, peer: SwitchEnd): string | false {
  const [needed, offered] = [neededMru(asker.device.config, asker.port), mruOf(peer.device.config, peer.port)];
  return (
    offered < needed &&
    `${describeEnd(asker)} needs an MRU of ${needed} for its jumbo frames, but ${describeEnd(peer)} offers ${offered}`
  );
}

/** Hashing is slow, and the lab converges after every change. */
const verdicts = once<object, Map<string, boolean>>(() => new Map());

/** The cause leaves out names and passwords, since every operator sees it. */
function loginFault(asker: SwitchEnd, peer: SwitchEnd): string | undefined {
  if (pppAt(asker).authentication === "off") return undefined;
  const { user, password, encrypted } = pppAt(peer);
  const account = accounts.find(asker.device.config, user);
  const { name } = asker.device;
  if (account?.level !== "pppuser") return `the name that ${describeEnd(peer)} gives has no PPP account on ${name}`;
  if (encrypted) return `the PPP password of ${describeEnd(peer)} came encrypted, and must be set again to be checked`;
  const passes = memo(verdicts(account), password, () => matchesHash(password, account.hash));
  return passes ? undefined : `the PPP password that ${describeEnd(peer)} gives is rejected by ${name}`;
}

function qualityFault(end: SwitchEnd): string | false {
  const { quality } = pppMonitoring.get(end.device.config, end.port);
  const actual = qualityOf(end.wire);
  return quality !== null && actual < quality && `${describeEnd(end)} needs ${quality}% quality, but has ${actual}%`;
}

function protocolFault(end: SwitchEnd): string | false {
  const { encapsulation } = pppAt(end);
  if (encapsulation === "none") return `${describeEnd(end)} has both BCP and IPCP off`;
  const [vlan] = vlansOnPort(end.device.config, end.logical);
  if (encapsulation === "bcp") return false;
  if (!vlan?.address) return `${describeEnd(end)} runs IPCP, but is in no VLAN that has an IP address`;
  const isCrowded = portsOf(vlan).some((port) => !pppPorts.has(end.device.config, port));
  return isCrowded && `${describeEnd(end)} runs IPCP, but shares VLAN ${vlan.name} with other ports`;
}

const encapsulation = (end: SwitchEnd) => pppAt(end).encapsulation.toUpperCase();

/** In the order that PPP goes through them: the link, authentication, and then BCP or IPCP. */
export const pppConditions: Condition[] = [
  ...onlyFor(
    posPorts,
    (here, there) => alarm("LCP", "protocol", tunnelAt(here) || tunnelAt(there)),
    (here, there) => alarm("LCP", "protocol", difference(here, there, checksum)),
  ),
  ...onlyFor(pppPorts, (here, there) => alarm("AUTH", "protocol", loginFault(here, there) ?? loginFault(there, here))),
  ...onlyFor(
    pppPorts,
    (here, there) => alarm("NCP", "protocol", difference(here, there, encapsulation)),
    (here, there) => alarm("NCP", "protocol", protocolFault(here) || protocolFault(there)),
  ),
  // Ends that differ in encapsulation differ in MRU too, and the first is the one to put right.
  ...onlyFor(
    posPorts,
    (here, there) => alarm("LCP", "protocol", mruFault(here, there) || mruFault(there, here)),
    (here, there) => alarm("LQM", "protocol", qualityFault(here) || qualityFault(there)),
  ),
];
