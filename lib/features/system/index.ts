import { oneOf } from "@/lib/cli/basic-types";
import { adjustment, feature, rule } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { MODELS } from "@/lib/hardware/models";
import { system } from "./config";

export const systemFeature = feature({
  id: "system",
  title: "System settings",
  tables: [system],
  parts: [
    setting(system, "configure configuration-mode <configurationMode>", {
      help: "Chooses the standard or the enhanced security defaults. The emulator stores this only.",
    }),
    setting(system, "configure sys-recovery-level [none | <recoveryLevel> <recoveryAction>]", {
      help: "Says what the switch does after a software exception. Without an action, it reboots.",
      aliases: ["configure sys-recovery-level <recoveryLevel>"],
      types: { recoveryLevel: oneOf("critical", "all") },
    }),
    adjustment(system, (tx, before, after) => {
      if (before?.recoveryLevel !== "none" && after?.recoveryLevel === "none")
        tx.update(system, {}, { recoveryAction: "reboot" });
    }),
    rule(
      system,
      ({ recoveryLevel, recoveryAction }, config) => {
        const { family, label } = MODELS[config.model];
        if (recoveryAction === "msm-failover" && family !== "blackdiamond")
          return `A ${label} has no second MSM to fail over to. Use reboot or shutdown.`;
        return recoveryLevel === "none" && recoveryAction !== "reboot" && "Choose what to recover from first.";
      },
      "recoveryAction",
    ),
    toggle(system, "watchdog", "system-watchdog", { help: "Reboots the switch if its processor hangs." }),
    setting(system, "configure reboot-loop-protection threshold <rebootLoopWindow> {<rebootLoopCount>}", {
      help: "Stops a switch that reboots this often within this many minutes. 0 minutes switches it off.",
    }),
    toggle(system, "esrpAware", "esrp-aware", { help: "Flushes the FDB when a neighbouring ESRP master changes." }),
  ],
});
