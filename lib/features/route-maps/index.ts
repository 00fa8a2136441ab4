import { maybe, show } from "@/lib/config/command";
import type { Config } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { check, feature, type Part } from "@/lib/config/feature";
import { rowByRow } from "@/lib/config/planning";
import { usersOf } from "@/lib/config/references";
import { unusedCheck } from "../access-profiles/unused";
import { entriesOfMap, routeMapEntries, routeMaps } from "./config";
import { examples } from "./examples";
import { statements, statementsOf } from "./statements";

/** Deleting a map takes its entries along, so a plan removes entries only after it has tried the maps. */
function afterMaps(part: Part): Part {
  return {
    ...part,
    planners: part.planners?.map((each) => ({ ...each, steps: { ...each.steps, delete: undefined } })),
  };
}

function describeMap(config: Config, name: string): string {
  const lines = entriesOfMap(config, name).flatMap((entry) => [
    `  Entry: ${entry.sequence}  Action: ${entry.action}  ${entry.matching}`,
    ...statementsOf(entry).map((text) => `    ${text}`),
  ]);
  return [`Route map: ${name}`, ...lines].join("\n");
}

function leadsToItself(config: Config, name: string): boolean {
  const targetsOf = (map: string) => entriesOfMap(config, map).flatMap(({ goto }) => goto ?? []);
  const reached = new Set(targetsOf(name));
  for (const map of reached) for (const target of targetsOf(map)) reached.add(target);
  return reached.has(name);
}

export const routeMapsFeature = feature({
  id: "route-maps",
  title: "Route maps",
  tables: [routeMaps, routeMapEntries],
  examples,
  parts: [
    entity(routeMaps, {
      create: "create route-map <name>",
      remove: "delete route-map <name>",
      help: "Creates a route map, which filters and changes routes as they pass between protocols.",
    }),
    rowByRow(
      routeMapEntries,
      afterMaps(
        entity(routeMapEntries, {
          create: "configure route-map <map> add <sequence> <action> {<matching>}",
          remove: "configure route-map <map> delete <sequence>",
          help: "Adds an entry to a route map. The first entry that matches a route decides on it.",
          again: "refuse",
        }),
      ),
      statements,
    ),
    show("show route-map {<name>}", {
      help: "Lists route maps, with their entries and statements.",
      args: { name: maybe(routeMaps.ref) },
      run({ config }, { name }) {
        const names = name ? [name] : routeMaps.rows(config).map((map) => map.name);
        return names.map((each) => describeMap(config, each)).join("\n\n") || "There are no route maps.";
      },
    }),
    unusedCheck(routeMaps, "route-map"),
    check((config, schema) =>
      routeMaps
        .rows(config)
        .filter(({ name }) => entriesOfMap(config, name).every(({ action }) => action === "deny"))
        .filter((map) => usersOf(schema, config, routeMaps, map).length > 0)
        .map(({ name }) => ({
          severity: "medium",
          title: `Route map ${name} is in use and permits nothing`,
          reason: "A route that reaches the end of a map is denied. Add an entry that permits.",
        })),
    ),
    check((config) =>
      routeMaps
        .rows(config)
        .filter(({ name }) => leadsToItself(config, name))
        .map(({ name }) => ({
          severity: "medium",
          title: `Route map ${name} leads back to itself`,
          reason: "A route that follows these goto statements round is denied. Delete one of them.",
        })),
    ),
  ],
});
