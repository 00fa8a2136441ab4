import { onOffField } from "@/lib/config/field";
import { settings } from "@/lib/config/table";

export const rmon = settings("rmon", {
  noun: "RMON settings",
  fields: {
    enabled: onOffField("Collect RMON statistics", false, {
      hint: "The SNMP agent serves the Ethernet statistics group while this is on.",
    }),
  },
});
