import type { Area, View } from "@/lib/config/view";
import { serialNumber } from "@/lib/features/identity/config";
import { rmon } from "@/lib/features/rmon/config";
import { systemFacts } from "@/lib/features/screens/switch";
import { slotStates } from "@/lib/features/slots/config";
import { snmp } from "@/lib/features/snmp/config";
import { EXTREME } from "../oid";
import { scalars, table } from "../tree";
import { integer, octets, truth } from "../values";

const SLOT_STATES = { empty: 1, mismatch: 3, operational: 5, unconfigured: 8 };

const area = (which: Area) => integer(which === "primary" ? 1 : 2);

function softwareIn(which: Area) {
  return (view: View) => octets(view.read(systemFacts).images.find((image) => image.area === which)?.version ?? "");
}

/** Emulated hardware never fails and has no sensors: there is no temperature, fan speed or CPU load to serve. */
export const extremeSystemMib = [
  ...scalars<View>(`${EXTREME}.1.1.1`, {
    5: (view) => area(view.read(systemFacts).configBooted),
    6: (view) => area(view.read(systemFacts).configSelected),
    7: () => truth(false), // extremeOverTemperatureAlarm
    10: () => truth(true), // extremePrimaryPowerOperational
    13: softwareIn("primary"),
    14: softwareIn("secondary"),
    15: (view) => area(view.read(systemFacts).imageSelected),
    16: (view) => octets(view.read(systemFacts).serial),
    23: ({ config }) => truth(rmon.get(config).enabled),
    25: (view) => octets(view.read(systemFacts).bootRom),
    26: ({ config }) => truth(snmp.get(config).fdbTable),
    32: (view) => area(view.read(systemFacts).imageBooted),
  }),
  ...table(`${EXTREME}.1.1.2.2.1`, {
    rows: (view: View) => view.read(slotStates),
    index: ({ slot }) => [slot],
    columns: {
      1: ({ slot }) => integer(slot),
      2: ({ slot }) => octets(`Slot-${slot}`),
      5: ({ state }) => integer(SLOT_STATES[state]),
      6: ({ slot, inserted }, { name }) => octets(inserted ? serialNumber(name, slot) : ""),
    },
  }),
];
