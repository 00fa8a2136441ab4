import { quote } from "@/lib/cli/tokens";
import type { Config } from "@/lib/config/config";
import { check, type Finding } from "@/lib/config/feature";
import { contains, subnetOf } from "@/lib/values/ip";
import { snoops } from "../igmp/config";
import { ipInterfaces } from "../ip/config";
import { vlans } from "../vlans/config";
import { isOwner, virtualRouters, vrrp, vrrpVlans, type VirtualRouter } from "./config";

function routerRisks(config: Config, router: VirtualRouter): Finding[] {
  const { vlan, vrid, role, addresses } = router;
  const subject = `Virtual router ${vrid} of VLAN ${vlan}`;
  const { address } = vlans.get(config, vlan);
  if (address === null)
    return [{ severity: "high", title: `${subject} cannot run`, reason: "The VLAN has no IP address. Give it one." }];
  const findings: Finding[] = [];
  if (!vrrpVlans.find(config, vlan)) {
    const fix = [`configure vrrp add vlan ${quote(vlan)}`];
    findings.push({ severity: "high", title: `${subject} does not run`, reason: "Its VLAN is not in VRRP.", fix });
  }
  for (const stray of addresses.filter((each) => !contains(address, each))) {
    const reason = `Hosts can use only a gateway in their own subnet, ${subnetOf(address)}. Change the address.`;
    findings.push({ severity: "high", title: `${subject} has ${stray}, outside its subnet`, reason });
  }
  if ((role === "master") !== isOwner(config, router)) {
    findings.push({
      severity: "medium",
      title: `${subject} is set up as ${role}, but ${role === "master" ? "does not own" : "owns"} its address`,
      reason: "The election goes by who has the virtual address as its own. Change the role or the address.",
    });
  }
  return findings;
}

function vlanRisks(config: Config, name: string): Finding[] {
  const vlan = vlans.get(config, name);
  const findings: Finding[] = [];
  if (!snoops(config, name)) {
    const title = `IGMP snooping is off in VRRP VLAN ${name}`;
    findings.push({ severity: "high", title, reason: "VRRP does not work correctly without it. Turn it back on." });
  }
  if (vlan.address === null || ipInterfaces.get(config, name).forwarding) return findings;
  const reason = "As master, this switch would take the hosts' packets and drop them.";
  const fix = [`enable ipforwarding vlan ${quote(name)}`];
  return [...findings, { severity: "high", title: `VRRP VLAN ${name} does not forward IP`, reason, fix }];
}

export const vrrpChecks = check((config) =>
  vrrp.get(config).enabled
    ? [
        ...virtualRouters.rows(config).flatMap((router) => routerRisks(config, router)),
        ...vrrpVlans.rows(config).flatMap(({ vlan }) => vlanRisks(config, vlan)),
      ]
    : [],
);
