import { authentication } from "@/lib/features/authentication/config";
import { macVlanPorts, vlanForStation } from "@/lib/features/mac-vlans/config";
import { needsLogin } from "@/lib/features/netlogin/config";
import { vlans } from "@/lib/features/vlans/config";
import { hashText } from "@/lib/values/hash";
import { addressOf, type Ip, type Prefix } from "@/lib/values/ip";
import { macFrom, type Mac } from "@/lib/values/mac";
import type { Port } from "@/lib/values/ports";
import { BY_DHCP, NO_ADDRESS } from "../dhcp/pools";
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

/** Where a host's address came from. */
export interface Lease {
  /** A host's name or, with `from`, a switch's. */
  readonly server: string;
  /** Where that switch heard the request. */
  readonly from?: { readonly vlan: string; readonly port: Port };
  readonly relay?: string;
}

export interface HostStation extends Station {
  readonly host: Host;
  readonly end: SwitchEnd;
  readonly lease?: Lease;
  /** It asked for an address, and got none. */
  readonly dhcpFailed?: boolean;
  /** On a network login port: the VLAN that asks for the login, and the one that the port went to after it. */
  readonly login?: { readonly vlan: string; readonly movedTo: string | null };
  /** Where it waits to log in. */
  readonly heldIn?: Bridge;
}

export function isAttached<S extends Station>(station: S): station is Attached<S> {
  return typeof station.bridge !== "string";
}

export function tagsOf({ tag }: Host): Tags {
  return tag === undefined ? UNTAGGED : [{ ethertype: DOT1Q, id: tag }];
}

type Place = Pick<HostStation, "bridge" | "heldIn" | "login">;

/** Where a host stands on a port that asks for a login in this bridge's VLAN. */
function afterLogin(fabric: Fabric, end: SwitchEnd, { name, user, userVlan }: Host, bridge: Bridge): Place {
  const { config } = end.device;
  const login = { vlan: bridge.vlan.name, movedTo: null };
  const held = (why: string) => ({ bridge: `${describeEnd(end)} holds ${name}${why}`, heldIn: bridge, login });
  if (!user) return held(" until its user logs in");
  if (!userVlan) return { bridge, login };
  if (!authentication.get(config).radius) return held(": RADIUS, which names the user's VLAN, is off");
  const vlan = vlans.find(config, userVlan);
  if (!vlan) return held(`: the switch has no VLAN ${userVlan} to move its user to`);
  return { bridge: fabric.bridge(end.device, vlan), login: { ...login, movedTo: vlan.name } };
}

function placeFor(fabric: Fabric, end: SwitchEnd, host: Host, mac: Mac): Place {
  const { device, port, wire } = end;
  if (wire.fault) return { bridge: wire.fault };
  if (!macVlanPorts.find(device.config, port)) {
    const bridge = fabric.receive(end, tagsOf(host));
    const asksLogin = typeof bridge !== "string" && needsLogin(device.config, port, bridge.vlan.name);
    return asksLogin ? afterLogin(fabric, end, host, bridge) : { bridge };
  }
  const vlan = vlanForStation(device.config, port, mac);
  if (!vlan) return { bridge: `${describeEnd(end)} is a MAC VLAN port with no VLAN for ${mac}` };
  return { bridge: fabric.bridge(device, vlans.get(device.config, vlan)) };
}

export function hostStation(fabric: Fabric, { near: end }: Wire, host: Host): HostStation {
  // Unless the lab gives one, a locally administered address that follows from the name.
  const mac = host.mac ?? macFrom(macFrom("02", hashText(`${host.name}/`)).slice(0, 8), hashText(host.name));
  const place = placeFor(fabric, end, host, mac);
  const prefix = host.ip === BY_DHCP ? `${NO_ADDRESS}/32` : host.ip;
  return { name: host.name, mac, ip: addressOf(prefix), prefix, device: end.device, host, end, ...place };
}
