import { flag } from "@/lib/cli/basic-types";
import { maybe, show } from "@/lib/config/command";
import { feature } from "@/lib/config/feature";
import { vlans } from "../vlans/config";
import { ipConfigScreen, ipConfiguration } from "./configuration";
import { ipStatistics, ipStatsScreen, ipTraffic } from "./statistics";

/** The screens that draw on all the IP features. */
export const ipScreensFeature = feature({
  id: "ip-screens",
  title: "IP configuration and statistics",
  tables: [],
  readings: [ipConfiguration, ipStatistics, ipTraffic],
  parts: [
    show("show ipconfig {vlan <vlan>} {<detail>}", {
      help: "Shows the IP settings of the switch, the BOOTP relay and each router interface.",
      args: { vlan: maybe(vlans.ref), detail: maybe(flag("detail")) },
      run: (view, { vlan, detail }) => ipConfigScreen(view, vlan, detail ?? false),
    }),
    show("show ipstats {vlan <vlan>}", {
      help: "Shows the IP and ICMP counters of the switch, or of one router interface.",
      args: { vlan: maybe(vlans.ref) },
      run: (view, { vlan }) => ipStatsScreen(view, vlan),
    }),
  ],
});
