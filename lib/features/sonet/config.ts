import { integer, oneOf, orWord, shaped, text } from "@/lib/cli/basic-types";
import { field, required } from "@/lib/config/field";
import { settings, type RowOf } from "@/lib/config/table";
import { Problem } from "@/lib/values/problem";
import { portFamily } from "../slots/port-types";

export const sonetPorts = portFamily(["oc3", "oc12", "atm"], "a PoS or ATM port");
export const posPorts = portFamily(["oc3", "oc12"], "a PoS port");

export const SDH_TRACE_LENGTH = 15;

const hexOctet = shaped(
  "hex octet",
  (value) =>
    /^(?:0?x)?([0-9a-f]{1,2})$/i.exec(value)?.[1]?.toUpperCase().padStart(2, "0") ??
    new Problem(`"${value}" is not one hexadecimal octet. Give 00 to FF, or auto.`),
  ["CF", "16", "0x13"],
);

export const sonet = settings("sonet", {
  noun: "SONET settings of port",
  key: { port: required(sonetPorts.one, "Port") },
  fields: {
    framing: field(oneOf("sonet", "sdh"), "Framing", "sonet", { hint: "Both ends of the line must agree." }),
    clocking: field(oneOf("internal", "line"), "Clock source", "internal"),
    loop: field(oneOf("off", "internal", "line"), "Loopback", "off", { hint: "OC-12 only. It stops all traffic." }),
    signalFail: field(integer(3, 5), "Signal fail threshold", 5, {
      hint: "5 takes the port down above one bad bit in 10^5.",
    }),
    signalDegrade: field(integer(5, 9), "Signal degrade threshold", 6, {
      hint: "6 makes APS switch above one bad bit in 10^6.",
    }),
    sectionByte: field(integer(0, 255), "Section trace byte (J0)", 1, { hint: "Sent under SONET framing." }),
    sectionTrace: field(text(SDH_TRACE_LENGTH), "Section trace string (J0)", "", { hint: "Sent under SDH framing." }),
    pathTrace: field(text(64), "Path trace (J1)", "", {
      hint: "When empty, a PoS port sends its VLAN's address. SDH sends the first 15 characters.",
    }),
    signalLabel: field(orWord(hexOctet, "auto"), "Signal label (C2)", null, {
      hint: "When empty: 16 for scrambled PPP, CF for unscrambled, 13 for ATM.",
    }),
  },
});

export type Sonet = RowOf<typeof sonet>;

/** The HDLC framing that carries PPP in a SONET payload. */
export const posFraming = settings("posFraming", {
  noun: "PoS framing of port",
  key: { port: required(posPorts.one, "Port") },
  fields: {
    checksum: field(oneOf(32, 16), "Checksum size", 32, { hint: "In bits. Both ends must agree." }),
    scrambling: field(oneOf("on", "off"), "Payload scrambling", "on", { hint: "Both ends must agree." }),
  },
});
