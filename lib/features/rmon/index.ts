import { feature } from "@/lib/config/feature";
import { toggle } from "@/lib/config/setting";
import { rmon } from "./config";

export const rmonFeature = feature({
  id: "rmon",
  title: "RMON",
  tables: [rmon],
  parts: [toggle(rmon, "enabled", "rmon", { help: "Serves the RMON Ethernet statistics by SNMP." })],
});
