import type { Config } from "@/lib/config/config";
import { check, group, invariant, rule, type Finding } from "@/lib/config/feature";
import { slotOf, type Port, type PortList } from "@/lib/values/ports";
import { capitalise } from "@/lib/values/wording";
import { multilinkOf, multilinkPpp, multilinks, multilinkVmans } from "../multilink/config";
import { pppLinks } from "../ppp/config";
import { portsOf, vlans, vlansOnPort, type Vlan } from "../vlans/config";
import { wanPorts, wanVmans } from "../wan/config";
import { multilinksIn, multilinkVlans, vlansOfMultilink } from "./config";

/** One WAN port, or one multilink group. */
interface Link {
  readonly label: string;
  readonly ports: PortList;
  readonly isRouted: boolean;
  readonly endsTunnel: boolean;
  readonly vlans: readonly string[];
}

const portLink = (config: Config, port: Port): Link => ({
  label: `port ${port}`,
  ports: [port],
  isRouted: pppLinks.get(config, port).encapsulation === "ipcp",
  endsTunnel: wanVmans.get(config, port).termination,
  vlans: vlansOnPort(config, port).map(({ name }) => name),
});

const groupLink = (config: Config, name: string): Link => ({
  label: `multilink group ${name}`,
  ports: multilinks.get(config, name).members,
  isRouted: multilinkPpp.get(config, name).encapsulation === "ipcp",
  endsTunnel: multilinkVmans.get(config, name).termination,
  vlans: vlansOfMultilink(config, name),
});

function portFault(vlan: Vlan, port: Port, config: Config): string | false {
  const owner = multilinkOf(config, port);
  if (owner)
    return `Port ${port} cannot be both in multilink group ${owner.name} and in VLAN ${vlan.name} on its own. Put the group in the VLAN instead.`;
  return vlan.untagged.includes(port) && `A T1, E1 or T3 port is always a tagged member. Add port ${port} tagged.`;
}

function linkFault(vlan: Vlan, link: Link, others: readonly Link[], ordinary: PortList): string | undefined {
  const subject = capitalise(link.label);
  if (link.isRouted) {
    const second = link.vlans.find((name) => name !== vlan.name);
    if (second) return `${subject} cannot run IPCP in two VLANs, ${second} and ${vlan.name}. Keep it in one.`;
    const companion = others[0]?.label ?? (ordinary[0] && `port ${ordinary[0]}`);
    return (
      companion &&
      `${subject} cannot run IPCP while it shares VLAN ${vlan.name} with ${companion}. Give it a VLAN of its own.`
    );
  }
  const slots = link.ports.map(slotOf);
  const rival = others.find(({ ports, isRouted }) => !isRouted && ports.some((port) => slots.includes(slotOf(port))));
  return (
    rival &&
    `VLAN ${vlan.name} can have one bridged link on a WAN module, not both ${link.label} and ${rival.label}. Keep one, or join the lines in a multilink group.`
  );
}

function vlanFault(vlan: Vlan, config: Config): string | false | undefined {
  if (wanPorts.of(config).length === 0 && multilinkVlans.size(config) === 0) return undefined;
  const groups = multilinksIn(config, vlan.name);
  if (groups[0] && (vlan.builtIn === "mgmt" || vlan.builtIn === "discover"))
    return `VLAN ${vlan.name} cannot take a multilink group. Choose another VLAN.`;
  if (groups[0] && vlan.tag === null)
    return `VLAN ${vlan.name} needs a tag to carry multilink group ${groups[0]}. Give it one first.`;
  const lines = portsOf(vlan).filter((port) => wanPorts.has(config, port));
  if (lines.length + groups.length === 0) return undefined;
  const ordinary = portsOf(vlan).filter((port) => !lines.includes(port));
  const links = [...lines.map((port) => portLink(config, port)), ...groups.map((name) => groupLink(config, name))];
  const besides = (link: Link) => links.filter((other) => other !== link);
  return [
    ...lines.map((port) => portFault(vlan, port, config)),
    ...links.map((link) => linkFault(vlan, link, besides(link), ordinary)),
  ].find(Boolean);
}

function allLinks(config: Config): Link[] {
  const single = wanPorts.of(config).filter((port) => !multilinkOf(config, port));
  return [
    ...single.map((port) => portLink(config, port)),
    ...multilinks.rows(config).map(({ name }) => groupLink(config, name)),
  ];
}

function anyFault(config: Config): string | false | undefined {
  const used = new Set([
    ...wanPorts.of(config).flatMap((port) => vlansOnPort(config, port)),
    ...multilinkVlans.rows(config).map(({ vlan }) => vlans.get(config, vlan)),
  ]);
  return [...used].map((vlan) => vlanFault(vlan, config)).find(Boolean);
}

function routedTunnelFault(config: Config): string | undefined {
  const link = allLinks(config).find(({ endsTunnel, isRouted }) => endsTunnel && isRouted);
  return link && `${capitalise(link.label)} cannot both end a vMAN and run IPCP. Use BCP.`;
}

function brokenTunnels(config: Config): Finding[] {
  return allLinks(config)
    .filter((link) => link.endsTunnel && link.vlans.length > 1)
    .map(({ label }) => ({
      severity: "high",
      title: `${capitalise(label)} ends a vMAN, but is in several VLANs`,
      reason: "A tunnel ends at a BCP link that is in that tunnel's VLAN alone.",
    }));
}

export const wanMembership = group(
  rule(vlans, vlanFault, "tagged"),
  rule(multilinkVlans, ({ vlan }, config) => vlanFault(vlans.get(config, vlan), config), "vlan"),
  invariant([multilinks, multilinkPpp, pppLinks], anyFault),
  invariant([multilinks, multilinkPpp, pppLinks, multilinkVmans, wanVmans], routedTunnelFault),
  check(brokenTunnels),
);
