import type { Config } from "@/lib/config/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { portSpec } from "@/lib/hardware/inventory";
import { MODELS } from "@/lib/hardware/models";
import { MODULES } from "@/lib/hardware/modules";
import { isGroup } from "@/lib/values/groups";
import { addressOf, interfaceAddressFault, parseIp } from "@/lib/values/ip";
import { isMulticastMac } from "@/lib/values/mac";
import { formatPorts } from "@/lib/values/ports";
import { Problem, refuse } from "@/lib/values/problem";
import { BY_DHCP } from "./dhcp/pools";
import { EMPTY_LAB, placeOf, takenPlaces, type Host, type Lab } from "./lab";

export type Configs = Pick<ReadonlyMap<string, Config>, "get">;

function configOf(configs: Configs, entry: string, field: string, switchName: string): Config {
  return (
    configs.get(switchName) ??
    refuse(`${entry}: There is no switch "${switchName}". Add it, or check the spelling.`, field)
  );
}

/** What is wrong with each of a host's addresses. */
function hostFaults({ ip, gateway, mac, dhcpPools = [] }: Host) {
  const isClient = ip === BY_DHCP;
  return {
    ip: isClient ? dhcpPools.length > 0 && "A DHCP server needs a fixed address." : interfaceAddressFault(ip),
    gateway: !isClient && gateway === addressOf(ip) && "It cannot be its own gateway.",
    mac: mac && isMulticastMac(mac) && `${mac} is a multicast address. Use a unicast one.`,
  };
}

/** Why a flow cannot go to this, which names no host. */
function destinationFault(to: string): string | undefined {
  if (!/^[\d.]+$/.test(to)) return `There is no host "${to}". Add it, check the spelling, or give an IP address.`;
  const ip = parseIp(to);
  return ip instanceof Problem ? ip.message : interfaceAddressFault(`${ip}/32`);
}

/** `known` are places that need not exist any more. */
function checkCablesAndHosts(lab: Lab, configs: Configs, known: ReadonlySet<string>): void {
  const users = new Map<string, string>();

  function plug(entry: string, field: string, at: string) {
    const { switch: switchName, port } = placeOf(at);
    const inventory = inventoryOf(configOf(configs, entry, field, switchName));
    if (!inventory.has(port) && !known.has(at)) {
      const ports =
        inventory.data.length > 0 ? `It has ports ${formatPorts(inventory.data)}.` : "Configure a slot first.";
      refuse(`${entry}: ${switchName} has no port ${port}. ${ports}`, field);
    }
    if (users.has(at))
      refuse(`${entry}: Port ${at} is already taken. ${users.get(at)} uses it; choose a free port.`, field);
    users.set(at, entry);
    return portSpec(inventory, port);
  }

  lab.cables.forEach(({ from, to }, index) => {
    const entry = `Cable ${index + 1} (${from} to ${to})`;
    plug(entry, `cables[${index}].from`, from);
    plug(entry, `cables[${index}].to`, to);
  });

  const hostNames = new Set<string>();
  for (const [index, host] of lab.hosts.entries()) {
    const [entry, path] = [`Host ${host.name}`, `hosts[${index}]`];
    if (hostNames.has(host.name)) refuse(`${entry}: Another host has this name. Choose another.`, `${path}.name`);
    hostNames.add(host.name);
    if (!plug(entry, `${path}.at`, host.at).ethernet)
      refuse(`${entry}: ${host.at} is a WAN port. A host needs an Ethernet port.`, `${path}.at`);
    for (const [field, fault] of Object.entries(hostFaults(host)))
      if (fault) refuse(`${entry}: ${fault}`, `${path}.${field}`);
  }
}

function checkFlows(lab: Lab): void {
  const hostNames = new Set(lab.hosts.map((host) => host.name));
  lab.flows.forEach(({ from, to, protocol }, index) => {
    const entry = `Flow ${index + 1} (${from} to ${to})`;
    if (hostNames.has(from) && !hostNames.has(to) && isGroup(to)) {
      if (protocol === "udp") return;
      refuse(`${entry}: Only UDP can be sent to a group. Change the protocol.`, `flows[${index}].protocol`);
    }
    if (!hostNames.has(from))
      refuse(`${entry}: There is no host "${from}". Add it, or check the spelling.`, `flows[${index}].from`);
    const field = `flows[${index}].to`;
    const fault = hostNames.has(to) ? undefined : destinationFault(to);
    if (fault) refuse(`${entry}: ${fault}`, field);
    if (from === to) refuse(`${entry}: A flow needs two different hosts.`, field);
  });
}

function checkModules(lab: Lab, configs: Configs): void {
  const filled = new Set<string>();
  for (const [index, { switch: switchName, slot, module }] of lab.modules.entries()) {
    const [entry, path] = [`Slot ${slot} of ${switchName}`, `modules[${index}]`];
    const { label, slots, family } = MODELS[configOf(configs, entry, `${path}.switch`, switchName).model];
    if (slot > slots)
      refuse(`${entry}: A ${label} has ${slots === 0 ? "no slots" : `slots 1 to ${slots}`}.`, `${path}.slot`);
    if (module && MODULES[module].family !== family)
      refuse(`${entry}: A ${module} module does not fit a ${label}.`, `${path}.module`);
    if (filled.has(entry)) refuse(`${entry}: It is listed twice. Keep one of the entries.`, `${path}.slot`);
    filled.add(entry);
  }
}

/**
 * Refuses a lab with a fault, naming the entry and its field. Ports that `accepted`, an earlier lab, already used may
 * have gone since, so that a cleared slot does not stand in the way of other edits.
 */
export function checkLab(lab: Lab, configs: Configs, accepted = EMPTY_LAB): void {
  checkCablesAndHosts(lab, configs, new Set(takenPlaces(accepted)));
  checkFlows(lab);
  lab.poweredOff.forEach((switchName, index) => configOf(configs, "Powered off", `poweredOff[${index}]`, switchName));
  checkModules(lab, configs);
}
