import { quote } from "@/lib/cli/tokens";
import { command, maybe } from "@/lib/config/command";
import { group } from "@/lib/config/feature";
import { planner, type Change, type Planning } from "@/lib/config/planning";
import { sortScalars } from "@/lib/config/references";
import { refuse } from "@/lib/values/problem";
import { unicastAddress } from "../ip/config";
import { vlans } from "../vlans/config";
import { role, virtualRouters, vrid, type VirtualRouter } from "./config";

function removeGone(plan: Planning, changes: readonly Change<VirtualRouter>[]): void {
  for (const { from, to } of changes) {
    if (from && !to) plan.run(`configure vrrp vlan ${quote(from.vlan)} delete vrid ${from.vrid}`);
  }
}

export const routerCommands = group(
  command("configure vrrp vlan <vlan> add <role> vrid <vrid> <address>", {
    help: "Adds a virtual router, or a further address to one.",
    args: { vlan: vlans.ref, role, vrid, address: unicastAddress },
    run({ config }, { address, ...given }) {
      const existing = virtualRouters.find(config, given);
      if (existing && existing.role !== given.role)
        refuse(
          `VLAN ${given.vlan} already has VRID ${given.vrid}, as ${existing.role}. Delete it, or use another VRID.`,
        );
      const addresses = sortScalars([...(existing?.addresses ?? []), address]);
      config.put(virtualRouters, { ...existing, ...given, addresses });
    },
  }),
  command("configure vrrp vlan <vlan> delete vrid [<vrid> | all]", {
    help: "Removes one of a VLAN's virtual routers, or all of them.",
    args: { vlan: vlans.ref, vrid: maybe(vrid) },
    run({ config }, { vlan, vrid: id }) {
      const all = virtualRouters.rows(config).filter((row) => row.vlan === vlan);
      for (const key of id === undefined ? all : [{ vlan, vrid: id }]) config.remove(virtualRouters, key);
    },
  }),
  planner(virtualRouters, {
    rebuilds: (from, to) => from.role !== to.role || from.addresses.some((each) => !to.addresses.includes(each)),
    delete: removeGone,
    remove: removeGone,
    build(plan, changes) {
      for (const { from, to } of changes) {
        if (!to) continue;
        for (const address of to.addresses.filter((each) => !from?.addresses.includes(each)))
          plan.run(`configure vrrp vlan ${quote(to.vlan)} add ${to.role} vrid ${to.vrid} ${address}`);
      }
    },
  }),
);
