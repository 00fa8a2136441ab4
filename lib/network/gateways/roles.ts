import { esrpPorts, governedVlans, type EsrpVlan } from "@/lib/features/esrp/config";
import type { EsrpStanding } from "@/lib/features/esrp/state";
import { virtualMac, type VirtualRouter } from "@/lib/features/vrrp/config";
import type { VrrpStanding } from "@/lib/features/vrrp/state";
import type { Ip } from "@/lib/values/ip";
import type { Gate } from "../bridging/fabric";
import type { Attached } from "../bridging/stations";
import type { Device } from "../links/wire";
import { groupBy, memo, once } from "../memo";
import type { Candidate, Seat } from "./election";

export interface EsrpCandidate extends Candidate, EsrpStanding {
  readonly settings: EsrpVlan;
}

export interface VrrpCandidate extends Candidate, VrrpStanding {
  readonly router: VirtualRouter;
  /** The switch's real address in the VLAN. */
  readonly ip: Ip;
}

export type EsrpSeat = Seat<EsrpCandidate>;
export type VrrpSeat = Seat<VrrpCandidate>;

/** How every ESRP and VRRP election has come out. */
export interface Gateways {
  readonly esrp: readonly EsrpSeat[];
  readonly vrrp: readonly VrrpSeat[];
}

export const NO_GATEWAYS: Gateways = { esrp: [], vrrp: [] };

export function allSeats({ esrp, vrrp }: Gateways): Seat[] {
  return [...esrp, ...vrrp];
}

const esrpByVlan = once((seats: readonly EsrpSeat[]) => {
  const byDevice = new Map<Device, Map<string, EsrpSeat>>();
  for (const seat of seats) {
    const byVlan = memo(byDevice, seat.device, () => new Map<string, EsrpSeat>());
    for (const vlan of governedVlans(seat.device.config, seat.vlan)) byVlan.set(vlan, seat);
  }
  return byDevice;
});

/** The election that decides whether a switch forwards for a VLAN, if there is one. */
export function esrpSeatOf(seats: readonly EsrpSeat[], device: Device, vlan: string): EsrpSeat | undefined {
  return seats.length === 0 ? undefined : esrpByVlan(seats).get(device)?.get(vlan);
}

export function isStandby(seats: readonly EsrpSeat[], device: Device, vlan: string): boolean {
  return esrpSeatOf(seats, device, vlan)?.isMaster === false;
}

/** A standby switches between its host-attach ports, and nowhere else. */
export function standbyGates(seats: readonly EsrpSeat[]): Gate[] {
  const gate: Gate = (device, vlan, port) =>
    isStandby(seats, device, vlan.name) && esrpPorts.get(device.config, port).mode !== "host"
      ? `${device.name} is in ESRP standby for VLAN ${vlan.name}`
      : undefined;
  return seats.length === 0 ? [] : [gate];
}

const vrrpByDevice = once((seats: readonly VrrpSeat[]) => groupBy(seats, (seat) => seat.device));

export function vrrpSeatsOn({ vrrp }: Gateways, device: Device): readonly VrrpSeat[] {
  return vrrp.length === 0 ? [] : (vrrpByDevice(vrrp).get(device) ?? []);
}

/**
 * What answers ARP for a router interface. A master's virtual addresses come first, so that hosts learn the virtual MAC
 * address; an owner that is not master leaves its address to the one that is.
 */
export function withVirtualRouters(gateways: Gateways, real: Attached): Attached[] {
  const seats = vrrpSeatsOn(gateways, real.device).filter(({ vlan }) => vlan === real.face?.vlan.name);
  const virtual = seats.flatMap(({ isMaster, router, title }) => {
    const station = { ...real, name: `${title} on ${real.device.name}`, mac: virtualMac(router.vrid) };
    return isMaster ? router.addresses.map((ip) => ({ ...station, ip })) : [];
  });
  const hasYielded = seats.some(({ isMaster, router }) => !isMaster && router.addresses.includes(real.ip));
  return hasYielded ? virtual : [...virtual, real];
}

/** Why a master drops a packet for a virtual address that is not also its own. */
export function virtualAddressFault(gateways: Gateways, device: Device, ip: Ip): string | undefined {
  const seat = vrrpSeatsOn(gateways, device).find(({ isMaster, router }) => isMaster && router.addresses.includes(ip));
  return seat && `${device.name} forwards for ${seat.title}, but only the owner of ${ip} answers packets sent to it`;
}
