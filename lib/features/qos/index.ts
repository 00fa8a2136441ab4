import { feature } from "@/lib/config/feature";
import { setting } from "@/lib/config/setting";
import { vlanQos } from "./config";

export const qosFeature = feature({
  id: "qos",
  title: "Quality of service",
  tables: [vlanQos],
  parts: [
    setting(vlanQos, "configure vlan <vlan> qosprofile <profile>", { help: "Puts a VLAN's traffic in a QoS profile." }),
  ],
});
