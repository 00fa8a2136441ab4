import { keywords } from "@/lib/cli/basic-types";
import { maybe, show } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { vlans } from "../vlans/config";
import { vrrpChecks } from "./checks";
import { virtualRouters, vrrp, vrrpVlans } from "./config";
import { routerCommands } from "./routers";
import { vrrpRules } from "./rules";
import { vrrpScreen } from "./show";
import { vrrpStatus } from "./state";

const routerSetting = (syntax: string, help: string) =>
  setting(virtualRouters, `configure vrrp vlan <vlan> vrid <vrid> ${syntax}`, { help });

export const vrrpFeature = feature({
  id: "vrrp",
  title: "VRRP",
  tables: [vrrp, vrrpVlans, virtualRouters],
  readings: [vrrpStatus],
  examples: [
    {
      model: "summit7i",
      script: `create vlan red
        configure red ipaddress 10.0.1.1/24
        configure vrrp add vlan red
        configure vrrp vlan red add master vrid 1 10.0.1.1
        configure vrrp vlan red add backup vrid 2 10.0.1.254
        enable vrrp`,
    },
  ],
  parts: [
    entity(vrrpVlans, {
      create: "configure vrrp add vlan <vlan>",
      remove: "configure vrrp delete [vlan <vlan> | vlan all | all]",
      help: "Lets a VLAN's virtual routers run.",
    }),
    routerCommands,
    routerSetting("priority <priority>", "Sets the priority with which this switch stands for master."),
    routerSetting("advertisement-interval <interval>", "Sets the time between the master's advertisements."),
    routerSetting("<preempt>", "Says whether this switch takes over from a working master of lower priority."),
    toggle(vrrp, "enabled", "vrrp", { help: "Runs VRRP on the switch.", phase: "activate" }),
    vrrpRules,
    vrrpChecks,
    show("show vrrp {vlan <vlan>} {<detail>}", {
      help: "Shows the virtual routers, their masters and what they track.",
      args: { vlan: maybe(vlans.ref), detail: maybe(keywords<boolean>({ detail: true, stats: true })) },
      run: (view, { vlan, detail }) => vrrpScreen(view, vlan, detail ?? false),
    }),
  ],
});
