import type { Config, Row } from "@/lib/config/config";
import { adjustment, feature, rule } from "@/lib/config/feature";
import { rowByRow } from "@/lib/config/planning";
import { setting, toggle } from "@/lib/config/setting";
import { needsFullL3 } from "../license/full-l3";
import { isRoutable } from "../routing/interfaces";
import { authentication } from "./authentication";
import { isisChecks } from "./checks";
import {
  isisAreaExports,
  isisAreas,
  isisInterfaces,
  isisLevel2,
  isisLevel2Exports,
  isisSettings,
  isisSummaries,
  LEVELS,
  levelsOf,
  type IsisInterface,
} from "./config";
import { levels } from "./levels";
import { isisAdjacencies, isisInterfaceStates, isisLsdb, isisRoutes } from "./readings";
import { isisScreens } from "./show";

const TABLES = [
  isisSettings,
  isisAreas,
  isisSummaries,
  isisAreaExports,
  isisLevel2,
  isisLevel2Exports,
  isisInterfaces,
] as const;

const appliesTo = ({ vlan }: Row, config: Config) =>
  isRoutable(config, `${vlan}`) || isisInterfaces.find(config, `${vlan}`) !== undefined;

const onlyArea = (config: Config) => isisAreas.rows(config)[0]?.name ?? null;

function areaFault(row: IsisInterface): string | false {
  if (levelsOf(row).includes(1))
    return row.area === null && 'A level 1 interface needs an area. Create one with "create isis area <name>".';
  return row.area !== null && "Only a level 1 interface is in an area.";
}

const perLevel = LEVELS.flatMap((level) => {
  const start = `configure isis vlan [<vlan> | all] level-${level}`;
  return [
    setting(isisInterfaces, `${start} cost <cost${level}>`, { help: `Sets a VLAN's level ${level} cost.`, appliesTo }),
    authentication(isisInterfaces, start, {
      help: `Sets the secret that level ${level} neighbours on a VLAN must share.`,
      suffix: `${level}`,
      appliesTo,
    }),
  ];
});

export const isisFeature = feature({
  id: "isis",
  title: "IS-IS",
  tables: TABLES,
  readings: [isisInterfaceStates, isisAdjacencies, isisLsdb, isisRoutes],
  examples: [
    {
      model: "summit48si",
      script: `create vlan blue
        configure blue ipaddress 10.0.1.1/24
        create access-profile nets type ipaddress
        create route-map tagged-in
        create isis area green
        configure isis area green add 49.0001
        configure isis level-2 add 49.0002
        configure isis area green add domain-summary 10.0.1.0/24 advertise
        configure isis add vlan blue level-1 area green`,
    },
  ],
  parts: [
    needsFullL3("IS-IS", TABLES),
    setting(isisSettings, "configure isis system-identifier <systemId>", {
      help: "Sets the ID by which other IS-IS routers know this one.",
    }),
    levels,
    rowByRow(
      isisInterfaces,
      ...perLevel,
      setting(isisInterfaces, "configure isis add vlan [<vlan> | all] {<level> {area <area>}}", {
        help: "Runs IS-IS on a VLAN, or on all that have an address. Without a level, it is level 2 only.",
        unset: "configure isis delete vlan [<vlan> | all]",
        appliesTo,
        complete(row, config) {
          const area = row.area ?? (levelsOf(row).includes(1) ? onlyArea(config) : null);
          return { level: row.level ?? "level-2-only", area };
        },
        suspendWhen: ({ area }, _, target) => area !== null && !isisAreas.find(target, area),
      }),
    ),
    rule(isisInterfaces, areaFault, "level"),
    adjustment(isisInterfaces, (tx, before, after) => {
      if (after && after.level !== before?.level)
        tx.update(isisInterfaces, after, { area: levelsOf(after).includes(1) ? onlyArea(tx) : null });
    }),
    toggle(isisSettings, "ignoreAttachedBit", "isis ignore-attached-bit", {
      help: "Keeps a level 1 switch from taking a default route to the nearest level 1/2 switch.",
    }),
    toggle(isisSettings, "enabled", "isis", {
      help: "Runs IS-IS on the VLANs that were added to it.",
      phase: "activate",
    }),
    isisScreens,
    isisChecks,
  ],
});
