import { integer } from "@/lib/cli/basic-types";
import { quote } from "@/lib/cli/tokens";
import { command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { adjustment, group, reaction, watchedRule } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import type { Transaction } from "@/lib/config/transaction";
import { MODELS } from "@/lib/hardware/models";
import { commonPorts, describePorts, slotOf, withoutPorts, withPorts } from "@/lib/values/ports";
import { refuse } from "@/lib/values/problem";
import { groupOf, sharingGroups } from "../sharing/config";
import { ethernetPortList, singleEthernetPort } from "../slots/port-types";
import { MAX_TAG, portsOf, vlans, vlansByTag, vlansOnPort } from "../vlans/config";
import { addPorts } from "../vlans/membership";
import { rateShapers, type RateShaper } from "./config";

const portsUsed = ({ loopback, shaped }: RateShaper) => withPorts(shaped, [loopback]);

function tagFault({ vlan, tag }: RateShaper, config: Config): string | undefined {
  const holder =
    vlansByTag.find(config, `${tag}`)[0]?.name ??
    rateShapers.rows(config).find((other) => other.vlan !== vlan && other.tag === tag)?.vlan;
  return holder && `The loopback port of ${vlan} needs a tag of its own, and ${holder} has ${tag}. Choose another.`;
}

function portFault(shaper: RateShaper, config: Config): string | undefined {
  const { vlan, loopback, shaped } = shaper;
  if (shaped.includes(loopback)) return `Port ${loopback} is the loopback port, so it cannot be rate-shaped itself.`;
  const all = portsUsed(shaper);
  const strays = withoutPorts(all, vlans.get(config, vlan).untagged);
  if (strays.length > 0) return `Rate shaping needs ${describePorts(strays)} untagged in VLAN ${vlan}.`;
  const other = vlansOnPort(config, loopback).find(({ name }) => name !== vlan);
  if (other) return `Port ${loopback} cannot both be the loopback port of ${vlan} and be in VLAN ${other.name}.`;
  const shared = all.find((port) => groupOf(config, port));
  if (shared) return `Port ${shared} cannot both share a load and be used for rate shaping.`;
  if (MODELS[config.model].family === "blackdiamond" && shaped.some((port) => slotOf(port) !== slotOf(loopback))) {
    return `On a BlackDiamond, rate-shaped ports must be on the module of their loopback port, ${loopback}.`;
  }
  return undefined;
}

function removeLoopback(tx: Transaction, { vlan, shaped }: RateShaper): void {
  if (shaped.length > 0) refuse(`Delete the rate-shaped ${describePorts(shaped)} of ${vlan} before its loopback port.`);
  tx.remove(rateShapers, vlan);
}

const shaperOf = (config: Config, vlan: string) =>
  rateShapers.find(config, vlan) ?? refuse(`VLAN ${vlan} has no loopback port. Add one with loopback-vid first.`);

export const rateShaping = group(
  command("configure vlan <vlan> add ports <loopback> loopback-vid <tag>", {
    help: "Adds the port through whose queues a VLAN's rate-shaped ports send what they take in.",
    args: { vlan: vlans.ref, loopback: singleEthernetPort, tag: integer(2, MAX_TAG) },
    run({ config }, { vlan, loopback, tag }) {
      const existing = rateShapers.find(config, vlan);
      if (existing && existing.loopback !== loopback)
        refuse(`VLAN ${vlan} already has loopback port ${existing.loopback}. Delete that port from it first.`);
      addPorts(config, vlan, [loopback], false);
      config.put(rateShapers, { ...existing, vlan, loopback, tag });
    },
  }),
  command("configure vlan <vlan> add ports <ports> {untagged} soft-rate-limit", {
    help: "Adds ports whose incoming traffic is limited by the VLAN's loopback port.",
    args: { vlan: vlans.ref, ports: ethernetPortList },
    run({ config }, { vlan, ports }) {
      const { shaped } = shaperOf(config, vlan);
      addPorts(config, vlan, ports, false);
      config.update(rateShapers, vlan, { shaped: withPorts(shaped, ports) });
    },
  }),
  command("unconfigure vlan <vlan> soft-rate-limit ports <ports>", {
    help: "Stops shaping these ports. They stay in the VLAN.",
    args: { vlan: vlans.ref, ports: ethernetPortList },
    run: ({ config }, { vlan, ports }) =>
      config.update(rateShapers, vlan, { shaped: withoutPorts(shaperOf(config, vlan).shaped, ports) }),
  }),
  command("unconfigure vlan <vlan> loopback-vid", {
    help: "Makes a VLAN's loopback port an ordinary member.",
    args: { vlan: vlans.ref },
    run: ({ config }, { vlan }) => removeLoopback(config, shaperOf(config, vlan)),
  }),
  reaction(vlans, (tx, _before, after) => {
    const shaper = after && rateShapers.size(tx) > 0 && rateShapers.find(tx, after.name);
    if (!after || !shaper) return;
    const shaped = commonPorts(shaper.shaped, portsOf(after));
    if (portsOf(after).includes(shaper.loopback) || shaped.length > 0) tx.update(rateShapers, shaper, { shaped });
    else tx.remove(rateShapers, shaper);
  }),
  // The commands add their ports to the VLAN, so a form does too.
  adjustment(rateShapers, (tx, before, after) => {
    if (!after) return;
    const added = withoutPorts(portsUsed(after), before ? portsUsed(before) : []);
    if (added.length === 0) return;
    tx.update(vlans, after.vlan, { untagged: withPorts(vlans.get(tx, after.vlan).untagged, added) });
  }),
  watchedRule(rateShapers, [vlans, sharingGroups], (shaper, config) => {
    const { vlan, loopback, shaped } = shaper;
    if (shaped.length > 0 && !portsOf(vlans.get(config, vlan)).includes(loopback)) {
      return `VLAN ${vlan} needs its loopback port, ${loopback}. Delete the rate-shaped ${describePorts(shaped)} before it.`;
    }
    return portFault(shaper, config) ?? tagFault(shaper, config);
  }),
  planner(rateShapers, {
    rebuilds: (from, to) => from.loopback !== to.loopback || from.tag !== to.tag,
    remove(plan, changes) {
      for (const { from, to } of changes) {
        if (!from) continue;
        const start = `unconfigure vlan ${quote(from.vlan)}`;
        plan.runForPorts(
          withoutPorts(from.shaped, to?.shaped ?? []),
          (list) => `${start} soft-rate-limit ports ${list}`,
        );
        if (!to) plan.run(`${start} loopback-vid`);
      }
    },
    build(plan, changes) {
      for (const { from, to } of changes) {
        if (!to) continue;
        const start = `configure vlan ${quote(to.vlan)} add ports`;
        if (!from) plan.run(`${start} ${to.loopback} loopback-vid ${to.tag}`);
        plan.runForPorts(withoutPorts(to.shaped, from?.shaped ?? []), (list) => `${start} ${list} soft-rate-limit`);
      }
    },
  }),
);
