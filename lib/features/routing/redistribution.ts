import { command } from "@/lib/config/command";
import { sameFields, type Row } from "@/lib/config/config";
import { entity } from "@/lib/config/entity";
import { group, rule, type Part } from "@/lib/config/feature";
import { RowSyntax } from "@/lib/config/row-syntax";
import type { Table } from "@/lib/config/table";
import { series } from "@/lib/values/wording";

interface RedistributionOptions {
  readonly protocol: "rip" | "ospf";
  /** The values that every exported route gets, as a plan writes them. */
  readonly written: string;
  /** The same with whatever may be left out. */
  readonly accepted: string;
  /** A word that stands for several sources at once. */
  readonly family: { readonly word: string; readonly sources: readonly string[] };
}

/** `enable … export` and `disable … export`, for a table keyed by `source` that has a `routeMap`. */
export function redistribution(table: Table, { protocol, written, accepted, family }: RedistributionOptions): Part {
  const tail = `{<routeMap> | ${accepted}}`;
  const syntax = new RowSyntax(table, tail);
  const fixed = syntax.fields.filter((name) => name !== "routeMap");
  const sources = series(family.sources, "and");
  return group(
    entity(table, {
      create: [
        `enable ${protocol} export <source> [<routeMap> | ${written}]`,
        `enable ${protocol} export <source> ${tail}`,
      ],
      remove: [`disable ${protocol} export <source>`, `disable ${protocol} export <source> [<routeMap> | ${accepted}]`],
      help: `Advertises routes from another source in ${protocol.toUpperCase()}. With cost 0, each keeps its own.`,
    }),
    command(`enable ${protocol} export ${family.word} ${tail}`, {
      help: `Exports ${sources} routes alike.`,
      args: syntax.args,
      run({ config }, args) {
        for (const source of family.sources) config.put(table, { ...(args as Row), source });
      },
    }),
    command(`disable ${protocol} export ${family.word} ${tail}`, {
      help: `Stops exporting ${sources} routes.`,
      args: syntax.args,
      run({ config }) {
        for (const source of family.sources) if (table.find(config, source)) config.remove(table, source);
      },
    }),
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
