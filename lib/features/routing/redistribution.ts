import { command } from "@/lib/config/command";
import { sameFields, type Row } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { group, rule, type Part } from "@/lib/config/feature";
import { RowSyntax } from "@/lib/config/row-syntax";
import type { Table } from "@/lib/config/table";
import { series } from "@/lib/values/wording";
import { FAMILIES } from "./sources";

const NAMES = { rip: "RIP", ospf: "OSPF", bgp: "BGP", isis: "IS-IS" };

interface RedistributionOptions {
  readonly protocol: keyof typeof NAMES;
  /** The words for the part of the protocol that takes the routes, where it has parts. */
  readonly scope?: string;
  /** The values that every exported route gets, as a plan writes them. */
  readonly written?: string;
  /** The same with whatever may be left out. */
  readonly accepted?: string;
  readonly families: readonly (keyof typeof FAMILIES)[];
}

function familyCommands(table: Table, text: string, args: RowSyntax["args"], sources: readonly string[]): Part {
  const names = series(sources, "and");
  return group(
    command(`enable ${text}`, {
      help: `Exports ${names} routes alike.`,
      args,
      run({ config }, given) {
        for (const source of sources) config.put(table, { ...(given as Row), source });
      },
    }),
    command(`disable ${text}`, {
      help: `Stops exporting ${names} routes.`,
      args,
      run({ config }, given) {
        const keys = sources.map((source) => ({ ...(given as Row), source }));
        for (const key of keys) if (table.find(config, key)) config.remove(table, key);
      },
    }),
  );
}

/** `enable … export` and `disable … export`, for a table keyed by `source` that has a `routeMap`. */
export function redistribution(table: Table, options: RedistributionOptions): Part {
  const { protocol, scope = "", written, accepted, families } = options;
  const head = `${protocol} ${scope} export`;
  const values = accepted ? `<routeMap> | ${accepted}` : "<routeMap>";
  const syntax = new RowSyntax(table, `${head} {${values}}`);
  const fixed = syntax.fields.filter((name) => name !== "routeMap");
  const inFull = written ? [`enable ${head} <source> [<routeMap> | ${written}]`] : [];
  return group(
    entity(table, {
      create: [...inFull, `enable ${head} <source> {${values}}`],
      remove: [`disable ${head} <source>`, `disable ${head} <source> [${values}]`],
      help: `Advertises routes from another source in ${NAMES[protocol]}.${written ? " With cost 0, each keeps its own." : ""}`,
    }),
    ...families.map((word) => familyCommands(table, `${head} ${word} {${values}}`, syntax.args, FAMILIES[word])),
    rule(
      table,
      (row) =>
        row.routeMap !== null &&
        !sameFields(row, table.make({}), fixed) &&
        "A route map sets each route's cost and tag itself. Leave those at their defaults, or use no route map.",
      "routeMap",
    ),
  );
}
