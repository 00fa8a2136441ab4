import type { View } from "@/lib/config/view";
import { receiveErrors, type Counters } from "@/lib/features/counters/counters";
import { systemMac } from "@/lib/features/identity/config";
import { ipInterfacesUp } from "@/lib/features/ip/status";
import { STANDARD_MTU, vlanMtu } from "@/lib/features/mtu/config";
import { framing, linkOf, ports } from "@/lib/features/ports/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { linkTraps } from "@/lib/features/snmp/config";
import { ifIndexOf, slotAndNumber } from "@/lib/features/snmp/interfaces";
import type { Vlan } from "@/lib/features/vlans/config";
import { portSpec } from "@/lib/hardware/inventory";
import { MODELS } from "@/lib/hardware/models";
import type { PortKind } from "@/lib/hardware/port-kinds";
import { once } from "@/lib/network/memo";
import { MGMT_PORT, type Port } from "@/lib/values/ports";
import { IF_ENTRY, IFX_ENTRY, MIB_2 } from "../oid";
import { orderedTable, scalars } from "../tree";
import { counter32, counter64, gauge, integer, macAddress, octets, truth, type Value } from "../values";
import { countersOf, vlanRows, type VlanRow } from "./rows";

type Interface = { readonly ifIndex: number; readonly port: Port } | VlanRow;

/** IANA's interface types. */
const ETHERNET = 6;
const VIRTUAL = 53;
const LINE_TYPES: Partial<Record<PortKind, number>> = { oc3: 171, oc12: 171, atm: 37, t1: 18, e1: 18, t3: 30 };

/** A frame's header, tag and CRC, which the jumbo frame size includes. */
const FRAMING_BYTES = 22;

function interfaces(view: View): Interface[] {
  return [...inventoryOf(view.config).all.map((port) => ({ ifIndex: ifIndexOf(port), port })), ...vlanRows(view)];
}

/** A column with one rule for ports, and another, or no value, for VLANs. */
function cell(ofPort: (port: Port, view: View) => Value | undefined, ofVlan?: (vlan: Vlan, view: View) => Value) {
  return (row: Interface, view: View) => ("port" in row ? ofPort(row.port, view) : ofVlan?.(row.vlan, view));
}

/** The lab carries no traffic through the management port, so it has no counters. */
function counted(as: (count: number) => Value, count: (counters: Counters) => number) {
  return cell((port, view) => (port === MGMT_PORT ? undefined : as(count(countersOf(view, port)))));
}

const rxUnicast = (each: Counters) => Math.max(0, each.rxPackets - each.rxMulticast - each.rxBroadcast);
const txUnicast = (each: Counters) => Math.max(0, each.txPackets - each.txMulticast - each.txBroadcast);

function nameOf(port: Port): string {
  const { slot, number } = slotAndNumber(port);
  return port === MGMT_PORT ? "Management" : `${slot}/${number}`;
}

/** In Mb/s: the link's, or while it is down what the port is set to or capable of. */
function speedOf(port: Port, view: View): number {
  const { config } = view;
  return linkOf(view, port).speed ?? ports.get(config, port).speed ?? portSpec(inventoryOf(config), port).speed;
}

function mtuOf(port: Port, { config }: View): number {
  return ports.get(config, port).jumbo ? framing.get(config).jumboSize - FRAMING_BYTES : STANDARD_MTU;
}

const routedVlansUp = once((view: View) => new Set(view.read(ipInterfacesUp)));

function isVlanUp({ name, address, untagged, tagged }: Vlan, view: View): boolean {
  if (address !== null) return routedVlansUp(view).has(name);
  const isLive = (port: Port) => linkOf(view, port).state === "active";
  return untagged.some(isLive) || tagged.some(isLive);
}

const index = ({ ifIndex }: Interface) => [ifIndex];

const ifTable = orderedTable(IF_ENTRY, {
  rows: interfaces,
  index,
  columns: {
    1: ({ ifIndex }) => integer(ifIndex),
    2: cell(
      (port, { config }) => octets(`${MODELS[config.model].header}-Port ${port}`),
      ({ name }) => octets(`VLAN ${name}`),
    ),
    3: cell(
      (port, { config }) => integer(LINE_TYPES[inventoryOf(config).kinds.get(port) ?? "fast"] ?? ETHERNET),
      () => integer(VIRTUAL),
    ),
    4: cell(
      (port, view) => (portSpec(inventoryOf(view.config), port).ethernet ? integer(mtuOf(port, view)) : undefined),
      ({ name }, { config }) => integer(vlanMtu.get(config, name).mtu),
    ),
    5: cell(
      (port, view) => gauge(speedOf(port, view) * 1e6),
      () => gauge(0),
    ),
    6: (_, { name }) => macAddress(systemMac(name)),
    7: cell(
      (port, { config }) => truth(ports.get(config, port).enabled),
      () => truth(true),
    ),
    8: cell(
      (port, view) => truth(linkOf(view, port).state === "active"),
      (vlan, view) => truth(isVlanUp(vlan, view)),
    ),
    10: counted(counter32, (each) => each.rxBytes),
    11: counted(counter32, rxUnicast),
    12: counted(counter32, (each) => each.rxMulticast + each.rxBroadcast),
    13: counted(counter32, (each) => each.rxLost),
    14: counted(counter32, receiveErrors),
    16: counted(counter32, (each) => each.txBytes),
    17: counted(counter32, txUnicast),
    18: counted(counter32, (each) => each.txMulticast + each.txBroadcast),
    20: counted(counter32, (each) => each.txErrors),
  },
});

const ifXTable = orderedTable(IFX_ENTRY, {
  rows: interfaces,
  index,
  columns: {
    1: cell(
      (port) => octets(nameOf(port)),
      ({ name }) => octets(name),
    ),
    2: counted(counter32, (each) => each.rxMulticast),
    3: counted(counter32, (each) => each.rxBroadcast),
    4: counted(counter32, (each) => each.txMulticast),
    5: counted(counter32, (each) => each.txBroadcast),
    6: counted(counter64, (each) => each.rxBytes),
    7: counted(counter64, rxUnicast),
    8: counted(counter64, (each) => each.rxMulticast),
    9: counted(counter64, (each) => each.rxBroadcast),
    10: counted(counter64, (each) => each.txBytes),
    11: counted(counter64, txUnicast),
    12: counted(counter64, (each) => each.txMulticast),
    13: counted(counter64, (each) => each.txBroadcast),
    14: cell(
      (port, { config }) => truth(linkTraps.get(config, port).enabled),
      () => truth(false),
    ),
    15: cell(
      (port, view) => gauge(speedOf(port, view)),
      () => gauge(0),
    ),
    17: (row) => truth("port" in row),
    18: cell(
      (port, { config }) => octets(ports.get(config, port).displayString),
      () => octets(""),
    ),
  },
});

export const interfacesMib = [
  ...scalars<View>(`${MIB_2}.2`, { 1: (view) => integer(interfaces(view).length) }),
  ...ifTable,
  ...ifXTable,
];
