import { keywords } from "@/lib/cli/basic-types";
import { field, optional, required } from "@/lib/config/field";
import { entries } from "@/lib/config/table";
import { ethernetPort, singleEthernetPort } from "../slots/port-types";
import { vlans } from "../vlans/config";

export const monitorPorts = entries("monitorPorts", {
  noun: "monitor port",
  key: { port: required(singleEthernetPort, "Monitor port", { hint: "It leaves its VLANs and serves nothing else." }) },
  fields: { tagged: field(keywords({ tagged: true, untagged: false }), "Copies keep their tags", false) },
  max: 1,
});

export const mirrorFilters = entries("mirrorFilters", {
  noun: "mirroring filter",
  key: {
    port: optional(ethernetPort, "Port", { hint: "Empty: every port of the VLAN." }),
    vlan: optional(vlans.ref, "VLAN", { hint: "Empty: every VLAN on the port.", onDelete: "cascade" }),
  },
  fields: {},
  max: 8,
});
