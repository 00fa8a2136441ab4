import type { Scalar } from "@/lib/cli/value-type";
import { refuse } from "@/lib/values/problem";
import { spellings } from "./command";
import { isList, type Row } from "./config";
import { group, rule, type Part } from "./feature";
import type { Change, Planning } from "./planning";
import { withScalar } from "./references";
import { rowCommand, RowSyntax } from "./row-syntax";
import type { Table } from "./table";

type ListField<R> = { [Name in keyof R]: R[Name] extends readonly Scalar[] ? Name : never }[keyof R] & string;

interface MembersOptions {
  /** The first is written; any others are further spellings. */
  readonly add: string | readonly string[];
  /** If it leaves the field out, it removes every member. */
  readonly remove: string | readonly string[];
  readonly help: string;
  readonly max?: number;
}

/** Commands that add to and delete from a list field: a `portList`, or a `listOf` anything else. */
export function members<R extends Row>(
  typed: Table<string, Row, R>,
  field: ListField<R>,
  options: MembersOptions,
): Part {
  const table: Table = typed;
  const { type, label, ordered } = table.field(field);
  const types = { [field]: type.item ?? type };
  const listIn = (row: Row | undefined) => (row?.[field] ?? []) as readonly Scalar[];
  const { max = Infinity } = options;

  function declare(
    texts: string | readonly string[],
    help: string,
    change: (list: readonly Scalar[], named?: readonly Scalar[]) => readonly Scalar[],
  ) {
    const syntaxes = spellings(texts).map((text) => new RowSyntax(table, text, types));
    const part = rowCommand(syntaxes, help, (syntax, { config }, args) => {
      const given = args[field] as Scalar | readonly Scalar[] | undefined;
      const named = given === undefined || isList(given) ? given : [given];
      for (const key of syntax.keys(config, args))
        config.update(table, key, { [field]: change(listIn(table.get(config, key)), named) });
    });
    const written = spellings(texts)[0] ?? "";
    const writer = new RowSyntax(table, written, type.item ? types : { [field]: { ...type, format: String } });
    const write = (plan: Planning, row: Row, items: readonly Scalar[]) => {
      if (type.item)
        writer.plan(
          plan,
          items.map((item) => ({ ...row, [field]: item })),
        );
      else plan.runForPorts(items as readonly string[], (list) => writer.write({ ...row, [field]: list }) ?? "");
    };
    return { part, write };
  }

  const add = declare(options.add, options.help, (list, named = []) =>
    ordered ? [...new Set([...list, ...named])] : named.reduce(withScalar, list),
  );
  const remove = declare(options.remove, `Removes from: ${label}.`, (list, named = list) => {
    if (type.item && named.some((item) => !list.includes(item))) refuse(`That is not among the ${label}.`);
    return list.filter((item) => !named.includes(item));
  });

  /** The members that can stay. In an ordered list those are the ones that already start the target. */
  function staying({ from, to }: Change): readonly Scalar[] {
    const wanted = listIn(to);
    const isWanted = new Set(wanted);
    let next = 0;
    return listIn(from).filter((item) => (ordered ? item === wanted[next] && ++next : isWanted.has(item)));
  }

  function step(write: typeof add.write, side: "from" | "to") {
    return (plan: Planning, changes: readonly Change[]) => {
      for (const change of changes) {
        if (!change.from || !(change.to || plan.thorough)) continue;
        const stay = new Set(staying(change));
        write(
          plan,
          change.from,
          listIn(change[side]).filter((item) => !stay.has(item)),
        );
      }
    };
  }

  return group(
    add.part,
    remove.part,
    { planners: [{ table, steps: { remove: step(remove.write, "from"), build: step(add.write, "to") } }] },
    rule(table, (row) => listIn(row).length > max && `${label}: there can be ${max} at most. Remove one first.`, field),
  );
}
