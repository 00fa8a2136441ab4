import { macAddress } from "@/lib/cli/address-types";
import { integer, oneOf } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { field, onOffField, optional, required } from "@/lib/config/field";
import { entries, settings, type RowOf } from "@/lib/config/table";
import { qosProfile } from "../qos/config";
import { ethernetPort, portList } from "../slots/port-types";
import { vlans } from "../vlans/config";

/** Stands for every address in a VLAN. */
export const ANY_MAC = "any-mac";

const macOrAny: ValueType<string> = {
  ...macAddress,
  keywords: new Map([[ANY_MAC, ANY_MAC]]),
  parse: (text, scope) => (text.toLowerCase() === ANY_MAC ? ANY_MAC : macAddress.parse(text, scope)),
  examples: (scope) => [...macAddress.examples(scope), ANY_MAC],
};

export const fdbSettings = settings("fdbSettings", {
  noun: "FDB settings",
  fields: {
    agingTime: field(integer(0, 1_000_000, "seconds"), "Aging time", 300, {
      hint: "How long a silent address stays learned. 0 turns aging off.",
    }),
  },
});

export const permanentEntries = entries("permanentFdbEntries", {
  noun: "permanent FDB entry",
  key: {
    mac: required(macOrAny, "MAC address", { hint: "In a dynamic entry, any-mac stands for every address." }),
    vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }),
  },
  fields: {
    kind: field(oneOf("static", "dynamic", "blackhole"), "Type", "static", {
      hint: "Static ties the address to ports, dynamic only gives it QoS profiles, and blackhole discards its traffic.",
    }),
    ports: field(portList, "Ports", [], { hint: "Static entries only." }),
    egressProfile: optional(qosProfile, "Egress QoS profile", { hint: "For frames sent to this address." }),
    ingressProfile: optional(qosProfile, "Ingress QoS profile", { hint: "For frames from this address." }),
  },
});

export type PermanentEntry = RowOf<typeof permanentEntries>;

export const portLearning = settings("portLearning", {
  noun: "learning on port",
  key: { port: required(ethernetPort, "Port") },
  fields: {
    learning: onOffField("Learning", true, {
      hint: "While off, only broadcasts, EDP and frames to the port's permanent addresses are forwarded.",
    }),
    flooding: onOffField("Flooding", false, {
      hint: "Ports that flood act as one hub. Needs learning off.",
    }),
  },
});
