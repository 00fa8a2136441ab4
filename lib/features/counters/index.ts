import { keywords, listOf } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { action, maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { feature, rule } from "@/lib/config/feature";
import { refuse } from "@/lib/values/problem";
import { inventoryOf } from "../slots/config";
import { anyPortList } from "../slots/port-types";
import { sonetPorts } from "../sonet/config";
import { listedVlans, vlans } from "../vlans/config";
import { monitorsByPort, vlanMonitors } from "./config";
import { frameSizes, portTraffic, vlanTraffic } from "./counters";
import { counterScreen, frameSizeScreen, portVlanStatsScreen, utilizationScreen, vlanStatsScreen } from "./show";

const MAX_MONITORED_VLANS = 4;

const ports = maybe(anyPortList);
const vlanList = listOf(vlans.ref);

/** The rest of the line, as VLAN names. */
const vlanNames: ValueType<readonly string[], Config> = {
  ...vlanList,
  label: "vlan names",
  width: (tokens, at) => tokens.length - at,
  parse: (text, config) => vlanList.parse(text.replaceAll(/ (vlan )?/gi, ","), config),
  suggest: vlans.ref.suggest,
};

export const countersFeature = feature({
  id: "counters",
  title: "Port and VLAN statistics",
  tables: [vlanMonitors],
  readings: [portTraffic, vlanTraffic, frameSizes],
  parts: [
    entity(vlanMonitors, {
      create: "configure ports <port> monitor vlan <vlan>",
      remove: "unconfigure ports <port> monitor vlan <vlan>",
      help: "Counts a VLAN's traffic on these ports separately.",
    }),
    rule(
      vlanMonitors,
      ({ port }, config) =>
        monitorsByPort.find(config, port).length > MAX_MONITORED_VLANS &&
        `Port ${port} already monitors ${MAX_MONITORED_VLANS} VLANs. Remove one first.`,
      "vlan",
    ),
    show("show ports {<ports>} <screen>", {
      help: "Shows traffic, transmit errors, receive errors or collisions on each port.",
      display: "live",
      args: {
        ports,
        screen: keywords({ stats: "stats", txerrors: "txerrors", rxerrors: "rxerrors", collisions: "collisions" }),
      },
      run(view, { screen, ports: named }) {
        if (screen === "collisions" && named?.every((port) => sonetPorts.has(view.config, port)))
          refuse("PoS and ATM ports have no collisions. Use show sonet detail for their errors.");
        return counterScreen(view, screen, named ?? inventoryOf(view.config).data);
      },
    }),
    show("show ports {<ports>} packet", {
      help: "Shows how many frames of each size each port has received.",
      display: "live",
      args: { ports },
      run: (view, args) => frameSizeScreen(view, args.ports ?? inventoryOf(view.config).data),
    }),
    show("show ports {<ports>} utilization", {
      help: "Shows each port's packets and bytes a second, and the share of its bandwidth in use.",
      display: "cycling",
      args: { ports },
      run: (view, args) => utilizationScreen(view, args.ports ?? inventoryOf(view.config).data, view.session.screen),
    }),
    show("show ports {<ports>} vlan statistics", {
      help: "Shows the traffic of the VLANs that these ports monitor.",
      display: "live",
      args: { ports },
      run: (view, args) => portVlanStatsScreen(view, args.ports ?? inventoryOf(view.config).data),
    }),
    show("show vlan stats {{vlan} <names>}", {
      help: "Shows the traffic of some VLANs, or all.",
      args: { names: maybe(vlanNames) },
      run: (view, { names }) => vlanStatsScreen(view, names ?? listedVlans(view.config).map((vlan) => vlan.name)),
    }),
    action("clear counters {ports <ports>}", {
      help: "Sets the counters back to zero.",
      args: { ports },
      run: (context, args) => context.effect({ kind: "clearCounters", ports: args.ports }),
    }),
  ],
});
