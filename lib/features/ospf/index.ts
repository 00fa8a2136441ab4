import { command, maybe } from "@/lib/config/command";
import { entity } from "@/lib/config/entity";
import { feature } from "@/lib/config/feature";
import { setting, toggle } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import { needsFullL3 } from "../license/full-l3";
import { ROUTER_WITH_POLICIES } from "../routing/examples";
import { redistribution } from "../routing/redistribution";
import { vlans } from "../vlans/config";
import { areas } from "./areas";
import { ospfChecks } from "./checks";
import {
  ospfAreas,
  ospfAseSummaries,
  ospfDefaultRoute,
  ospfExports,
  ospfInterfaces,
  ospfRanges,
  ospfSettings,
  ospfVirtualLinks,
} from "./config";
import { interfaces, virtualLinks } from "./links";
import {
  ospfAreaStates,
  ospfInterfaceStates,
  ospfLsdb,
  ospfNeighbours,
  ospfRouter,
  ospfRoutes,
  ospfVirtualLinkStates,
} from "./readings";
import { ospfScreens } from "./show";
import { lsdbScreen } from "./show-lsdb";

const TABLES = [
  ospfSettings,
  ospfAreas,
  ospfRanges,
  ospfInterfaces,
  ospfVirtualLinks,
  ospfExports,
  ospfAseSummaries,
  ospfDefaultRoute,
] as const;

const unconfigure = command("unconfigure ospf {vlan <vlan> | area <area>}", {
  help: "Restores the OSPF defaults of one VLAN, of one area, or of the whole switch.",
  args: { vlan: maybe(vlans.ref), area: maybe(ospfAreas.ref) },
  run({ config }, { vlan, area }) {
    if (vlan) return config.remove(ospfInterfaces, vlan);
    if (area) {
      for (const range of ospfRanges.rows(config)) if (range.area === area) config.remove(ospfRanges, range);
      return config.put(ospfAreas, { area });
    }
    for (const table of (TABLES as readonly Table[]).toReversed()) {
      for (const row of table.rows(config)) {
        if (table.options.permanent?.(row)) config.put(table, table.keyValues(row));
        else config.remove(table, row);
      }
    }
  },
});

const global = (text: string, help: string) => setting(ospfSettings, `configure ospf ${text}`, { help });

export const ospfFeature = feature({
  id: "ospf",
  title: "OSPF",
  tables: TABLES,
  readings: [
    ospfRouter,
    ospfAreaStates,
    ospfInterfaceStates,
    ospfVirtualLinkStates,
    ospfNeighbours,
    ospfLsdb,
    ospfRoutes,
  ],
  examples: [
    {
      model: "summit48si",
      script: `${ROUTER_WITH_POLICIES}
        create ospf area 0.0.0.1
        create ospf area 0.0.0.2
        configure ospf area 0.0.0.1 add range 10.0.1.0/24 advertise
        configure ospf add vlan red area 0.0.0.1
        configure ospf vlan red neighbor add 10.0.1.254
        configure ospf add virtual-link 10.0.0.1 0.0.0.1
        configure ospf ase-summary add 10.0.2.0/24 cost 1`,
    },
  ],
  parts: [
    needsFullL3("OSPF", TABLES),
    areas,
    interfaces,
    virtualLinks,
    global("routerid <routerId>", "Sets the ID by which other OSPF routers know this one."),
    global("lsa-batch-interval <lsaBatchInterval>", "Sets how long LSAs are gathered before they are sent."),
    global(
      "metric-table 10M <cost10M> 100M <cost100M> 1G <cost1G> {10G <cost10G>}",
      "Sets the automatic cost of each link speed.",
    ),
    global("spf-hold-time <spfHoldTime>", "Sets the least time between two route calculations."),
    global("ase-limit <aseLimit> {timeout <aseTimeout>}", "Limits the external LSAs in the database."),
    global("asbr-filter <asbrFilter>", "Limits the routes of other sources that are exported into OSPF."),
    global("direct-filter <directFilter>", "Limits the direct routes that are exported into OSPF."),
    toggle(ospfSettings, "opaqueLsa", "ospf capability opaque-lsa", { help: "Stores and floods opaque LSAs." }),
    entity(ospfAseSummaries, {
      create: "configure ospf ase-summary add <prefix> cost <cost> {tag <tag>}",
      remove: "configure ospf ase-summary delete <prefix>",
      help: "Advertises one range in place of the exported routes in it.",
    }),
    redistribution(ospfExports, {
      protocol: "ospf",
      written: "cost <cost> <type> {tag <tag>}",
      accepted: "cost <cost> {{type} <type>} {tag <tag>}",
      families: ["bgp", "isis"],
    }),
    entity(ospfDefaultRoute, {
      create: "enable ospf originate-default {<always>} cost <cost> {type} <type> {tag <tag>}",
      remove: "disable ospf originate-default",
      help: "Advertises a default route in OSPF.",
    }),
    toggle(ospfSettings, "enabled", "ospf", {
      help: "Runs OSPF on the VLANs that were added to it.",
      phase: "activate",
    }),
    unconfigure,
    ospfScreens,
    lsdbScreen,
    ospfChecks,
  ],
});
