import { feature } from "@/lib/config/feature";
import { toggle } from "@/lib/config/setting";
import { vlans } from "../vlans/config";
import { ipInterfaces } from "./config";

export const ipFeature = feature({
  id: "ip",
  title: "IP unicast routing",
  tables: [ipInterfaces],
  parts: [
    toggle(ipInterfaces, "forwarding", "ipforwarding {vlan <vlan>}", {
      help: "Routes between a VLAN and the others that forward. Without a VLAN, all that have an address.",
      appliesTo: ({ vlan }, config) => vlans.get(config, vlan).address !== null,
    }),
    toggle(ipInterfaces, "loopback", "loopback-mode vlan [<vlan> | all]", {
      help: "Keeps a VLAN's interface up even when none of its ports is.",
      appliesTo: ({ vlan }, config) => vlans.get(config, vlan).address !== null,
    }),
  ],
});
