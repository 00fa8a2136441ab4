import { check, feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { communityRisks, trapRisks } from "./checks";
import { communityCommands } from "./communities";
import { communities, linkTraps, snmp, trapReceivers } from "./config";
import { receiverCommands } from "./receivers";

export const snmpFeature = feature({
  id: "snmp",
  title: "SNMP",
  tables: [snmp, communities, trapReceivers, linkTraps],
  parts: [
    setting(snmp, "configure snmp access-profile readonly <readProfile>", {
      help: "Limits which addresses may use the read-only communities.",
      aliases: ["configure snmp access-profile read-only <readProfile>"],
    }),
    setting(snmp, "configure snmp access-profile readwrite <writeProfile>", {
      help: "Limits which addresses may use the read-write communities.",
      aliases: ["configure snmp access-profile read-write <writeProfile>"],
    }),
    communityCommands,
    receiverCommands,
    toggle(snmp, "access", "snmp access", { help: "Answers SNMP requests. Traps do not depend on this." }),
    toggle(snmp, "fdbTable", "snmp dot1dTpFdbTable", { help: "Serves the FDB in the bridge MIB." }),
    toggle(snmp, "traps", "snmp traps", { help: "Sends traps to the trap receivers." }),
    toggle(snmp, "macSecurityTraps", "snmp traps mac-security", {
      help: "Sends a trap when a port sees more addresses than its learning limit.",
    }),
    toggle(linkTraps, "enabled", "snmp traps port-up-down ports <port>", {
      help: "Sends a trap when a port's link goes up or down.",
    }),
    check(communityRisks),
    check(trapRisks),
  ],
  examples: [
    {
      model: "summit48si",
      script: `create access-profile red type ipaddress
        create access-profile green type ipaddress
        configure snmp access-profile readwrite red
        configure snmp add community readonly encrypted Public
        configure snmp add trapreceiver 192.0.2.7 community public`,
    },
  ],
});
