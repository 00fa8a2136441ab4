import { sameFields, sameRow, type Config } from "@/lib/config/config";
import { group, invariant, reaction, rule, watchedRule } from "@/lib/config/feature";
import { slotOf } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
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
    ({ helloTime, failTime }) =>
      failTime <= helloTime &&
      `The fail time, ${failTime}, must be longer than the hello time, ${helloTime}. Raise the fail time, or lower the hello time.`,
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
    const domain = domainsByControl.find(tx, before.name).find((each) => isRunning(tx, each));
    if (domain && !sameFields(before, after, FROZEN))
      refuse(`VLAN ${before.name} is the control VLAN of ${domain.name}, which is running. Disable that domain first.`);
  }),
);
