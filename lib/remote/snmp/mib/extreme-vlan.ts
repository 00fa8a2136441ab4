import type { Config } from "@/lib/config/config";
import type { View } from "@/lib/config/view";
import { ipInterfaces } from "@/lib/features/ip/config";
import { inventoryOf } from "@/lib/features/slots/config";
import { slotAndNumber, tagIfIndex } from "@/lib/features/snmp/interfaces";
import { vlanStp } from "@/lib/features/stp/config";
import { once } from "@/lib/network/memo";
import { addressOf, dottedMask, lengthOf } from "@/lib/values/ip";
import { MGMT_PORT, slotOf, type PortList } from "@/lib/values/ports";
import { EXTREME } from "../oid";
import { orderedTable, table } from "../tree";
import { integer, ipAddress, octets, truth, type Value } from "../values";
import { vlanRows } from "./rows";

const VLANS = `${EXTREME}.1.2`;
const ACTIVE = integer(1);
const LAYER_2 = integer(1);
const ENCAPSULATIONS = { dot1q: integer(1), none: integer(2) };

/** How many ports each slot that has any holds. */
const slotSizes = once((config: Config) => {
  const places = inventoryOf(config).data.map(slotAndNumber);
  return [...new Map(places.map(({ slot, number }) => [slot, number]))];
});

/** One bit for each port of a slot, the highest bit first. */
function portBits(members: PortList, slot: number, size: number): Value {
  const bytes = Array<number>(Math.ceil(size / 8)).fill(0);
  for (const port of members) {
    if (port === MGMT_PORT || Math.max(slotOf(port), 1) !== slot) continue;
    const bit = slotAndNumber(port).number - 1;
    bytes[bit >> 3] = (bytes[bit >> 3] ?? 0) | (0x80 >> (bit & 7));
  }
  return octets(bytes);
}

function taggedVlans(view: View) {
  return vlanRows(view).flatMap(({ ifIndex, vlan: { tag } }) => (tag === null ? [] : { ifIndex, tag }));
}

const ifTable = orderedTable(`${VLANS}.1.2.1`, {
  rows: vlanRows,
  index: ({ ifIndex }) => [ifIndex],
  columns: {
    1: ({ ifIndex }) => integer(ifIndex),
    2: ({ vlan }) => octets(vlan.name),
    3: () => LAYER_2,
    6: () => ACTIVE,
    7: ({ vlan }, { config }) => truth(vlanStp.get(config, vlan.name).ignoreStp),
    8: ({ vlan }, { config }) => truth(vlanStp.get(config, vlan.name).ignoreBpdu),
    9: ({ vlan }, { config }) => truth(ipInterfaces.get(config, vlan.name).loopback),
    10: ({ id }) => integer(id),
    11: ({ vlan }) => (vlan.tag === null ? ENCAPSULATIONS.none : ENCAPSULATIONS.dot1q),
  },
});

const encapsIfTable = table(`${VLANS}.3.1.1`, {
  rows: taggedVlans,
  index: ({ tag }) => [tagIfIndex(tag)],
  columns: {
    1: ({ tag }) => integer(tagIfIndex(tag)),
    2: () => ENCAPSULATIONS.dot1q,
    3: ({ tag }) => integer(tag),
    4: () => ACTIVE,
  },
});

const ipTable = table(`${VLANS}.4.1.1`, {
  rows: (view: View) =>
    vlanRows(view).flatMap(({ ifIndex, vlan: { name, address } }) => (address ? { ifIndex, name, address } : [])),
  index: ({ ifIndex }) => [ifIndex],
  columns: {
    1: ({ address }) => ipAddress(addressOf(address)),
    2: ({ address }) => ipAddress(dottedMask(lengthOf(address))),
    3: () => ACTIVE,
    4: ({ name }, { config }) => truth(ipInterfaces.get(config, name).forwarding),
  },
});

/** Every VLAN on every slot: up to 65,536 rows, so none is made until it is needed. */
function vlansOnSlots(view: View) {
  const [vlans, slots] = [vlanRows(view), slotSizes(view.config)];
  return {
    length: vlans.length * slots.length,
    at(position: number) {
      const [row, place] = [vlans[Math.floor(position / slots.length)], slots[position % slots.length]];
      return row && place && { ifIndex: row.ifIndex, vlan: row.vlan, slot: place[0], size: place[1] };
    },
  };
}

const opaqueTable = orderedTable(`${VLANS}.6.1.1`, {
  rows: vlansOnSlots,
  index: ({ ifIndex, slot }) => [ifIndex, slot],
  columns: {
    1: ({ vlan, slot, size }) => portBits(vlan.tagged, slot, size),
    2: ({ vlan, slot, size }) => portBits(vlan.untagged, slot, size),
  },
});

/** Joins each VLAN to its tag's row in the encapsulation table. */
const stackTable = table(`${VLANS}.7.1.1`, {
  rows: taggedVlans,
  index: ({ ifIndex, tag }) => [ifIndex, tagIfIndex(tag)],
  columns: { 1: ({ ifIndex }) => integer(ifIndex), 2: ({ tag }) => integer(tagIfIndex(tag)) },
});

export const extremeVlanMib = [...ifTable, ...encapsIfTable, ...ipTable, ...opaqueTable, ...stackTable];
