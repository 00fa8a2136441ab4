import { sameFields, sameRow, type Config } from "@/lib/config/config";
import { group, invariant, reaction, rule, watchedRule } from "@/lib/config/feature";
import { describePorts, slotOf, sortPorts, withoutPorts } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { vlanQos } from "../qos/config";
import { logicalPort, sharingGroups } from "../sharing/config";
import { slots } from "../slots/config";
import { portsOf, vlans } from "../vlans/config";
import {
  bridgeLinks,
  domainsByControl,
  eapsDomains,
  isRunning,
  MAX_BRIDGE_LINKS,
  ringPorts,
  type EapsDomain,
} from "./config";

const FROZEN = ["tag", "protocol", "untagged", "tagged"];

const addressFault = (vlan: string, domain: string) =>
  `VLAN ${vlan} cannot both have an IP address and be the control VLAN of ${domain}. Use a VLAN of its own for control.`;

function controlFault({ name, control, protectedVlans }: EapsDomain, config: Config): string | undefined {
  if (control === null) return undefined;
  const other = domainsByControl.find(config, control).find((domain) => domain.name !== name);
  if (other) return `VLAN ${control} is already the control VLAN of ${other.name}. Each domain needs its own.`;
  if (protectedVlans.includes(control))
    return `VLAN ${control} cannot be both the control VLAN of ${name} and protected by it. Use two VLANs.`;
  return vlans.get(config, control).address === null ? undefined : addressFault(control, name);
}

/** Two ports that are not yet the ring's pass, so that a ring can be moved one command at a time. */
function strayFault(domain: EapsDomain, config: Config): string | undefined {
  const ring = sortPorts(ringPorts(domain));
  if (domain.control === null || ring.length < 2) return undefined;
  const members = portsOf(vlans.get(config, domain.control));
  if (members.length <= ring.length) return undefined;
  const strays = describePorts(withoutPorts(members, ring));
  return `Only the ring ports of ${domain.name} can be in its control VLAN. Keep ${strays} out of ${domain.control}.`;
}

/** Giving a control VLAN the profile that it should have had is the one change that a running domain allows. */
const isFrozenProfileChange = (from: string, to: string) => from !== to && to !== "QP8";

function refuseWhileRunning(config: Config, vlan: string): void {
  const domain = domainsByControl.find(config, vlan).find((each) => isRunning(config, each));
  if (domain)
    refuse(`VLAN ${vlan} is the control VLAN of ${domain.name}, which is running. Disable that domain first.`);
}

function followerFault(domain: EapsDomain, config: Config): string | undefined {
  const follower = ringPorts(domain).find((port) => logicalPort(config, port) !== port);
  return (
    follower &&
    `Ring port ${follower} of ${domain.name} would be inside a load-sharing group. Use the group's master, port ${logicalPort(config, follower)}.`
  );
}

/** True if a plan has to stop this domain, to delete it or to change its control VLAN. */
export function mustStop(domain: EapsDomain, current: Config, target: Config): boolean {
  if (domain.control === null || !isRunning(current, domain)) return false;
  const [now, wanted] = [vlans.get(current, domain.control), vlans.find(target, domain.control)];
  if (!wanted || eapsDomains.find(target, domain.name)?.control !== domain.control) return true;
  if (isFrozenProfileChange(vlanQos.get(current, now.name).profile, vlanQos.get(target, now.name).profile)) return true;
  const losesModule = (port: string) => !sameRow(slots.find(current, slotOf(port)), slots.find(target, slotOf(port)));
  return !sameFields(now, wanted, FROZEN) || portsOf(now).some(losesModule);
}

export const eapsRules = group(
  rule(
    eapsDomains,
    ({ mode, helloTime }) => mode === "master" && helloTime === 0 && "A master needs a hello time of 1 second or more.",
    "helloTime",
  ),
  rule(
    eapsDomains,
    // Only a master uses its timers.
    ({ mode, helloTime, failTime }) =>
      mode === "master" &&
      failTime <= helloTime &&
      `A master's fail time, ${failTime}, must be longer than the hello time, ${helloTime}. Raise the fail time, or lower the hello time.`,
    "failTime",
  ),
  rule(
    eapsDomains,
    ({ primary, secondary }) =>
      primary !== null &&
      primary === secondary &&
      `Port ${primary} cannot be both the primary and the secondary port. A ring needs two.`,
    "secondary",
  ),
  rule(eapsDomains, controlFault, "control"),
  rule(
    vlans,
    ({ name, address }, config) => {
      const [domain] = address !== null && eapsDomains.size(config) > 0 ? domainsByControl.find(config, name) : [];
      return domain && addressFault(name, domain.name);
    },
    "address",
  ),
  watchedRule(eapsDomains, [vlans], strayFault),
  watchedRule(eapsDomains, [sharingGroups], followerFault),
  invariant(
    [eapsDomains],
    (config) =>
      bridgeLinks(config) > MAX_BRIDGE_LINKS &&
      `The EAPS domains can hold ${MAX_BRIDGE_LINKS} VLANs in all. Take some out first.`,
  ),
  reaction(eapsDomains, (tx, before, after) => {
    if (!before || !isRunning(tx, before) || after?.enabled === false || before.control === after?.control) return;
    refuse(
      `EAPS domain ${before.name} is running. Disable it before ${after ? "changing its control VLAN" : "deleting it"}.`,
    );
  }),
  reaction(vlans, (tx, before, after) => {
    if (!before || !after || eapsDomains.size(tx) === 0) return;
    if (!sameFields(before, after, FROZEN)) refuseWhileRunning(tx, before.name);
  }),
  reaction(vlanQos, (tx, before, after) => {
    if (before && after && isFrozenProfileChange(before.profile, after.profile)) refuseWhileRunning(tx, after.vlan);
  }),
);
