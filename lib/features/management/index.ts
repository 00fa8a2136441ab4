import { check, feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { accessRisks } from "./checks";
import { bootpClients, httpServer, httpsServer, sshServer, telnetServer, webLogin } from "./config";
import { serviceCommands } from "./services";

export const managementFeature = feature({
  id: "management",
  title: "Management access",
  tables: [telnetServer, sshServer, httpServer, httpsServer, webLogin, bootpClients],
  parts: [
    serviceCommands,
    setting(webLogin, "configure web login-timeout <timeout>", {
      help: "Sets the time allowed for entering a user name and password on the switch's own web pages.",
    }),
    toggle(bootpClients, "enabled", "bootp vlan [<vlan> | all]", {
      help: "Asks a BOOTP server for a VLAN's IP address. Such an address is lost at a reboot, even if saved.",
    }),
    check(accessRisks),
  ],
  examples: [
    {
      model: "summit48si",
      script: `create access-profile red type ipaddress
        create access-profile green type ipaddress
        enable telnet access-profile red port 2323
        enable ssh2 access-profile green
        disable ssh2`,
    },
  ],
});
