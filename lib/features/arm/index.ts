import { integer } from "@/lib/cli/basic-types";
import { enabledText, labelled } from "@/lib/cli/screen";
import { action, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, invariant, rule, type Finding } from "@/lib/config/feature";
import { field } from "@/lib/config/field";
import { setting, toggle } from "@/lib/config/setting";
import { settings } from "@/lib/config/table";
import { lpmVlans, moduleRouting } from "../ip/lpm";
import { ipxInterfaces } from "../ipx/config";
import { slbSettings } from "../slb/config";
import { vlans } from "../vlans/config";
import { accountingBins, accountingScreen, BIN_METER, binTraffic } from "./accounting";
import { moduleLimits, needsBlackDiamond, routingModules, routingSlots, takesModules } from "./modules";
import { moduleRoutes, showModuleRoutes } from "./routes";

const LEVELS = { hint: "0: errors, 1: warnings, 2: information, 3: debugging." };

const moduleTracing = settings("moduleTracing", {
  noun: "debug tracing",
  fields: {
    accounting: field(integer(0, 3), "Accounting trace level", 0, LEVELS),
    npcard: field(integer(0, 3), "Network processor trace level", 0, LEVELS),
  },
});

function idleSettings(config: Config): Finding[] {
  const { accounting, lpm } = moduleRouting.get(config);
  if ((accounting || lpm) && routingSlots(config).length === 0) {
    const title = `${accounting ? "Accounting" : "Selective LPM"} is on, but no slot has an ARM or MPLS module`;
    return [{ severity: "medium", title, reason: "It does nothing without one. Configure a slot for the module." }];
  }
  if (accounting || lpm || lpmVlans.size(config) === 0) return [];
  return [
    {
      severity: "low",
      title: "VLANs ask for LPM routing, but selective LPM is off",
      reason: "Their traffic still goes through the IP FDB.",
      fix: ["enable lpm"],
    },
  ];
}

function unroutedIpx(config: Config): Finding[] {
  if (!moduleRouting.get(config).accounting || ipxInterfaces.size(config) === 0) return [];
  const reason =
    "The module takes over layer 3 and routes IP only. Disable accounting, or route IPX on another switch.";
  return [{ severity: "high", title: "IPX is not routed while accounting is on", reason }];
}

function tracing(config: Config): Finding[] {
  if (moduleTracing.size(config) === 0) return [];
  const fix = ["configure debug-trace accounting 0", "configure debug-trace npcard 0"];
  const reason = "It is meant for use with Extreme's support only. Turn it down when that is done.";
  return [{ severity: "low", title: "Debug tracing of the routing module is on", reason, fix }];
}

export const armFeature = feature({
  id: "arm",
  title: "Accounting and LPM routing",
  tables: [moduleRouting, lpmVlans, moduleTracing],
  readings: [routingModules, binTraffic, accountingBins, moduleRoutes],
  examples: [
    {
      model: "blackdiamond6808",
      script: "configure slot 1 module arm\nconfigure slot 2 module arm\nenable accounting",
    },
    { model: "blackdiamond6808", script: "configure slot 1 module mpls\nconfigure slot 2 module mpls\nenable lpm" },
  ],
  parts: [
    moduleLimits,
    needsBlackDiamond("Accounting and LPM routing", [moduleRouting, lpmVlans, moduleTracing]),
    toggle(lpmVlans, "enabled", "ipforwarding lpm-routing {vlan <vlan>}", {
      help: "Routes packets to a VLAN by longest prefix match. Without a VLAN, all but the management VLAN.",
      appliesTo: ({ vlan }, config) => vlans.get(config, vlan).builtIn !== "mgmt",
    }),
    toggle(moduleRouting, "accounting", "accounting", {
      appliesTo: takesModules,
      help: "Counts routed packets by the VLAN that they come from and the bin of their route.",
      phase: "activate",
    }),
    toggle(moduleRouting, "lpm", "lpm", {
      appliesTo: takesModules,
      help: "Lets an ARM or MPLS module route for the VLANs and routes that are marked for it.",
      phase: "activate",
    }),
    rule(
      moduleRouting,
      ({ accounting, lpm }) =>
        accounting && lpm && "Accounting and selective LPM cannot both be on. Disable one first.",
    ),
    invariant([moduleRouting, slbSettings], (config) => {
      const { accounting, lpm } = moduleRouting.get(config);
      const other = accounting ? "accounting" : lpm && "selective LPM";
      return other && slbSettings.get(config).enabled && `SLB and ${other} cannot both be on. Disable one first.`;
    }),
    setting(moduleTracing, "configure debug-trace accounting <accounting>", {
      appliesTo: takesModules,
      help: "Sets how much the accounting subsystem logs.",
    }),
    setting(moduleTracing, "configure debug-trace npcard <npcard>", {
      appliesTo: takesModules,
      help: "Sets how much the module's network processors log.",
    }),
    show("show accounting {vlan <vlan>}", {
      help: "Shows the packets and octets in each VLAN's eight accounting bins.",
      args: { vlan: maybe(vlans.ref) },
      run: (view, { vlan }) => accountingScreen(view, vlan),
    }),
    action("clear accounting counters", {
      help: "Sets every accounting bin to zero.",
      run: (context) => context.effect({ kind: "clearCounters", meter: BIN_METER }),
    }),
    show("show lpm", {
      help: "Shows whether selective LPM is on, and the VLANs that ask for it.",
      run: ({ config }) =>
        labelled([
          ["Selective LPM", enabledText(moduleRouting.get(config).lpm)],
          [
            "LPM-routed VLANs",
            lpmVlans
              .rows(config)
              .map(({ vlan }) => vlan)
              .join(" ") || "None",
          ],
        ]),
    }),
    showModuleRoutes,
    check(idleSettings),
    check(unroutedIpx),
    check(tracing),
  ],
});
