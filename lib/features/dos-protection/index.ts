import { flag } from "@/lib/cli/basic-types";
import { command, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, type Finding } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { planner } from "@/lib/config/planning";
import { setting, toggle } from "@/lib/config/setting";
import { accessLists } from "../access-lists/config";
import { portList } from "../slots/port-types";
import { dosFilters, dosPorts, dosProtection } from "./config";
import { parameters } from "./parameters";
import { enhancedScreen, portsScreen, protectionScreen } from "./show";

const MODE_COMMANDS = {
  disabled: "disable cpu-dos-protect",
  simulated: "enable cpu-dos-protect simulated",
  enabled: "enable cpu-dos-protect",
};

function risks(config: Config): Finding[] {
  const { mode, filterPrecedence, noticeThreshold, alertThreshold } = dosProtection.get(config);
  if (mode === "disabled") return [];
  const findings: Finding[] = [];
  if (mode === "simulated") {
    const reason = "It blocks nothing. Enable it once the thresholds suit the normal traffic.";
    findings.push({ severity: "low", title: "DoS protection is only simulated", reason });
  }
  if (filterPrecedence === 0) {
    const reason = "The default VLAN QoS profile overwrites them. Choose a precedence of 1 or more.";
    findings.push({ severity: "medium", title: "DoS protection's filters have precedence 0", reason });
  }
  const rival = accessLists.rows(config).find(({ precedence }) => precedence === filterPrecedence);
  if (rival) {
    const title = `DoS protection and access list ${rival.name} both use precedence ${filterPrecedence}`;
    findings.push({ severity: "medium", title, reason: "A precedence must be unique. Change one of the two." });
  }
  if (noticeThreshold > alertThreshold) {
    const title = "The DoS notice threshold is above the alert threshold";
    findings.push({ severity: "low", title, reason: "Traffic is blocked before any notice is logged. Lower it." });
  }
  return findings;
}

export const dosProtectionFeature = feature({
  id: "dos-protection",
  title: "DoS protection",
  tables: [dosProtection, dosPorts],
  readings: [dosFilters],
  parts: [
    parameters,
    members(dosProtection, "trustedPorts", {
      add: "configure cpu-dos-protect trusted-ports add <trustedPorts>",
      remove: [
        "configure cpu-dos-protect trusted-ports delete <trustedPorts>",
        "configure cpu-dos-protect trusted-ports none",
      ],
      help: "Trusts ports, so that their traffic never causes a filter.",
    }),
    command("configure cpu-dos-protect trusted-ports <trustedPorts>", {
      help: "Trusts these ports and no others.",
      args: { trustedPorts: portList },
      run: ({ config }, args) => config.update(dosProtection, {}, args),
    }),
    setting(
      dosPorts,
      "configure cpu-dos-protect ports <port> alert-threshold <alertThreshold> interval-time <interval>",
      {
        help: "Sets a port's own alert threshold, and the time over which it is measured.",
        aliases: [
          "configure cpu-dos-protect ports <port> [alert-threshold <alertThreshold> | interval-time <interval>]",
        ],
        omitted: "keep",
      },
    ),
    command("enable cpu-dos-protect {<simulated>}", {
      help: "Blocks floods of traffic to the CPU. Simulated, it only reports them.",
      args: { simulated: maybe(flag("simulated")) },
      run: ({ config }, args) => config.update(dosProtection, {}, { mode: args.simulated ? "simulated" : "enabled" }),
    }),
    command(["disable cpu-dos-protect", "disable cpu-dos-protect simulated"], {
      help: "Switches DoS protection off.",
      run: ({ config }) => config.update(dosProtection, {}, { mode: "disabled" }),
    }),
    planner(dosProtection, {
      activate(plan) {
        const { mode } = dosProtection.get(plan.target);
        if (plan.detail || mode !== dosProtection.get(plan.current).mode) plan.run(MODE_COMMANDS[mode]);
      },
    }),
    toggle(dosProtection, "enhancedIpfdb", "enhanced-dos-protect ipfdb", {
      help: "Limits what the IP forwarding database learns from untrusted ports.",
    }),
    toggle(dosProtection, "enhancedRateLimit", "enhanced-dos-protect rate-limit", {
      help: "Limits the rate of traffic from untrusted ports to the CPU.",
    }),
    check(risks),
    show("show cpu-dos-protect {ports <ports>}", {
      help: "Shows the DoS protection settings and the filters in place, or the settings of some ports.",
      args: { ports: maybe(portList) },
      run: (view, { ports }) => (ports ? portsScreen(view, ports) : protectionScreen(view)),
    }),
    show("show enhanced-dos-protect", { help: "Shows which enhanced DoS protections are on.", run: enhancedScreen }),
  ],
});
