import { labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import { check, feature, rule } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import { needsFullL3 } from "../license/full-l3";
import { vlans } from "../vlans/config";
import { natFindings } from "./checks";
import { natRules, natSettings, natVlans } from "./config";
import { natConnections, natStatus, natTraffic } from "./readings";
import { ruleParts } from "./rules";
import { connectionsScreen, rulesScreen, statsScreen } from "./show";

const TIMEOUTS = [
  ["timeout", "timeout"],
  ["tcp-timeout", "tcpTimeout"],
  ["udp-timeout", "udpTimeout"],
  ["icmp-timeout", "icmpTimeout"],
  ["finrst-timeout", "finRstTimeout"],
  ["syn-timeout", "synTimeout"],
] as const;

export const natFeature = feature({
  id: "nat",
  title: "Network address translation",
  tables: [natSettings, natVlans, natRules],
  readings: [natStatus, natConnections, natTraffic],
  examples: [
    {
      model: "summit7i",
      script: `configure nat add vlan Default map source 10.0.1.0/24 to 192.0.2.7/32 tcp portmap
        configure nat add vlan Default map source any to 192.0.2.32/28
        configure nat add vlan Default map source any to 192.0.2.7/32
        configure nat add vlan Default map source 10.0.1.0/24 to 192.0.2.32/28`,
    },
  ],
  parts: [
    setting(natVlans, "configure nat vlan <vlan> <role>", {
      help: "Makes a VLAN the private or the public side of NAT, or neither.",
      appliesTo: ({ role }) => role !== "none",
    }),
    ruleParts,
    ...TIMEOUTS.map(([word, name]) =>
      setting(natSettings, `configure nat ${word} <${name}>`, {
        help: `Sets how long an idle connection is kept: ${natSettings.field(name).label}.`,
      }),
    ),
    toggle(natSettings, "enabled", "nat", { help: "Translates the traffic that a NAT rule matches." }),
    needsFullL3("NAT", [natSettings, natVlans, natRules]),
    rule(
      natSettings,
      ({ enabled }, { model }) =>
        enabled && model === "summit24" && 'NAT needs the "i" chipset, which a Summit24 lacks. Use another switch.',
      "enabled",
    ),
    check(natFindings),
    show("show nat rules {vlan <vlan>}", {
      help: "Shows the NAT rules in the order that they are tried.",
      args: { vlan: maybe(vlans.ref) },
      run: (view, { vlan }) => rulesScreen(view, vlan),
    }),
    show("show nat {stats}", {
      help: "Shows how many rules, connections and translations there are.",
      run: statsScreen,
    }),
    show("show nat connections", {
      help: "Shows each connection's inside and outside address.",
      run: connectionsScreen,
    }),
    show("show nat timeout", {
      help: "Shows how long idle connections are kept.",
      run: ({ config }) => labelled(TIMEOUTS.map(([word, name]) => [word, `${natSettings.get(config)[name]} seconds`])),
    }),
    show("show nat vlan {<vlan>}", {
      help: "Shows which VLANs are inside and outside.",
      args: { vlan: maybe(vlans.ref) },
      run({ config }, { vlan }) {
        const rows = vlan === undefined ? natVlans.rows(config) : [natVlans.get(config, vlan)];
        return textTable(
          ["VLAN", "Role"],
          rows.map((row) => [row.vlan, row.role]),
        );
      },
    }),
  ],
});
