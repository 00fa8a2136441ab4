import { integer, oneOf } from "@/lib/cli/basic-types";
import { field, onOffField } from "@/lib/config/field";
import { settings } from "@/lib/config/table";

export const system = settings("system", {
  noun: "system settings",
  fields: {
    configurationMode: field(oneOf("standard", "enhanced"), "Configuration mode", "standard"),
    recoveryLevel: field(oneOf("none", "critical", "all"), "Recover from", "none", {
      hint: "Which software exceptions start a recovery: none, those of critical tasks, or all.",
    }),
    recoveryAction: field(oneOf("reboot", "shutdown", "msm-failover"), "Recovery action", "reboot", {
      hint: "Only a BlackDiamond has a second MSM to fail over to.",
    }),
    watchdog: onOffField("System watchdog", true, { hint: "Reboots the switch if its processor hangs." }),
    rebootLoopWindow: field(integer(0, 255, "minutes"), "Reboot loop window", 0, {
      hint: "0 switches reboot loop protection off.",
    }),
    rebootLoopCount: field(integer(1, 7, "reboots"), "Reboots that make a loop", 1),
    esrpAware: onOffField("ESRP-aware", true, { hint: "Flushes the FDB when a neighbouring ESRP master changes." }),
  },
});
