import { required } from "@/lib/config/field";
import { entries } from "@/lib/config/table";
import { port } from "../slots/port-types";
import { vlans } from "../vlans/config";

export const vlanMonitors = entries("vlanMonitors", {
  noun: "VLAN monitor",
  key: { vlan: required(vlans.ref, "VLAN", { onDelete: "cascade" }), port: required(port, "Port") },
  fields: {},
});

export const monitorsByPort = vlanMonitors.index((row) => [row.port]);
