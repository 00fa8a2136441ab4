import { integer } from "@/lib/cli/basic-types";
import { field, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { vlans } from "../vlans/config";

export const STANDARD_MTU = 1500;

export const vlanMtu = settings("vlanMtu", {
  noun: "IP MTU of VLAN",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    mtu: field(integer(STANDARD_MTU, 9194, "bytes"), "IP MTU", STANDARD_MTU, {
      hint: "Above 1500, every port of the VLAN needs jumbo frames.",
    }),
  },
});
