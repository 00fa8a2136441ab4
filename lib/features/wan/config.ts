import { hex16, oneOf, withExamples } from "@/lib/cli/basic-types";
import type { Config } from "@/lib/config/config";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import type { Port } from "@/lib/values/ports";
import { portFamily } from "../slots/port-types";
import { timeslots, twoWords } from "./types";

export const wanPorts = portFamily(["t1", "e1", "t3"], "a T1, E1 or T3 port");

export const WAN_KINDS = ["t1", "e1", "t3"] as const;
export type WanKind = (typeof WAN_KINDS)[number];

export const PORTS_OF = {
  t1: portFamily(["t1"], "a T1 port"),
  e1: portFamily(["e1"], "an E1 port"),
  t3: portFamily(["t3"], "a T3 port"),
};

const MUST_AGREE = { hint: "Both ends of the line must agree." };

const LINE_FIELDS = {
  clockSource: field(oneOf("line", "internal"), "Clock source", "line", {
    hint: "Usually one end gives the clock, and the other takes it from the line.",
  }),
  snmpAlerts: onOffField("SNMP alerts", true, { hint: "For red, yellow and blue alarms." }),
};

const T1_LENGTHS = ["133 feet", "266 feet", "399 feet", "533 feet", "655 feet"] as const;
const T1_LEVELS = ["-22.5 db", "-15 db", "-7.5 db", "0 db"] as const;

export const t1Lines = settings("t1Lines", {
  noun: "T1 line of port",
  key: { port: required(PORTS_OF.t1.one, "Port") },
  fields: {
    framing: field(oneOf("esf", "sf"), "Framing", "esf", MUST_AGREE),
    lineCoding: field(oneOf("b8zs", "ami"), "Line coding", "b8zs", MUST_AGREE),
    cableLength: field(twoWords("length", ...T1_LEVELS, ...T1_LENGTHS), "Cable length", "133 feet", {
      hint: "The next length above the cable's own, or an attenuation for a long haul.",
    }),
    fdl: field(oneOf("off", "att", "ansi"), "Facility data link", "off", { hint: "Ignored under SF framing." }),
    loopDetection: field(oneOf("off", "inband"), "Loopback detection", "off", {
      hint: "Lets the far end loop this one. It needs the ATT facility data link.",
    }),
    yellow: field(oneOf("both", "detection", "generation", "off"), "Yellow alarms", "both", {
      hint: "Turn them off under SF framing.",
    }),
    ...LINE_FIELDS,
  },
});

export const e1Lines = settings("e1Lines", {
  noun: "E1 line of port",
  key: { port: required(PORTS_OF.e1.one, "Port") },
  fields: {
    framing: field(oneOf("crc4", "no-crc4"), "Framing", "crc4", MUST_AGREE),
    timeslots: field(timeslots, "Timeslots", "1-31", { hint: "Each carries 64 kb/s. Both ends must agree." }),
    receiverGain: field(twoWords("gain", "-12 db", "-43 db"), "Receiver gain", "-12 db"),
    ...LINE_FIELDS,
  },
});

export const t3Lines = settings("t3Lines", {
  noun: "T3 line of port",
  key: { port: required(PORTS_OF.t3.one, "Port") },
  fields: {
    framing: field(oneOf("c-bit", "m13"), "Framing", "c-bit", MUST_AGREE),
    cableLength: field(twoWords("length", "249 feet", "900 feet"), "Cable length", "249 feet"),
    ...LINE_FIELDS,
  },
});

export const LINES_OF = { t1: t1Lines, e1: e1Lines, t3: t3Lines };

export function wanKindOf(config: Config, port: Port): WanKind | undefined {
  return WAN_KINDS.find((kind) => PORTS_OF[kind].has(config, port));
}

export const LOOPBACKS = {
  t1: ["local", "network line", "network payload", "remote line", "remote payload"],
  e1: ["local", "network line"],
  t3: ["local", "network line", "remote line"],
} as const;

export const wanLoopbacks = settings("wanLoopbacks", {
  noun: "loopback of port",
  key: { port: required(wanPorts.one, "Port") },
  fields: {
    mode: field(oneOf("off", ...LOOPBACKS.t1), "Loopback", "off", {
      hint: "It stops all traffic. Local tests this port, network answers the far end's test, and remote loops the far end.",
    }),
  },
});

/** What a link that takes part in a vMAN has, be it one port or a multilink group. */
export const VMAN_FIELDS = {
  termination: onOffField("vMAN termination", false, { hint: "Frames cross the link without their tunnel's tag." }),
  ethertype: optional(withExamples(hex16, "8100", "9100"), "802.1Q EtherType", { hint: "Empty for the switch's own." }),
};

export const wanVmans = settings("wanVmans", {
  noun: "vMAN settings of port",
  key: { port: required(wanPorts.one, "Port") },
  fields: VMAN_FIELDS,
});
