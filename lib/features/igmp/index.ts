import { command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { isRoutable } from "../routing/interfaces";
import { igmpChecks } from "./checks";
import { igmpSettings, multicastInterfaces } from "./config";
import { igmpGroups, igmpInterfaceStates, igmpQueriers, igmpRouterPorts, multicastCache } from "./readings";
import { igmpScreens } from "./show";

const appliesTo = ({ vlan }: { vlan: string }, config: Config) =>
  isRoutable(config, vlan) || multicastInterfaces.find(config, vlan) !== undefined;

export const igmpFeature = feature({
  id: "igmp",
  title: "IGMP and multicast forwarding",
  tables: [igmpSettings, multicastInterfaces],
  readings: [igmpQueriers, igmpInterfaceStates, igmpGroups, igmpRouterPorts, multicastCache],
  parts: [
    setting(igmpSettings, "configure igmp <queryInterval> <responseInterval> <lastMemberInterval>", {
      help: "Sets the time between IGMP queries, and how long hosts have to answer.",
    }),
    setting(igmpSettings, "configure igmp snooping timer <routerTimeout> <hostTimeout>", {
      help: "Sets how long snooping remembers a silent router, and a silent member.",
      aliases: ["configure igmp snooping <routerTimeout> <hostTimeout>"],
    }),
    toggle(igmpSettings, "snooping", "igmp snooping", { help: "Sends a group only to the ports that want it." }),
    toggle(multicastInterfaces, "snooping", "igmp snooping vlan <vlan>", {
      help: "Snoops in one VLAN, while snooping is on for the switch.",
    }),
    toggle(igmpSettings, "routersOnly", "igmp snooping forward-mcrouter-only", {
      help: "Takes only DVMRP and PIM routers for multicast routers.",
    }),
    toggle(igmpSettings, "proxy", "igmp snooping with-proxy", { help: "Passes on one report for each group." }),
    setting(igmpSettings, "configure igmp snooping leave-timeout <leaveTimeout>", {
      help: "Sets how long a port stays in a group after a leave message.",
    }),
    setting(igmpSettings, "configure igmp snooping flood-list <floodList>", {
      help: "Floods the groups that an access profile permits.",
    }),
    toggle(multicastInterfaces, "forwarding", "ipmcforwarding {vlan <vlan>}", {
      help: "Routes multicast on a VLAN, or on all that have an address.",
      appliesTo,
    }),
    toggle(multicastInterfaces, "igmp", "igmp {vlan <vlan>}", {
      help: "Sends IGMP queries on a VLAN, or on all that have an address.",
      appliesTo,
    }),
    command("unconfigure igmp", {
      help: "Restores the IGMP and snooping defaults. Multicast forwarding stays as it is.",
      run({ config }) {
        config.remove(igmpSettings, {});
        for (const row of multicastInterfaces.rows(config))
          config.update(multicastInterfaces, row, { igmp: true, snooping: true });
      },
    }),
    igmpScreens,
    igmpChecks,
  ],
});
