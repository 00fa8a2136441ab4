import { sameFields, type Config, type Row } from "./config";
import { group, type Part } from "./feature";
import { refresh, type Change, type Planning } from "./planning";
import { rowCommand, RowSyntax, type Args, type Types } from "./row-syntax";
import type { Table } from "./table";

interface CommonOptions<R> {
  readonly help: string;
  /** Other spellings, which are read but never written. */
  readonly aliases?: readonly string[];
  /** Types to read and write some placeholders with, in place of their fields' own. */
  readonly types?: Types;
  /** Plan it after everything else is in place. */
  readonly phase?: "activate";
  /** Limits what `all` means, and what a detailed export writes. */
  appliesTo?(row: R, config: Config): boolean;
  /** True if this must be back at its default, though it may not differ, while other things change. */
  suspendWhen?(row: R, current: Config, target: Config): boolean;
}

interface SettingOptions<R> extends CommonOptions<R> {
  /** The command that restores the defaults, where the setting's own cannot. */
  readonly unset?: string;
  /** Other fields that the command sets, whatever its arguments. With `unset`, they are part of the setting. */
  readonly also?: Partial<R>;
  /** An optional value that is left out goes back to its default, unless this says `keep`. */
  readonly omitted?: "keep";
  /** Fills in values that depend on the rest, such as the speed of a port that has only one. */
  complete?(row: R, config: Config): Partial<R>;
  /** For a value that only one row can hold at a time: who has it now, and a free value to park that row on. */
  readonly exclusive?: {
    holder(wanted: R, config: Config): R | undefined;
    spare(current: Config, target: Config): Partial<R>;
  };
}

/** A command that makes `change` to each row that it names. */
function changeCommand(
  written: RowSyntax,
  aliases: readonly string[],
  options: CommonOptions<Row>,
  help: string,
  change: (key: Row, args: Args, config: Config) => Row,
): Part {
  const { table } = written;
  const syntaxes = [written, ...aliases.map((text) => new RowSyntax(table, text, options.types))];
  return rowCommand(syntaxes, help, (syntax, { config }, args) => {
    const appliesTo = table.keyNames.some((name) => args[name] === undefined) ? options.appliesTo : undefined;
    for (const key of syntax.keys(config, args)) {
      if (!appliesTo || appliesTo(table.get(config, key), config)) config.update(table, key, change(key, args, config));
    }
  });
}

/** The rows that exist on both sides and need this setting's command. */
function needing(
  plan: Planning,
  changes: readonly Change[],
  fields: readonly string[],
  options: CommonOptions<Row>,
): Row[] {
  const rows: Row[] = [];
  for (const { from, to } of changes) {
    if (!from || !to) continue;
    const restated = plan.detail && (options.appliesTo?.(to, plan.target) ?? true);
    if (restated || !sameFields(from, to, fields)) rows.push(to);
  }
  return rows;
}

/** The rows whose setting goes back to its default before anything is built. */
function releasing(
  plan: Planning,
  changes: readonly Change[],
  defaults: Row,
  options: CommonOptions<Row>,
  early: (from: Row, to: Row) => boolean,
): Row[] {
  const fields = Object.keys(defaults);
  const rows: Row[] = [];
  for (const { from, to } of changes) {
    if (!from || sameFields(from, defaults, fields)) continue;
    const differs = !to || !sameFields(from, to, fields);
    const release = differs && (plan.thorough || (to !== undefined && early(from, to)));
    if (release || options.suspendWhen?.(from, plan.current, plan.target)) rows.push({ ...from, ...defaults });
  }
  return rows;
}

function defaultsOf(table: Table, fields: readonly string[]): Row {
  return Object.fromEntries(fields.map((name) => [name, table.field(name).default ?? null]));
}

/**
 * "Set these values on that object." The placeholders are the table's field names. From this one declaration come the
 * command, its help and completion, its place in a plan and an export, and its property tests.
 */
