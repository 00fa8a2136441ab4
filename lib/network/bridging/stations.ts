import { macVlanPorts, vlanForStation } from "@/lib/features/mac-vlans/config";
import { needsLogin } from "@/lib/features/netlogin/config";
import { vlans } from "@/lib/features/vlans/config";
import { hashText } from "@/lib/values/hash";
import { addressOf, type Ip, type Prefix } from "@/lib/values/ip";
import { macFrom, type Mac } from "@/lib/values/mac";
import type { Host } from "../lab";
import { describeEnd, type Device, type SwitchEnd, type Wire } from "../links/wire";
import type { Interface } from "../routing/interfaces";
import type { Bridge, Fabric } from "./fabric";
import { DOT1Q, UNTAGGED, type Tags } from "./tagging";

/** Something with a MAC and an IP address: a host, or a switch's interface on a VLAN. */
export interface Station {
  /** `pc1`, or `core in VLAN staff`. */
  readonly name: string;
  readonly mac: Mac;
  readonly ip: Ip;
  readonly prefix: Prefix;
  readonly device: Device;
  /** Where its frames enter layer 2, or why they do not. */
  readonly bridge: Bridge | string;
  /** A host's entry in the lab, and the port that it is plugged into. */
  readonly host?: Host;
  readonly end?: SwitchEnd;
  /** The router interface that it is a part of. */
  readonly face?: Interface;
}

export type Attached<S extends Station = Station> = S & { readonly bridge: Bridge };

export interface HostStation extends Station {
  readonly host: Host;
  readonly end: SwitchEnd;
}

export function isAttached<S extends Station>(station: S): station is Attached<S> {
  return typeof station.bridge !== "string";
}

export function tagsOf({ tag }: Host): Tags {
  return tag === undefined ? UNTAGGED : [{ ethertype: DOT1Q, id: tag }];
}

function bridgeFor(fabric: Fabric, end: SwitchEnd, host: Host, mac: Mac): Bridge | string {
  const { device, port, wire } = end;
  if (wire.fault) return wire.fault;
  if (!macVlanPorts.find(device.config, port)) {
    const bridge = fabric.receive(end, tagsOf(host));
    const isHeld = typeof bridge !== "string" && !host.user && needsLogin(device.config, port, bridge.vlan.name);
    return isHeld ? `${describeEnd(end)} holds ${host.name} until its user logs in` : bridge;
  }
  const vlan = vlanForStation(device.config, port, mac);
  if (!vlan) return `${describeEnd(end)} is a MAC VLAN port with no VLAN for ${mac}`;
  return fabric.bridge(device, vlans.get(device.config, vlan));
}

export function hostStation(fabric: Fabric, { near: end }: Wire, host: Host): HostStation {
  // Unless the lab gives one, a locally administered address that follows from the name.
  const mac = host.mac ?? macFrom(macFrom("02", hashText(`${host.name}/`)).slice(0, 8), hashText(host.name));
  const bridge = bridgeFor(fabric, end, host, mac);
  return { name: host.name, mac, ip: addressOf(host.ip), prefix: host.ip, device: end.device, bridge, host, end };
}
