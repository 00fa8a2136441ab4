import { newName } from "@/lib/cli/basic-types";
import type { ValueType } from "@/lib/cli/value-type";
import { refuse } from "@/lib/values/problem";
import { command, spellings, type ActionContext, type ConfigContext } from "./command";
import { sameFields, type Config, type Row } from "./config";
import { group, type Part } from "./feature";
import type { Change, Planner, Planning } from "./planning";
import { renameObject } from "./references";
import { rowCommand, RowSyntax, type Args, type Types } from "./row-syntax";
import type { Table } from "./table";

interface EntityOptions<R> {
  /** The first is written; any others are further spellings. Fields that it names can change only by running it again. */
  readonly create: string | readonly string[];
  /** A key field that it leaves out matches every row. */
  readonly remove: string | readonly string[];
  /** The command that renames an object, with `<name>` and `<newName>`. */
  readonly rename?: string;
  /** What creating it does. */
  readonly help: string;
  readonly types?: Types;
  /** Reads the name that an object is created under or renamed to, where its kind has rules of its own. */
  readonly nameType?: ValueType<string>;
  /** Creating it again is refused for a named object, and otherwise overwrites the fields in the command. */
  readonly again?: "refuse" | "overwrite";
  /** Where several commands create rows of one table: the values that this one implies, by which its rows are told. */
  readonly variant?: Partial<R>;
  readonly phase?: "prepare" | "activate";
  /** Fills in values that depend on the rest. */
  complete?(row: R, config: Config): Partial<R>;
  /** True if a row that differs must be deleted and made again, for a reason other than the fields in `create`. */
  rebuildWhen?(from: R, to: R, current: Config, target: Config): boolean;
  /** What an object can be recognised by under another name, so that a plan renames it rather than replacing it. */
  identity?(row: R): string | undefined;
  /** Deletes something of the running switch that has this key but is not configuration. False if there is none. */
  removeLive?(live: ActionContext, key: R): boolean;
  /** Why the object cannot take this name, if it cannot. */
  renameFault?(row: R, name: string): string | false | undefined;
}

/** The commands that create and delete a table's rows, and their place in a plan. */
export function entity<R extends Row>(typed: Table<string, Row, R>, typedOptions: NoInfer<EntityOptions<R>>): Part {
  const table: Table = typed;
  const options = typedOptions as EntityOptions<Row>;
  const { noun } = table.options;
  const again = options.again ?? (table.kind === "objects" ? "refuse" : "overwrite");
  const variant = (options.variant ?? {}) as Row;
  const variantFields = Object.keys(variant);
  const isMine = (row: Row | undefined): row is Row => row !== undefined && sameFields(row, variant, variantFields);
  const spell = (texts: string | readonly string[], creates: boolean) => {
    const types = creates && options.nameType ? { ...options.types, name: options.nameType } : options.types;
    return spellings(texts).map((text) => new RowSyntax(table, text, types, creates));
  };
  const [creators, removers] = [spell(options.create, true), spell(options.remove, false)];
  const [create, remove] = [creators[0], removers[0]] as [RowSyntax, RowSyntax];

  function runCreate(syntax: RowSyntax, { config }: ConfigContext, args: Args): void {
    for (const key of syntax.keys(config, options.variant ? Object.assign({}, variant, args) : args)) {
      const existing = table.find(config, key);
      if (table.kind === "objects" && (!existing || again === "refuse")) config.schema.claimName(config, `${key.name}`);
      if (existing && again === "refuse") refuse(`The ${table.describe(existing)} already exists. Delete it first.`);
      const given = syntax.values(args, Object.assign(key, options.variant));
      const row = existing ? overwritten(existing, table.make(given)) : given;
      config.put(table, options.complete ? Object.assign(row, options.complete(table.make(row), config)) : row);
    }
  }

  function overwritten(existing: Row, given: Row): Row {
    return { ...existing, ...variant, ...Object.fromEntries(create.fields.map((name) => [name, given[name] ?? null])) };
  }

  function runRemove(syntax: RowSyntax, { config, live }: ConfigContext, args: Args): void {
    const named = table.keyNames.filter((name) => args[name] !== undefined || table.field(name).default !== undefined);
    const exact = named.length === table.keyNames.length;
    const keys = syntax.keys(config, args);
    const rows = exact
      ? keys.map((key) => table.find(config, key))
      : table.rows(config).filter((row) => keys.some((key) => sameFields(row, key, named)));
    const found = rows.filter(isMine).filter((row) => exact || !table.options.permanent?.(row));
    if (found.length === 0 && exact && live && options.removeLive?.(live, table.make(keys[0] ?? {}))) return;
    // Switching off what is not on is harmless, and real files do it for every port.
    const switchesOff = spellings(options.remove)[0]?.match(/^(disable|unconfigure|clear) | none$/);
    if (found.length === 0 && named.length > 0 && !switchesOff) {
      refuse(`There is no ${table.describe(table.make(keys[0] ?? {}))}.`);
    }
    for (const row of found) if (table.find(config, row)) config.remove(table, row);
  }

  function removeGone(plan: Planning, changes: readonly Change[]): void {
    const gone: Row[] = [];
    for (const { from, to } of changes) if (!to && isMine(from)) gone.push(from);
    remove.plan(plan, gone);
  }

  function build(plan: Planning, changes: readonly Change[]): void {
    const wanted: Row[] = [];
    for (const { from, to } of changes)
      if (isMine(to) && (!from || (again === "overwrite" && !sameFields(from, to, create.fields)))) wanted.push(to);
    create.plan(plan, wanted);
  }

  const planner: Planner = {
    table,
    steps: { delete: removeGone, remove: removeGone, [options.phase ?? "build"]: build },
    identity: options.identity,
    renameFault: options.renameFault,
    rename: options.rename === undefined ? undefined : (from, to) => renameText(options.rename ?? "", from, to),
    rebuilds(from, to, current, target) {
      if (!isMine(from)) return false;
      const spelledAlike = options.rename !== undefined || sameFields(from, to, table.keyNames);
      if (!isMine(to) || !spelledAlike || (again === "refuse" && !sameFields(from, to, create.fields))) return true;
      return options.rebuildWhen?.(from, to, current, target) ?? false;
    },
  };

  return group(
    rowCommand(creators, options.help, runCreate),
    rowCommand(removers, `Removes the ${noun}.`, runRemove),
    options.rename === undefined ? {} : renameCommand(table, options.rename, options),
    { planners: [planner] },
  );
}

function renameText(syntax: string, from: string, to: string): string {
  return syntax.replaceAll(/<name>|<newName>/g, (placeholder) => newName.format(placeholder === "<name>" ? from : to));
}

function renameCommand(table: Table, syntax: string, { renameFault, nameType = newName }: EntityOptions<Row>): Part {
  return command(syntax, {
    help: `Renames the ${table.options.noun}. Whatever refers to it follows.`,
    args: { name: table.ref, newName: nameType },
    run({ config }, args) {
      const name = `${args.name}`;
      const fault = name !== args.newName && renameFault?.(table.get(config, name), args.newName);
      if (fault) refuse(fault, "name");
      renameObject(config, table, name, args.newName);
    },
  });
}
