import { ipAddress } from "@/lib/cli/address-types";
import { oneOf, shaped } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { field, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { Problem } from "@/lib/values/problem";
import { portFamily } from "../slots/port-types";
import { vlans } from "../vlans/config";

export const atmPorts = portFamily(["atm"], "an ATM port");

function parseCircuit(text: string): string | Problem {
  const [, path, channel] = /^(\d+) ?\/ ?(\d+)$/.exec(text)?.map(Number) ?? [];
  if (path === undefined || channel === undefined)
    return new Problem(`"${text}" is not a PVC. Give its VPI and VCI, as in 5/101.`);
  if (path > 15) return new Problem(`VPI ${path} is out of range. Give one from 0 to 15.`);
  if (channel < 17 || channel > 4095) return new Problem(`VCI ${channel} is out of range. Give one from 17 to 4095.`);
  return `${path}/${channel}`;
}

/** A VPI and a VCI. The slash may have spaces round it. */
export const circuit: ValueType<string> = {
  ...shaped("vpi/vci", parseCircuit, ["5/101", "0/17", "15/4095"]),
  width(tokens, at) {
    const [first = "", second = ""] = [tokens[at]?.text, tokens[at + 1]?.text];
    if (second === "/" && tokens[at + 2]) return 3;
    return second && (first.endsWith("/") || second.startsWith("/")) ? 2 : 1;
  },
};

/** A row puts one VLAN on one PVC of a port. A PVC exists for as long as it has a row. */
export const pvcs = entries("pvcs", {
  noun: "PVC mapping",
  key: {
    port: required(atmPorts.one, "Port"),
    vlan: required(vlans.ref, "VLAN", { hint: "The port must be a member of it." }),
  },
  fields: {
    circuit: required(circuit, "VPI/VCI", { hint: "From the carrier. VPI 0 to 15, VCI 17 to 4095." }),
    encapsulation: field(oneOf("l2", "ip"), "Encapsulation", "l2", {
      hint: "l2 bridges whole frames. ip routes, and needs the port alone in its VLAN.",
    }),
    peerAddress: optional(ipAddress, "Peer address", { hint: "Of the router at the far end." }),
  },
});

export type Pvc = RowOf<typeof pvcs>;

export const pvcsByPort = pvcs.index(({ port }) => [port]);
export const pvcsByVlan = pvcs.index(({ vlan }) => [vlan.toLowerCase()]);
export const pvcsByCircuit = pvcs.index((row) => [`${row.port} ${row.circuit}`]);
export const pvcsByEncapsulation = pvcs.index(({ encapsulation }) => [encapsulation]);

export const atmCells = settings("atmCells", {
  noun: "ATM settings of port",
  key: { port: required(atmPorts.one, "Port") },
  fields: { scrambling: field(oneOf("on", "off"), "Cell scrambling", "on", { hint: "Both ends must agree." }) },
});
