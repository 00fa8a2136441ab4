import { command, maybe, show } from "@/lib/config/command";
import { sameFields } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, rule, type Part } from "@/lib/config/feature";
import { planner } from "@/lib/config/planning";
import { setting, toggle } from "@/lib/config/setting";
import { describePorts, withoutPorts } from "@/lib/values/ports";
import { portList } from "../slots/port-types";
import { portsOf, vlans } from "../vlans/config";
import { netloginRisks, refreshRisks } from "./checks";
import { netlogin, netloginClients, netloginPorts, netloginPortsOf, netloginStatus, refreshMinutes } from "./config";
import { portsScreen, settingsScreen } from "./show";

function refreshCommand(verb: "enable" | "disable"): Part {
  return command(`${verb} netlogin session-refresh {<minutes>}`, {
    help: "Makes the logout window reload itself at an interval, which keeps the session alive.",
    args: { minutes: maybe(refreshMinutes) },
    run({ config }, { minutes = netlogin.get(config).refreshMinutes }) {
      config.update(netlogin, {}, { sessionRefresh: verb === "enable", refreshMinutes: minutes });
    },
  });
}

export const netloginFeature = feature({
  id: "netlogin",
  title: "Network login",
  tables: [netlogin, netloginPorts],
  readings: [netloginClients, netloginStatus],
  examples: [
    {
      model: "summit7i",
      script:
        "create vlan red\nconfigure red tag 2\nconfigure red add ports 1-3 tagged\nenable netlogin ports 1-2 vlan red",
    },
  ],
  parts: [
    toggle(netlogin, "enabled", "netlogin", { help: "Switches network login on or off for the whole switch." }),
    toggle(netlogin, "webBased", "netlogin web-based", { help: "Lets users log in with a web browser." }),
    toggle(netlogin, "dot1x", "netlogin dot1x", { help: "Lets users log in by 802.1X." }),
    toggle(netlogin, "mac", "netlogin mac", { help: "Lets stations log in by their MAC address." }),
    toggle(netlogin, "logoutPrivilege", "netlogin logout-privilege", { help: "Gives users a window to log out by." }),
    setting(netlogin, "configure netlogin base-url <baseUrl>", { help: "Sets the DNS name of the login page." }),
    setting(netlogin, "configure netlogin redirect-page <redirectPage>", {
      help: "Sets the page that users see after login, unless the RADIUS server names one.",
    }),
    setting(netlogin, "configure netlogin mac auth-retry-count <macRetries>", {
      help: "Sets how often authentication by MAC address is tried.",
    }),
    setting(netlogin, "configure netlogin mac reauth-period <macReauthPeriod>", {
      help: "Sets how long a station stays logged in by its MAC address before it is checked again.",
    }),
    refreshCommand("enable"),
    refreshCommand("disable"),
    planner(netlogin, {
      build(plan) {
        const [from, to] = [netlogin.get(plan.current), netlogin.get(plan.target)];
        if (plan.detail || !sameFields(from, to, ["sessionRefresh", "refreshMinutes"]))
          plan.run(`${to.sessionRefresh ? "enable" : "disable"} netlogin session-refresh ${to.refreshMinutes}`);
      },
    }),
    entity(netloginPorts, {
      create: "enable netlogin ports <port> vlan <vlan>",
      remove: "disable netlogin ports <port> vlan <vlan>",
      help: "Blocks these ports in a VLAN until their user has logged in.",
    }),
    rule(
      netloginPorts,
      ({ vlan, port }, config) =>
        !portsOf(vlans.get(config, vlan)).includes(port) && `Port ${port} is not in VLAN ${vlan}. Add it first.`,
      "port",
    ),
    rule(
      vlans,
      (vlan, config) => {
        const guarded = netloginPortsOf(config, vlan.name);
        const gone = guarded.length === 0 ? guarded : withoutPorts(guarded, portsOf(vlan));
        return gone.length > 0 && `VLAN ${vlan.name} has network login on ${describePorts(gone)}. Disable that first.`;
      },
      "untagged",
    ),
    check(netloginRisks),
    check(refreshRisks),
    show("show netlogin", { help: "Shows the network login settings.", run: settingsScreen }),
    show(["show netlogin info {ports <ports>} {vlan <vlan>}", "show netlogin ports <ports> {vlan <vlan>}"], {
      help: "Shows who is logged in on each network login port.",
      args: { ports: maybe(portList), vlan: maybe(vlans.ref) },
      run: (view, { ports, vlan }) => portsScreen(view, ports, vlan),
    }),
  ],
});
