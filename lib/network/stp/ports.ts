import type { Config } from "@/lib/config/config";
import { framing } from "@/lib/features/ports/config";
import { bridgesOf, type Bridge as Domain, type BridgePort } from "@/lib/features/stp/bridge";
import { carrierOf, stpds, vlanStp } from "@/lib/features/stp/config";
import { vlans } from "@/lib/features/vlans/config";
import { Fabric, type Bridge, type Gate } from "../bridging/fabric";
import { carries, tagsLeaving, UNTAGGED, type Tags } from "../bridging/tagging";
import type { Plant } from "../links/plant";
import { liveMembers } from "../links/sharing";
import { isLive, peerOf, type Device, type SwitchEnd } from "../links/wire";
import { memo } from "../memo";

/** One enabled domain on one switch. */
export interface Instance {
  readonly device: Device;
  readonly domain: Domain;
  /** Those with a link to another switch. */
  readonly ports: StpPort[];
}

export interface StpPort {
  readonly instance: Instance;
  readonly settings: BridgePort;
  readonly ends: readonly SwitchEnd[];
  /** The ports whose BPDUs reach this one. */
  readonly hears: Set<StpPort>;
}

const lastDomains = new WeakMap<Config, { readonly links: string; readonly domains: Domain[] }>();

/** Remembered, since a preview leaves nearly every switch as it was. */
function domainsOf({ config, mac, ends }: Device): Domain[] {
  if (!stpds.rows(config).some((domain) => domain.enabled)) return [];
  const speeds = new Map([...ends.values()].filter(isLive).map(({ logical, wire }) => [logical, wire.speed]));
  const links = `${mac} ${[...speeds].join()}`;
  const last = lastDomains.get(config);
  if (last?.links === links) return last.domains;
  const domains = bridgesOf(config, mac, (port) => speeds.get(port)).filter((domain) => domain.enabled);
  lastDomains.set(config, { links, domains });
  return domains;
}

/** Ports understand each other's BPDUs when this is the same. */
function dialectOf({ settings, instance }: StpPort): string {
  return settings.encapsulation === "dot1d" ? "dot1d" : `${settings.encapsulation} ${instance.domain.tag}`;
}

function bpduTags({ settings, instance: { device, domain } }: StpPort): Tags {
  if (settings.encapsulation === "dot1d") return UNTAGGED;
  const id = domain.tag ?? vlans.get(device.config, settings.vlans[0]).tag;
  return id === null ? UNTAGGED : [{ ethertype: framing.get(device.config).ethertype, id }];
}

/** Follows a port's BPDUs to the ports that take them. A switch that does not run their domain floods them on. */
function announce(sender: StpPort, portsAt: ReadonlyMap<SwitchEnd, StpPort[]>, fabric: Fabric): void {
  const { settings, instance } = sender;
  const carrier = settings.encapsulation !== "dot1d" && carrierOf(instance.device.config, instance.domain);
  if (carrier && !carries(carrier, settings.port)) return;
  const dialect = dialectOf(sender);
  const flooded = new Set<Bridge>();
  const queue = sender.ends.map((out) => ({ out, tags: bpduTags(sender) }));
  for (const { out, tags } of queue) {
    const end = peerOf(out);
    if (!end.device || end.idle) continue;
    const listener = portsAt.get(end)?.find((port) => dialectOf(port) === dialect);
    const bridge = fabric.receive(end, tags);
    const arrivesIn = typeof bridge === "string" ? (listener?.settings.vlans ?? []) : [bridge.vlan.name];
    const isTunnelled = arrivesIn.every((vlan) => vlanStp.get(end.device.config, vlan).ignoreBpdu);
    if (listener && !isTunnelled) {
      if (listener !== sender) listener.hears.add(sender);
    } else if (typeof bridge !== "string" && !flooded.has(bridge)) {
      flooded.add(bridge);
      for (const next of end.device.ends.values()) {
        if (next.logical === end.logical || fabric.sendFault(bridge, next)) continue;
        queue.push({ out: next, tags: tagsLeaving(next, bridge.vlan, bridge.inner) });
      }
    }
  }
}

/** Every running domain, with who hears whom. */
export function stpInstances(plant: Plant, gates: readonly Gate[]): Instance[] {
  const instances: Instance[] = [];
  const portsAt = new Map<SwitchEnd, StpPort[]>();
  for (const device of plant.devices.values()) {
    for (const domain of device.powered ? domainsOf(device) : []) {
      const instance: Instance = { device, domain, ports: [] };
      instances.push(instance);
      for (const settings of domain.ports) {
        const ends = liveMembers(device, settings.port).filter((end) => peerOf(end).device);
        if (ends.length === 0) continue;
        const port = { instance, settings, ends, hears: new Set<StpPort>() };
        // A port with spanning tree off takes BPDUs too, only to discard them.
        for (const end of ends) memo(portsAt, end, () => []).push(port);
        if (settings.enabled) instance.ports.push(port);
      }
    }
  }
  const unblocked = new Fabric(gates);
  for (const { ports } of instances) for (const port of ports) announce(port, portsAt, unblocked);
  return instances;
}
