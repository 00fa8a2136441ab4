import { command } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { check, feature, rule, type Finding } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { hasAddress } from "../ip/config";
import { ICMP_MESSAGES, icmpInterfaces, icmpSettings, irdpInterfaces, irdpSettings } from "./config";

/** How the guide's prose spells two of the keywords. */
const OTHER_WORDS: Partial<Record<string, string[]>> = {
  "parameter-problem": ["parameter-problems"],
  timestamp: ["time-stamp"],
};

function obeysRedirects(config: Config): Finding[] {
  if (!icmpSettings.get(config).useRedirects) return [];
  return [
    {
      severity: "medium",
      title: "The switch obeys ICMP redirects",
      reason: "Any station on a local subnet can then add routes to the table.",
      fix: ["disable icmp useredirects"],
    },
  ];
}

export const icmpFeature = feature({
  id: "icmp",
  title: "ICMP and router discovery",
  tables: [icmpInterfaces, icmpSettings, irdpInterfaces, irdpSettings],
  examples: [{ model: "summit7i", script: "configure default ipaddress 10.0.1.1/24" }],
  parts: [
    ...ICMP_MESSAGES.map(([field, word]) =>
      toggle(icmpInterfaces, field, `icmp ${word} {vlan <vlan>}`, {
        help: `Sends ICMP ${word} messages in a VLAN. Without a VLAN, all that have an address.`,
        aliases: OTHER_WORDS[word]?.map((other) => `icmp ${other} {vlan <vlan>}`),
        appliesTo: hasAddress,
      }),
    ),
    toggle(icmpSettings, "useRedirects", "icmp useredirects", {
      help: "Lets ICMP redirects change the routing table.",
    }),
    toggle(icmpSettings, "accessList", "icmp access-list", { help: "Applies access lists to ICMP packets." }),
    command("unconfigure icmp", {
      help: "Restores every ICMP setting to its default.",
      run({ config }) {
        for (const row of icmpInterfaces.rows(config)) config.remove(icmpInterfaces, row);
        config.remove(icmpSettings, {});
      },
    }),
    setting(irdpSettings, "configure irdp <minInterval> <maxInterval> <lifetime> <preference>", {
      help: "Sets how often the switch advertises itself as a router, for how long that holds, and its rank.",
    }),
    setting(irdpSettings, "configure irdp <destination>", { help: "Chooses where router advertisements are sent." }),
    toggle(irdpInterfaces, "enabled", "irdp {vlan <vlan>}", {
      help: "Advertises the switch as a router in a VLAN. Without a VLAN, all that have an address.",
      appliesTo: hasAddress,
    }),
    command("unconfigure irdp", {
      help: "Restores the timers, preference and destination of router advertisements to their defaults.",
      run: ({ config }) => config.remove(irdpSettings, {}),
    }),
    rule(
      irdpSettings,
      ({ minInterval, maxInterval }) =>
        minInterval > maxInterval && `The shortest interval cannot exceed the longest, ${maxInterval} seconds.`,
      "minInterval",
    ),
    rule(
      irdpSettings,
      ({ maxInterval, lifetime }) =>
        lifetime < maxInterval &&
        `An advertisement would lapse before the next one. Give a lifetime of at least ${maxInterval} seconds.`,
      "lifetime",
    ),
    check(obeysRedirects),
  ],
});
