import type { Config } from "@/lib/config/config";
import { systemMac } from "@/lib/features/identity/config";
import { ports } from "@/lib/features/ports/config";
import { logicalPort } from "@/lib/features/sharing/config";
import { inventoryOf, slots } from "@/lib/features/slots/config";
import { withWanLinks } from "@/lib/features/wan-vlans/config";
import { slotOf } from "@/lib/values/ports";
import { selectLines, type ApsSelections } from "../aps/selection";
import { placeOf, type Lab } from "../lab";
import { settleLine } from "../lines/settle";
import { negotiate } from "./negotiation";
import { holdSpares } from "./redundancy";
import { lacpFault } from "./sharing";
import { describeEnd, isShutByLoop, Wire, type Device, type SwitchEnd } from "./wire";

/** The switches and what is plugged into them, with every link settled. */
export interface Plant {
  readonly devices: ReadonlyMap<string, Device>;
  /** Between switches, in the lab's order. */
  readonly cables: readonly Wire[];
  /** By the host's name. */
  readonly hostWires: ReadonlyMap<string, Wire>;
  readonly aps: ApsSelections;
}

function hardwareFault({ device, port }: SwitchEnd): string | undefined {
  const { name, config, swapped } = device;
  if (!device.powered) return `${name} is powered off`;
  if (!inventoryOf(config).has(port)) return `${name} has no port ${port}`;
  const slot = slotOf(port);
  const inserted = swapped.get(slot);
  if (inserted === undefined) return undefined;
  if (inserted === null) return `slot ${slot} of ${name} is empty`;
  return `slot ${slot} of ${name} holds a ${inserted} but is configured for a ${slots.get(config, slot).module}`;
}

/** A disabled port keeps its link, so the far end does not notice. */
function adminFault(end: SwitchEnd): string | undefined {
  if (!ports.get(end.device.config, end.port).enabled) return `${describeEnd(end)} is disabled`;
  return isShutByLoop(end) ? `${describeEnd(end)} is shut by loopback detection` : undefined;
}

function linkFault(wire: Wire): string | undefined {
  const { near, far, entry } = wire;
  if (entry.up === false) return `the cable between ${describeEnd(near)} and ${describeEnd(far)} is pulled`;
  return hardwareFault(near) ?? (far.device && hardwareFault(far));
}

function devicesOf(lab: Lab, configs: ReadonlyMap<string, Config>): Map<string, Device> {
  const off = new Set(lab.poweredOff);
  const devices = new Map<string, Device>();
  for (const [name, committed] of configs) {
    const config = withWanLinks(committed);
    const powered = !off.has(name);
    devices.set(name, { name, config, mac: systemMac(name), powered, swapped: new Map(), ends: new Map() });
  }
  for (const { switch: name, slot, module } of lab.modules) {
    const device = devices.get(name);
    if (device && module !== (slots.find(device.config, slot)?.module ?? null)) device.swapped.set(slot, module);
  }
  return devices;
}

export function buildPlant(lab: Lab, configs: ReadonlyMap<string, Config>, earlier?: Plant): Plant {
  const devices = devicesOf(lab, configs);
  const socketAt = (at: string) => {
    const { switch: name, port } = placeOf(at);
    const device = devices.get(name);
    return device && { device, port, logical: logicalPort(device.config, port) };
  };

  const cables: Wire[] = [];
  for (const cable of lab.cables) {
    const [near, far] = [socketAt(cable.from), socketAt(cable.to)];
    if (near && far) cables.push(new Wire(cable, near, far));
  }
  const hostWires = new Map<string, Wire>();
  for (const host of lab.hosts) {
    const near = socketAt(host.at);
    if (near) hostWires.set(host.name, new Wire(host, near, { host }));
  }

  const ends: SwitchEnd[] = [];
  for (const wire of [...cables, ...hostWires.values()]) {
    wire.down = linkFault(wire);
    if (!wire.down) wire.down = wire.mismatch = negotiate(wire);
    for (const end of [wire.near, wire.far]) if (end.device) ends.push(end);
  }
  for (const end of ends) {
    end.device.ends.set(end.port, end);
    end.idle = adminFault(end);
  }
  for (const wire of cables) settleLine(wire, earlier?.devices);
  for (const end of ends) end.idle ??= lacpFault(end);
  for (const device of devices.values()) holdSpares(device, earlier?.devices.get(device.name));
  return { devices, cables, hostWires, aps: selectLines(devices, earlier?.aps) };
}
