import { oneOf } from "@/lib/cli/basic-types";
import { field, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { vlans } from "../vlans/config";

export const qosProfile = oneOf("QP1", "QP2", "QP3", "QP4", "QP5", "QP6", "QP7", "QP8");

export const vlanQos = settings("vlanQos", {
  noun: "QoS profile of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: { profile: field(qosProfile, "QoS profile", "QP1") },
});
