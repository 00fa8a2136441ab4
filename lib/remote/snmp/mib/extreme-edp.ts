import type { View } from "@/lib/config/view";
import { SOFTWARE } from "@/lib/features/identity/config";
import { edpNeighbours, ports } from "@/lib/features/ports/config";
import { ifIndexOf, slotAndNumber } from "@/lib/features/snmp/interfaces";
import { EXTREME } from "../oid";
import { table } from "../tree";
import { bytesOf, integer, octets, truth } from "../values";
import { byPort, dataPorts } from "./rows";

export const extremeEdpMib = [
  ...table(`${EXTREME}.1.13.2.1`, {
    rows: (view: View) => view.read(edpNeighbours),
    // A neighbour's ID is eight bytes: two of zero, then its MAC address.
    index: ({ port, mac }) => [ifIndexOf(port), 0, 0, ...bytesOf(mac)],
    columns: {
      3: ({ name }) => octets(name),
      4: () => octets(SOFTWARE.version),
      5: ({ remotePort }) => integer(slotAndNumber(remotePort).slot),
      6: ({ remotePort }) => integer(slotAndNumber(remotePort).number),
    },
  }),
  ...table(`${EXTREME}.1.13.4.1`, {
    rows: dataPorts,
    index: byPort,
    columns: { 1: (port, { config }) => truth(ports.get(config, port).edp) },
  }),
];
