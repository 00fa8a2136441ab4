import type { Config } from "@/lib/config/config";
import { check, group, invariant, ownerRule, reaction, rule, type Finding } from "@/lib/config/feature";
import { modulePorts } from "@/lib/hardware/inventory";
import type { Port, PortList } from "@/lib/values/ports";
import { apsGroups, areApsPair } from "../aps/config";
import { ipxInterfaces } from "../ipx/config";
import { hdlcTunnels, isRoutedPort, pppLinks } from "../ppp/config";
import { ANY_PROTOCOL } from "../protocols/config";
import { inventoryOf, slots } from "../slots/config";
import { posPorts, sonetPorts } from "../sonet/config";
import { defaultVlan, portsOf, vlans, vlansOnPort, type Vlan } from "../vlans/config";
import { addPorts } from "../vlans/membership";

/** On an OC-3 module, port 2 shares its way to the backplane with port 1, and port 4 with port 3. */
function firstOfPair(config: Config, port: Port): Port | undefined {
  const [slot, number] = port.split(":").map(Number);
  if (inventoryOf(config).kinds.get(port) === "oc12" || number === undefined || number % 2 === 1) return undefined;
  return `${slot}:${number - 1}`;
}

function membersOf(vlan: Vlan, config: Config): PortList {
  if (sonetPorts.of(config).length === 0) return [];
  return portsOf(vlan).filter((port) => sonetPorts.has(config, port));
}

function pairFault(vlan: Vlan, members: PortList, config: Config): string | undefined {
  for (const port of members) {
    const first = firstOfPair(config, port);
    if (!first || !members.includes(first) || areApsPair(config, first, port)) continue;
    const exception = posPorts.has(config, port) ? ", unless they are the lines of one APS group" : "";
    return `Ports ${first} and ${port} are a pair, and cannot both be in VLAN ${vlan.name}${exception}. Keep one of them out.`;
  }
  return undefined;
}

const companionOf = (vlan: Vlan, port: Port, config: Config) =>
  portsOf(vlan).find((other) => other !== port && !areApsPair(config, port, other));

function routedFault(vlan: Vlan, members: PortList, config: Config): string | undefined {
  for (const port of members) {
    if (!isRoutedPort(config, port)) continue;
    const other = vlansOnPort(config, port).find(({ name }) => name !== vlan.name);
    if (other) return `Port ${port} cannot run IPCP in two VLANs, ${other.name} and ${vlan.name}. Keep it in one.`;
    // The guide turns IPCP on while a new port is still in Default, and moves the port afterwards.
    const companion = vlan.builtIn === null && companionOf(vlan, port, config);
    if (companion)
      return `Port ${port} cannot run IPCP while it shares VLAN ${vlan.name} with ${companion}. Give it a VLAN of its own.`;
  }
  return undefined;
}

function sharingFault(vlan: Vlan, config: Config): string | undefined {
  const members = membersOf(vlan, config);
  return pairFault(vlan, members, config) ?? routedFault(vlan, members, config);
}

function protocolFault(vlan: Vlan, config: Config): string | undefined {
  const [port] = vlan.protocol === ANY_PROTOCOL || vlan.protocol === null ? [] : membersOf(vlan, config);
  return (
    port &&
    `PoS and ATM ports cannot be in a protocol-based VLAN. Keep ${port} out of ${vlan.name}, or use protocol any.`
  );
}

function ipxFault({ vlan }: { vlan: string }, config: Config): string | undefined {
  const routed = membersOf(vlans.get(config, vlan), config).find((port) => isRoutedPort(config, port));
  return routed && `VLAN ${vlan} cannot route IPX while port ${routed} runs IPCP, which carries only IP. Use BCP.`;
}

function crowdedPorts(config: Config): Finding[] {
  return posPorts.of(config).flatMap((port) => {
    const purpose = isRoutedPort(config, port) ? "runs IPCP" : hdlcTunnels.find(config, port) && "tunnels HDLC";
    const vlan = purpose && vlansOnPort(config, port).find((each) => companionOf(each, port, config));
    if (!vlan) return [];
    return {
      severity: "high",
      title: `Port ${port} ${purpose}, but shares VLAN ${vlan.name}`,
      reason: "It carries nothing until it has a VLAN of its own.",
    };
  });
}

export const sonetMembership = group(
  reaction(slots, (tx, _before, after) => {
    const ports = after ? modulePorts(after).filter((port) => sonetPorts.has(tx, port) && !firstOfPair(tx, port)) : [];
    const { name, protocol } = defaultVlan(tx);
    if (ports.length > 0 && protocol === ANY_PROTOCOL) addPorts(tx, name, ports, false);
  }),
  // IPCP has no tags, so `tagged` means nothing there and must not call for one.
  reaction(vlans, (tx, _before, after) => {
    if (after?.tag !== null) return;
    const routed = after.tagged.filter((port) => posPorts.has(tx, port) && isRoutedPort(tx, port));
    if (routed.length > 0) addPorts(tx, after.name, routed, false);
  }),
  rule(vlans, sharingFault, "untagged"),
  rule(vlans, protocolFault, "protocol"),
  invariant([apsGroups, pppLinks], (config) => {
    const used = new Set(posPorts.of(config).flatMap((port) => vlansOnPort(config, port)));
    return [...used].map((vlan) => sharingFault(vlan, config)).find(Boolean);
  }),
  ownerRule(ipxInterfaces, [vlans], ipxFault),
  invariant([pppLinks], (config) =>
    ipxInterfaces
      .rows(config)
      .map((row) => ipxFault(row, config))
      .find(Boolean),
  ),
  check(crowdedPorts),
);
