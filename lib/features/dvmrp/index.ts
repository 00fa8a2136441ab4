import { oneOf } from "@/lib/cli/basic-types";
import { command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature } from "@/lib/config/feature";
import { rowByRow } from "@/lib/config/planning";
import { setting, toggle } from "@/lib/config/setting";
import { idleMulticastFindings } from "../igmp/checks";
import { needsFullL3 } from "../license/full-l3";
import { isRoutable } from "../routing/interfaces";
import { unconfigureProtocol } from "../routing/unconfigure";
import { dvmrpInterfaces, dvmrpSettings, type DvmrpInterface } from "./config";
import { dvmrpInterfaceStates, dvmrpNeighbors, dvmrpRoutes } from "./readings";
import { dvmrpScreens } from "./show";

const TABLES = [dvmrpSettings, dvmrpInterfaces] as const;

const appliesTo = ({ vlan }: DvmrpInterface, config: Config) =>
  isRoutable(config, vlan) || dvmrpInterfaces.find(config, vlan) !== undefined;

const perVlan = (text: string, help: string) =>
  setting(dvmrpInterfaces, `configure dvmrp vlan [<vlan> | all] ${text}`, { help, appliesTo });

/** The guide's form, with no VLAN, which is also how it switches the router on. */
const everywhere = (verb: "enable" | "disable", help: string) =>
  command(`${verb} dvmrp <mode>`, {
    help,
    args: { mode: oneOf("rxmode", "txmode") },
    run({ config }, { mode }) {
      for (const row of dvmrpInterfaces.rows(config))
        config.update(dvmrpInterfaces, row, { [mode]: verb === "enable" });
      if (verb === "enable") config.update(dvmrpSettings, {}, { enabled: true });
    },
  });

export const dvmrpFeature = feature({
  id: "dvmrp",
  title: "DVMRP",
  tables: TABLES,
  readings: [dvmrpInterfaceStates, dvmrpNeighbors, dvmrpRoutes],
  examples: [
    {
      model: "summit48si",
      script: `create vlan red
        configure red ipaddress 10.0.1.1/24
        create access-profile green type ipaddress
        configure dvmrp add vlan red
        configure dvmrp vlan red import-filter green`,
    },
  ],
  parts: [
    rowByRow(
      dvmrpInterfaces,
      setting(dvmrpInterfaces, "configure dvmrp add vlan [<vlan> | all]", {
        help: "Runs DVMRP on a VLAN, or on all that have an address.",
        also: { enabled: true },
        unset: "configure dvmrp delete vlan [<vlan> | all]",
        appliesTo: ({ vlan, enabled }, config) => enabled || isRoutable(config, vlan),
      }),
      perVlan("cost <cost>", "Sets what is added to the metric of routes learned on a VLAN."),
      perVlan("timer <probeInterval> <neighborTimeout>", "Sets how neighbours are probed, and when they are lost."),
      perVlan("trusted-gateway <trustedGateway>", "Limits the neighbours that DVMRP listens to."),
      perVlan("import-filter <importFilter>", "Limits the routes that DVMRP accepts on a VLAN."),
      perVlan("export-filter <exportFilter>", "Limits the routes that DVMRP advertises on a VLAN."),
      toggle(dvmrpInterfaces, "txmode", "dvmrp txmode vlan [<vlan> | all]", {
        help: "Sends DVMRP routes on a VLAN.",
        appliesTo,
      }),
      toggle(dvmrpInterfaces, "rxmode", "dvmrp rxmode vlan [<vlan> | all]", {
        help: "Takes in DVMRP routes on a VLAN.",
        appliesTo,
      }),
    ),
    setting(dvmrpSettings, "configure dvmrp timer <reportInterval> <replacementTime>", {
      help: "Sets the time between route reports, and how long a route lasts without one.",
    }),
    toggle(dvmrpSettings, "enabled", "dvmrp", { help: "Runs DVMRP on the VLANs added to it.", phase: "activate" }),
    everywhere("enable", "Runs DVMRP, with receiving or sending on for all its VLANs."),
    everywhere("disable", "Stops receiving or sending routes on all of DVMRP's VLANs."),
    unconfigureProtocol("dvmrp", "DVMRP", dvmrpInterfaces, TABLES),
    needsFullL3("DVMRP", TABLES),
    dvmrpScreens,
    check((config) => {
      if (!dvmrpSettings.get(config).enabled) return [];
      const names = dvmrpInterfaces.rows(config).flatMap(({ vlan, enabled }) => (enabled ? [vlan] : []));
      return idleMulticastFindings(config, "DVMRP", names);
    }),
  ],
});
