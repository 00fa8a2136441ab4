import { sameFields, type Row } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { adjustment, group, rule, type Part } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { rowByRow } from "@/lib/config/planning";
import { setting, toggle } from "@/lib/config/setting";
import type { Table } from "@/lib/config/table";
import { redistribution } from "../routing/redistribution";
import { authentication } from "./authentication";
import { isisAreaExports, isisAreas, isisLevel2, isisLevel2Exports, isisSummaries, type LevelSettings } from "./config";

const NO_DEFAULT = { always: false, defaultCost: 1, defaultType: "internal" } as const;

function levelCommands(table: Table<string, Row, LevelSettings>, scope: string): Part {
  const configure = `configure isis ${scope}`;
  return group(
    members(table, "addresses", {
      add: [`${configure} add <addresses>`, `${configure} add area-address <addresses>`],
      remove: [`${configure} delete <addresses>`, `${configure} delete area-address <addresses>`],
      help: "Adds an area address. Level 1 neighbours must have one in common.",
      max: 3,
    }),
    authentication(table, configure, { help: "Sets the secret that link-state packets must carry." }),
    setting(table, `${configure} metric-size <metricSize>`, { help: "Chooses regular metrics, wide ones, or both." }),
    setting(table, `${configure} external-filter <externalFilter>`, {
      help: "Limits the routes of other sources that are exported into IS-IS.",
    }),
    setting(table, `enable isis ${scope} originate-default {<always>} cost <defaultCost> {type} <defaultType>`, {
      help: "Advertises a default route in IS-IS.",
      also: { originateDefault: true },
      unset: `disable isis ${scope} originate-default`,
    }),
    rule(
      table,
      (row) =>
        !row.originateDefault &&
        !sameFields(row, NO_DEFAULT, Object.keys(NO_DEFAULT)) &&
        "Originate a default route to set its values.",
      "originateDefault",
    ),
    adjustment(table, (tx, before, after) => {
      if (before?.originateDefault && after && !after.originateDefault) tx.update(table, after, NO_DEFAULT);
    }),
    toggle(table, "overload", `isis ${scope} overload`, { help: "Tells other routers to send no traffic through." }),
  );
}

const exportsInto = (table: Table, scope: string) =>
  redistribution(table, {
    protocol: "isis",
    scope,
    written: "cost <cost> <type>",
    accepted: "cost <cost> {{type} <type>}",
    families: ["ospf", "bgp"],
  });

export const levels = group(
  rowByRow(
    isisAreas,
    entity(isisAreas, {
      create: "create isis area <name>",
      remove: "delete isis area <name>",
      help: "Creates the level 1 area. A switch has one at most.",
    }),
    levelCommands(isisAreas, "area <name>"),
    setting(isisAreas, "configure isis area <name> domain-filter <domainFilter>", {
      help: "Limits the area's routes that level 2 is told of.",
    }),
  ),
  entity(isisSummaries, {
    create: "configure isis area <area> add domain-summary <prefix> <advertise> {cost <cost>}",
    remove: "configure isis area <area> delete domain-summary <prefix>",
    help: "Tells level 2 of one range in place of the area's routes in it, or of none of them.",
  }),
  exportsInto(isisAreaExports, "area <area>"),
  levelCommands(isisLevel2, "level-2"),
  exportsInto(isisLevel2Exports, "level-2"),
);
