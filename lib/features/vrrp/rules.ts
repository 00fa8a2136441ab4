import type { Config } from "@/lib/config/config";
import { adjustment, group, invariant, rule, watchedRule } from "@/lib/config/feature";
import { esrpVlans, runningEsrp } from "../esrp/config";
import { sonetFault } from "../failover/sonet";
import { rateShapers } from "../qos/config";
import { vlans } from "../vlans/config";
import { MAX_VRIDS, virtualRouters, vrrp, vrrpVlans, type VirtualRouter } from "./config";

function addressFault(router: VirtualRouter, config: Config): string | undefined {
  if (router.addresses.length === 0) return "A virtual router needs an address.";
  for (const other of virtualRouters.rows(config)) {
    const isSibling = other.vlan === router.vlan && other.vrid !== router.vrid;
    const taken = isSibling && other.addresses.find((each) => router.addresses.includes(each));
    if (taken) return `${taken} already belongs to VRID ${other.vrid} of VLAN ${other.vlan}. Use another address.`;
  }
  return undefined;
}

function vridFault(_router: VirtualRouter, config: Config): string | undefined {
  const ids = new Set(virtualRouters.rows(config).map((row) => row.vrid));
  if (ids.size <= MAX_VRIDS) return undefined;
  return `A switch can use ${MAX_VRIDS} different VRIDs at most. Use one of them again: it may repeat on other VLANs.`;
}

export const vrrpRules = group(
  rule(virtualRouters, addressFault, "addresses"),
  rule(virtualRouters, vridFault, "vrid"),
  watchedRule(virtualRouters, [vlans], ({ vlan }, config) => sonetFault(config, vlan, "VRRP")),
  invariant([vrrp, esrpVlans], (config) => {
    const [esrp] = vrrp.get(config).enabled ? runningEsrp(config) : [];
    return esrp && `A switch cannot run both VRRP and ESRP (on VLAN ${esrp.vlan}). Disable the other first.`;
  }),
  watchedRule(rateShapers, [vrrpVlans, virtualRouters], ({ vlan }, config) => {
    const hasVrrp = vrrpVlans.find(config, vlan) ?? virtualRouters.rows(config).find((row) => row.vlan === vlan);
    return hasVrrp && `VLAN ${vlan} cannot have both VRRP and ingress rate shaping. Remove the other first.`;
  }),
  // In a form, a new virtual router brings its VLAN into VRRP.
  adjustment(virtualRouters, (tx, before, after) => {
    if (after && !before) tx.put(vrrpVlans, { vlan: after.vlan });
  }),
);
