import { quote } from "@/lib/cli/tokens";
import { sameFields, type Config } from "@/lib/config/config";
import { group, reaction, rule, watchedRule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import type { RowOf } from "@/lib/config/table";
import { contains, subnetOf } from "@/lib/values/ip";
import { trackedPings } from "../failover/config";
import { sonetFault } from "../failover/sonet";
import { groupOf, sharingGroups, type SharingGroup } from "../sharing/config";
import { ipxInterfaces } from "../ipx/config";
import { subVlans, superVlanOf } from "../vlan-aggregation/config";
import { vlans, vlansOnPort } from "../vlans/config";
import {
  esrpIdentity,
  esrpMembers,
  esrpPorts,
  esrpVlans,
  mastersByMember,
  MISSED_HELLOS,
  runningEsrp,
  type EsrpVlan,
} from "./config";
import { hasOriginalChipset } from "./hardware";

function vlanFault({ vlan, enabled }: EsrpVlan, config: Config): string | undefined {
  if (!enabled) return undefined;
  if (vlans.get(config, vlan).builtIn !== null)
    return `ESRP cannot run on the built-in VLAN ${vlan}. Create a VLAN for it.`;
  const superVlan = superVlanOf(config, vlan);
  if (superVlan) return `A sub-VLAN such as ${vlan} cannot run ESRP. Run it on the super-VLAN, ${superVlan}.`;
  if (esrpIdentity(config, vlan) !== null) return undefined;
  return `VLAN ${vlan} needs an IP address or an IPX NetID while it runs ESRP: that is how the switches recognise each other.`;
}

function memberFault({ master, member }: RowOf<typeof esrpMembers>, config: Config): string | undefined {
  if (master === member) return "A VLAN cannot be a member of its own domain. Choose another.";
  const builtIn = [master, member].find((name) => vlans.get(config, name).builtIn !== null);
  if (builtIn) return `The built-in VLAN ${builtIn} cannot be in an ESRP domain. Create a VLAN for it.`;
  if (esrpVlans.get(config, member).enabled)
    return `VLAN ${member} cannot both run ESRP and be a member of the domain of ${master}. Undo one of the two.`;
  const other = mastersByMember.find(config, member).find((row) => row.master !== master);
  if (other) return `VLAN ${member} is already in the domain of ${other.master}. Delete it from there first.`;
  const [above] = mastersByMember.find(config, master);
  return above && `Domains do not nest, and ${master} would be a member of ${above.master}. Use one master VLAN.`;
}

function sharedHostPortFault({ port, mode }: RowOf<typeof esrpPorts>, config: Config): string | undefined {
  if (mode !== "host") return undefined;
  const byGroup = new Map<number, string>();
  for (const { name } of vlansOnPort(config, port)) {
    const { enabled, group: id } = esrpVlans.get(config, name);
    if (!enabled) continue;
    const rival = byGroup.get(id);
    if (rival)
      return `ESRP VLANs ${rival} and ${name} share host port ${port}, so they need different groups. Give one another group first.`;
    byGroup.set(id, name);
  }
  return undefined;
}

function sharingFault({ master, members }: SharingGroup, config: Config): string | undefined {
  const model = esrpPorts.get(config, master);
  const odd = members.find((port) => !sameFields(esrpPorts.get(config, port), model, ["mode", "dontCount"]));
  return odd && `Ports ${master} and ${odd} can share a load only with the same ESRP port mode. Make them alike first.`;
}

function responderFault({ vlan, address }: RowOf<typeof trackedPings>, config: Config): string | undefined {
  if (!esrpVlans.get(config, vlan).enabled) return undefined;
  for (const each of runningEsrp(config)) {
    const own = vlans.get(config, each.vlan).address;
    if (own && contains(own, address))
      return `ESRP cannot track ${address}, inside the subnet ${subnetOf(own)} of ESRP VLAN ${each.vlan}. Track an address in an ordinary VLAN.`;
  }
  return undefined;
}

export const esrpRules = group(
  watchedRule(esrpVlans, [vlans, subVlans, ipxInterfaces], vlanFault),
  watchedRule(esrpVlans, [vlans], ({ vlan, enabled }, config) => enabled && sonetFault(config, vlan, "ESRP")),
  watchedRule(esrpMembers, [esrpVlans], memberFault),
  watchedRule(esrpPorts, [esrpVlans, vlans], sharedHostPortFault),
  watchedRule(sharingGroups, [esrpPorts], sharingFault),
  watchedRule(trackedPings, [esrpVlans, vlans], responderFault),
  rule(
    esrpPorts,
    ({ port, mode }, config) =>
      mode === "host" &&
      hasOriginalChipset(config, port) &&
      `Host attach needs the "i" chipset, which port ${port} does not have.`,
    "mode",
  ),
  rule(
    esrpVlans,
    ({ timer, neighbourTimeout }) =>
      neighbourTimeout !== null &&
      neighbourTimeout <= timer &&
      `The neighbour timeout must be longer than the hello time, ${timer}.`,
    "neighbourTimeout",
  ),
  reaction(esrpVlans, (tx, _before, after) => {
    if (after && after.neighbourTimeout === after.timer * MISSED_HELLOS)
      tx.update(esrpVlans, after, { neighbourTimeout: null });
  }),
  // A load-sharing group has one port mode.
  reaction(esrpPorts, (tx, _before, after) => {
    if (!after) return;
    const { port, mode, dontCount } = after;
    for (const member of groupOf(tx, port)?.members ?? []) tx.update(esrpPorts, member, { mode, dontCount });
  }),
  // Stopping ESRP lets a standby forward, so a plan does it only where VLANs could not otherwise swap addresses or groups.
  planner(esrpVlans, {
    everyRow: true,
    remove(plan, changes) {
      const { thorough, current, target } = plan;
      for (const { from, to } of thorough ? changes : []) {
        if (!from?.enabled || !to) continue;
        if (from.group !== to.group || esrpIdentity(current, from.vlan) !== esrpIdentity(target, to.vlan))
          plan.run(`disable esrp vlan ${quote(from.vlan)}`);
      }
    },
  }),
);
