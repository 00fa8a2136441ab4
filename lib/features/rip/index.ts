import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { rowByRow } from "@/lib/config/planning";
import { setting, toggle } from "@/lib/config/setting";
import { ROUTER_WITH_POLICIES } from "../routing/examples";
import { isRoutable, routableOrSetIn } from "../routing/interfaces";
import { redistribution } from "../routing/redistribution";
import { unconfigureProtocol } from "../routing/unconfigure";
import { ripChecks } from "./checks";
import { ripDefaultRoute, ripExports, ripInterfaces, ripSettings } from "./config";
import { ripInterfaceStates, ripPeers, ripRoutes } from "./readings";
import { ripScreens } from "./show";

const TABLES = [ripSettings, ripInterfaces, ripExports, ripDefaultRoute] as const;

const appliesTo = routableOrSetIn(ripInterfaces);

const perVlan = (text: string, help: string) => setting(ripInterfaces, `configure rip ${text}`, { help, appliesTo });

export const ripFeature = feature({
  id: "rip",
  title: "RIP",
  tables: TABLES,
  readings: [ripInterfaceStates, ripPeers, ripRoutes],
  examples: [
    {
      model: "summit48si",
      script: `${ROUTER_WITH_POLICIES}
        configure rip add vlan red
        configure rip vlan red import-filter green`,
    },
  ],
  parts: [
    rowByRow(
      ripInterfaces,
      setting(ripInterfaces, "configure rip add vlan [<vlan> | all]", {
        help: "Runs RIP on a VLAN, or on all that have an address.",
        also: { enabled: true },
        unset: "configure rip delete vlan [<vlan> | all]",
        appliesTo: ({ vlan, enabled }, config) => enabled || isRoutable(config, vlan),
      }),
      perVlan("txmode <txMode> {vlan [<vlan> | all]}", "Chooses the RIP version that a VLAN sends."),
      perVlan("rxmode <rxMode> {vlan [<vlan> | all]}", "Chooses the RIP versions that a VLAN listens to."),
      perVlan("vlan [<vlan> | all] cost <cost>", "Sets the hops that are added to routes learned on a VLAN."),
      perVlan("vlan [<vlan> | all] trusted-gateway <trustedGateway>", "Limits the neighbours that RIP listens to."),
      perVlan("vlan [<vlan> | all] import-filter <importFilter>", "Limits the routes that RIP accepts on a VLAN."),
      perVlan("vlan [<vlan> | all] export-filter <exportFilter>", "Limits the routes that RIP advertises on a VLAN."),
    ),
    toggle(ripSettings, "aggregation", "rip aggregation", { help: "Advertises subnets as their class network." }),
    toggle(ripSettings, "splitHorizon", "rip splithorizon", {
      help: "Leaves routes out of the updates sent to where they were learned.",
    }),
    toggle(ripSettings, "poisonReverse", "rip poisonreverse", {
      help: "Advertises routes as unreachable to where they were learned.",
    }),
    toggle(ripSettings, "triggerUpdate", "rip triggerupdate", {
      help: "Sends an update as soon as a route changes.",
      aliases: ["rip triggerupdates"],
    }),
    redistribution(ripExports, {
      protocol: "rip",
      written: "cost <cost> tag <tag>",
      accepted: "cost <cost> {tag <tag>}",
      families: ["ospf", "isis"],
    }),
    entity(ripDefaultRoute, {
      create: "enable rip originate-default {<always>} cost <cost> {tag <tag>}",
      remove: "disable rip originate-default",
      help: "Advertises a default route in RIP.",
    }),
    setting(ripSettings, "configure rip updatetime <updateTime>", { help: "Sets the time between RIP updates." }),
    setting(ripSettings, "configure rip routetimeout <routeTimeout>", {
      help: "Sets how long a route lasts without an update.",
    }),
    setting(ripSettings, "configure rip garbagetime <garbageTime>", {
      help: "Sets how long a lost route is still advertised, as unreachable.",
    }),
    toggle(ripSettings, "enabled", "rip", { help: "Runs RIP on the VLANs that were added to it.", phase: "activate" }),
    unconfigureProtocol("rip", "RIP", ripInterfaces, TABLES),
    ripScreens,
    ripChecks,
  ],
});
