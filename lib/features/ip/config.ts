import { onOffField, required } from "@/lib/config/field";
import { settings } from "@/lib/config/table";
import { vlans } from "../vlans/config";

export const ipInterfaces = settings("ipInterfaces", {
  noun: "IP interface",
  key: { vlan: required(vlans.ref, "VLAN") },
  fields: {
    forwarding: onOffField("IP forwarding", false),
    loopback: onOffField("Loopback mode", false, {
      hint: "The interface stays up even when none of the VLAN's ports is.",
    }),
  },
});
