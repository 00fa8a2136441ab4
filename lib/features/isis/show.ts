import { flag } from "@/lib/cli/basic-types";
import { enabledText, labelled, textTable } from "@/lib/cli/screen";
import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { group } from "@/lib/config/feature";
import type { View } from "@/lib/config/view";
import { upDown } from "@/lib/values/wording";
import { inVlan } from "../routing/in-vlan";
import { vlans } from "../vlans/config";
import {
  exportsOf,
  isisAreas,
  isisLevel2,
  isisSettings,
  isisSummaries,
  type Level,
  type LevelSettings,
} from "./config";
import { isisAdjacencies, isisInterfaceStates, isisLsdb, isisRoutes, type Lsp } from "./readings";

const listed = (items: readonly string[]) => items.join(", ") || "None";

function levelLines(config: Config, level: Level, row: LevelSettings): [string, string][] {
  const exports = exportsOf(config, level).map(
    ({ source, routeMap, cost, type }) => `${source} (${routeMap ?? `cost ${cost}, ${type}`})`,
  );
  const fallback = `${row.always ? "always, " : ""}cost ${row.defaultCost}, ${row.defaultType}`;
  return [
    ["Area Addresses", listed(row.addresses)],
    ["Metric Size", row.metricSize],
    ["Overload Bit", enabledText(row.overload)],
    ["Authentication", row.method ?? "None"],
    ["Originate Default", row.originateDefault ? fallback : "Disabled"],
    ["Export", listed(exports)],
    ["External Filter", row.externalFilter ?? "None"],
  ];
}

function summary({ config }: View): string {
  const { enabled, systemId, ignoreAttachedBit } = isisSettings.get(config);
  const ranges = isisSummaries.rows(config).map(({ prefix, advertise }) => (advertise ? prefix : `${prefix} (hidden)`));
  return [
    labelled([
      ["IS-IS", enabledText(enabled)],
      ["System ID", systemId ?? "Automatic"],
      ["Ignore Attached Bit", enabledText(ignoreAttachedBit)],
    ]),
    ...isisAreas
      .rows(config)
      .map((area) =>
        labelled([
          ["Level 1 Area", area.name],
          ...levelLines(config, 1, area),
          ["Summaries", listed(ranges)],
          ["Domain Filter", area.domainFilter ?? "None"],
        ]),
      ),
    labelled([["Level 2 Subdomain", ""], ...levelLines(config, 2, isisLevel2.get(config))]),
  ].join("\n\n");
}

function lspDetail({ level, systemId, areaAddresses, neighbours, prefixes }: Lsp): string {
  return [
    `Level ${level} LSP of ${systemId}, area ${areaAddresses.join(" ")}`,
    ...neighbours.map((each) => `  Neighbor ${each.systemId}, metric ${each.metric}`),
    ...prefixes.map(
      ({ prefix, metric, external }) => `  ${external ? "External" : "Prefix"} ${prefix}, metric ${metric}`,
    ),
  ].join("\n");
}

const vlan = maybe(vlans.ref);

export const isisScreens = group(
  show("show isis", { help: "Shows the IS-IS settings of the switch and of each level.", run: summary }),
  show("show isis interface {vlan <vlan>}", {
    help: "Lists the IS-IS interfaces.",
    args: { vlan },
    run: (view, args) =>
      textTable(
        ["VLAN", "IP Address", "Level", "State", "Cost", "Authentication", "Adjacencies"],
        inVlan(view.read(isisInterfaceStates), args.vlan).map((row) => [
          row.vlan,
          row.address ?? "-",
          row.level,
          upDown(row.up),
          row.cost,
          row.authentication,
          row.adjacencies,
        ]),
      ),
  }),
  show("show isis adjacency {vlan <vlan>}", {
    help: "Lists the IS-IS neighbours.",
    args: { vlan },
    run: (view, args) =>
      textTable(
        ["System ID", "IP Address", "VLAN", "Level", "Area Addresses"],
        inVlan(view.read(isisAdjacencies), args.vlan).map((row) => [
          row.systemId,
          row.address,
          row.vlan,
          row.level,
          row.areaAddresses.join(" "),
        ]),
      ),
  }),
  show("show isis lsdb {<detail>}", {
    help: "Lists the link-state packets of both levels.",
    args: { detail: maybe(flag("detail")) },
    run(view, { detail }) {
      const lsps = view.read(isisLsdb);
      if (detail) return lsps.map(lspDetail).join("\n\n") || "The database is empty.";
      return textTable(
        ["Level", "System ID", "ATT", "OL", "Neighbors", "Prefixes"],
        lsps.map((lsp) => [
          lsp.level,
          lsp.systemId,
          Number(lsp.attached),
          Number(lsp.overload),
          lsp.neighbours.length,
          lsp.prefixes.length,
        ]),
      );
    },
  }),
  show("show isis routes", {
    help: "Lists the routes that IS-IS has learned.",
    run: (view) =>
      textTable(
        ["Destination", "Gateway", "Metric", "VLAN", "Origin"],
        view
          .read(isisRoutes)
          .map((route) => [route.destination, route.gateway, route.metric, route.vlan, route.origin]),
      ),
  }),
);