export function setting<R extends Row>(
  typed: Table<string, Row, R>,
  text: string,
  typedOptions: NoInfer<SettingOptions<R>>,
): Part {
  const table: Table = typed;
  const options = typedOptions as SettingOptions<Row>;
  const syntax = new RowSyntax(table, text, options.types);
  const unset = options.unset === undefined ? undefined : new RowSyntax(table, options.unset, options.types);
  const fields = unset ? [...syntax.fields, ...Object.keys(options.also ?? {})] : syntax.fields;
  const defaults = defaultsOf(table, fields);
  const isDefault = (row: Row) => sameFields(row, defaults, fields);
  const holdsReference = fields.some((name) => table.field(name).type.spec.kind === "reference");

  const apply = (key: Row, args: Args, config: Config): Row => {
    const given = syntax.values(args, options.omitted === "keep" ? {} : Object.assign({}, defaults));
    const values = Object.assign(given, options.also);
    if (!options.complete) return values;
    return Object.assign(values, options.complete(Object.assign({}, table.get(config, key), values), config));
  };

  function write(plan: Planning, rows: readonly Row[]): void {
    if (rows.length === 0) return;
    unset?.plan(plan, rows.filter(isDefault));
    const implied = options.omitted === "keep" ? (row: Row) => table.get(plan.current, row) : undefined;
    syntax.plan(plan, unset ? rows.filter((row) => !isDefault(row)) : rows, implied);
  }

  /** Moves aside the row that holds what `wanted` needs: to its own new value if that is free, or else to a spare. */
  function evict(plan: Planning, wanted: Row, { holder, spare }: NonNullable<typeof options.exclusive>): void {
    const other = holder(wanted, plan.current);
    const goal = other && table.find(plan.target, other);
    if (!other || (goal && sameFields(other, goal, fields))) return;
    const isFree = goal && !holder(goal, plan.current) && syntax.write(goal) !== undefined;
    write(plan, [isFree ? goal : ({ ...other, ...spare(plan.current, plan.target) } as Row)]);
  }

  function build(plan: Planning, changes: readonly Change[]): void {
    const { exclusive } = options;
    if (!exclusive) return write(plan, needing(plan, changes, fields, options));
    for (const change of changes) {
      for (const row of needing(plan, [refresh(plan, table, change)], fields, options)) {
        evict(plan, row, exclusive);
        write(plan, [row]);
      }
    }
  }

  function remove(plan: Planning, changes: readonly Change[]): void {
    const early = (_from: Row, to: Row) => (unset !== undefined || holdsReference) && isDefault(to);
    write(plan, releasing(plan, changes, defaults, options, early));
  }

  return group(
    changeCommand(syntax, options.aliases ?? [], options, options.help, apply),
    unset ? changeCommand(unset, [], options, `Restores the default. ${options.help}`, () => defaults) : {},
    {
      planners: [
        { table, everyRow: options.suspendWhen !== undefined, steps: { remove, [options.phase ?? "build"]: build } },
      ],
    },
  );
}

type BooleanField<R> = { [Name in keyof R]: R[Name] extends boolean ? Name : never }[keyof R] & string;

/** `enable …` and `disable …` for one on-or-off field. `text` is what follows the verb. */
export function toggle<R extends Row>(
  typed: Table<string, Row, R>,
  field: BooleanField<R>,
  text: string,
  typedOptions: NoInfer<CommonOptions<R>>,
): Part {
  const table: Table = typed;
  const options = typedOptions as CommonOptions<Row>;
  const on = new RowSyntax(table, `enable ${text}`, options.types);
  const off = new RowSyntax(table, `disable ${text}`, options.types);
  const declare = (syntax: RowSyntax, verb: string, value: boolean) => {
    const aliases = (options.aliases ?? []).map((each) => `${verb} ${each}`);
    const change = { [field]: value };
    return changeCommand(syntax, aliases, options, options.help, () => change);
  };

  const defaults = defaultsOf(table, [field]);

  function write(plan: Planning, rows: readonly Row[]): void {
    off.plan(
      plan,
      rows.filter((row) => !row[field]),
    );
    on.plan(
      plan,
      rows.filter((row) => row[field]),
    );
  }

  // What is off by default is switched off before the rest changes.
  const remove = (plan: Planning, changes: readonly Change[]) =>
    write(
      plan,
      releasing(plan, changes, defaults, options, () => !defaults[field]),
    );
  const build = (plan: Planning, changes: readonly Change[]) => write(plan, needing(plan, changes, [field], options));

  return group(declare(on, "enable", true), declare(off, "disable", false), {
    planners: [
      { table, everyRow: options.suspendWhen !== undefined, steps: { remove, [options.phase ?? "build"]: build } },
    ],
  });
}
