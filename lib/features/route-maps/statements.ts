import { command } from "@/lib/config/command";
import { isList, sameValue, type Row, type Value } from "@/lib/config/config";
import { group, type Part } from "@/lib/config/feature";
import { members } from "@/lib/config/members";
import { planner } from "@/lib/config/planning";
import { RowSyntax } from "@/lib/config/row-syntax";
import type { Table } from "@/lib/config/table";
import { refuse } from "@/lib/values/problem";
import { routeMapEntries, type MapEntry } from "./config";

type StatementField = Exclude<keyof MapEntry, "map" | "sequence" | "action" | "matching">;

/** The words before each statement's value, in the order that statements take effect. Further spellings follow. */
const WORDING: Record<StatementField, readonly [string, ...string[]]> = {
  matchPrefixes: ["match nlri-list"],
  matchPaths: ["match as-path access-profile"],
  matchAs: ["match as-path"],
  matchCommunityProfiles: ["match community access-profile"],
  matchCommunities: ["match community"],
  matchNextHops: ["match next-hop"],
  matchMeds: ["match med"],
  matchOrigins: ["match origin"],
  matchTags: ["match tag"],
  prependAs: ["set as-path"],
  removeCommunities: ["set community"],
  setCommunities: ["set community"],
  setCommunityProfiles: ["set community access-profile"],
  addCommunities: ["set community add"],
  addCommunityProfiles: ["set community add access-profile"],
  deleteCommunities: ["set community delete"],
  deleteCommunityProfiles: ["set community delete access-profile"],
  nextHop: ["set next-hop"],
  med: ["set med"],
  medSource: ["set med"],
  addMed: ["set med add"],
  deleteMed: ["set med delete"],
  localPreference: ["set local-preference"],
  weight: ["set weight"],
  origin: ["set origin"],
  tag: ["set tag"],
  cost: ["set cost"],
  costType: ["set cost-type"],
  accountingBin: ["set accounting-index 1 value", "set accounting index 1 value"],
  lookup: ["set"],
  dampening: ["set dampening"],
  goto: ["goto", "goto route-map"],
};

const FIELDS = Object.keys(WORDING) as StatementField[];
const table: Table = routeMapEntries;

function spellings(verb: "add" | "delete", name: StatementField): string[] {
  return WORDING[name].map((words) => `configure route-map <map> <sequence> ${verb} ${words} <${name}>`);
}

/** A statement that an entry has once at most. Adding it again replaces its value. */
function single(name: StatementField, help: string): Part {
  const [add, remove] = [spellings("add", name), spellings("delete", name)];
  const [adder, remover] = [new RowSyntax(table, add[0] ?? ""), new RowSyntax(table, remove[0] ?? "")];
  const { default: absent = null, type } = table.field(name);
  return group(
    command(add, {
      help,
      args: adder.args,
      run: ({ config }, args) => config.update(table, args as Row, adder.values(args)),
    }),
    command(remove, {
      help: "Removes a statement from a route map entry.",
      args: remover.args,
      run({ config }, args) {
        const entry = table.get(config, args as Row);
        if (entry[name] !== args[name])
          refuse(`The ${table.describe(entry)} has no such statement. "show route-map" lists those it has.`);
        config.update(table, entry, { [name]: absent });
      },
    }),
    planner(table, {
      remove(plan, changes) {
        for (const { from, to } of changes) {
          if (!from || (!to && !plan.thorough) || sameValue(from[name], to?.[name])) continue;
          if (to?.[name] === absent || type.spec.kind === "reference") remover.plan(plan, [from]);
        }
      },
      build(plan, changes) {
        for (const { from, to } of changes) if (from && to && from[name] !== to[name]) adder.plan(plan, [to]);
      },
    }),
  );
}

function statement(name: StatementField): Part {
  const { type, label } = table.field(name);
  const help = `Adds a statement to a route map entry. ${label}.`;
  if (!type.item) return single(name, help);
  return members(routeMapEntries, name as "matchAs", {
    add: spellings("add", name),
    remove: spellings("delete", name),
    help,
  });
}

export const statements = group(...FIELDS.map(statement));

/** An entry's statements, as their commands say them. */
export function statementsOf(entry: MapEntry): string[] {
  return FIELDS.flatMap((name) => {
    const { type, default: absent } = table.field(name);
    const value: Value = entry[name];
    const values = isList(value) ? value : [value].filter((each) => each !== absent);
    return values.map((each) => `${WORDING[name][0]} ${(type.item ?? type).format(each)}`);
  });
}
