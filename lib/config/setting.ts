import { command, type ConfigContext } from "./command";
import { sameFields, type Config, type Row } from "./config";
import { group, type Part } from "./feature";
import { refresh, type Change, type Planning } from "./planning";
import { RowSyntax, type Types } from "./row-syntax";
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

type Args = Readonly<Record<string, unknown>>;

/** Runs `change` on each row that a command names. */
function forNamedRows(
  table: Table,
  syntax: RowSyntax,
  options: CommonOptions<Row>,
  change: (row: Row, args: Args, config: Config) => Row,
) {
  return ({ config }: ConfigContext, args: Args) => {
    const namesAll = table.keyNames.some((name) => args[name] === undefined);
    for (const key of syntax.keys(config, args)) {
      const row = table.get(config, key);
      if (!namesAll || (options.appliesTo?.(row, config) ?? true)) config.update(table, key, change(row, args, config));
    }
  };
}

function declareCommand(
  table: Table,
  spellings: readonly string[],
  options: CommonOptions<Row>,
  help: string,
  change: Parameters<typeof forNamedRows>[3],
): Part {
  const commands = spellings.flatMap((text, index) => {
    const syntax = new RowSyntax(table, text, options.types);
    const run = forNamedRows(table, syntax, options, change);
    const declared = command(text, { help, args: syntax.args, confidential: table.options.confidential, run });
    return (declared.commands ?? []).map((each) => ({ ...each, alias: index > 0 }));
  });
  return { commands };
}

/** The rows that exist on both sides and need this setting's command. */
function needing(
  plan: Planning,
  changes: readonly Change[],
  fields: readonly string[],
  options: CommonOptions<Row>,
): Row[] {
  return changes.flatMap(({ from, to }) => {
    if (!from || !to) return [];
    const restated = plan.detail && (options.appliesTo?.(to, plan.target) ?? true);
    return restated || !sameFields(from, to, fields) ? [to] : [];
  });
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
  return changes.flatMap(({ from, to }) => {
    if (!from || sameFields(from, defaults, fields)) return [];
    const differs = !to || !sameFields(from, to, fields);
    const release = differs && (plan.thorough || (to !== undefined && early(from, to)));
    return release || options.suspendWhen?.(from, plan.current, plan.target) ? [{ ...from, ...defaults }] : [];
  });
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

  const apply = (row: Row, args: Args, config: Config): Row => {
    const values = { ...(options.omitted === "keep" ? {} : defaults), ...syntax.values(args), ...options.also } as Row;
    return options.complete ? ({ ...values, ...options.complete({ ...row, ...values }, config) } as Row) : values;
  };

  function write(plan: Planning, rows: readonly Row[]): void {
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
    declareCommand(table, [text, ...(options.aliases ?? [])], options, options.help, apply),
    options.unset === undefined
      ? {}
      : declareCommand(table, [options.unset], options, `Restores the default. ${options.help}`, () => defaults),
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
  const [on, off] = [`enable ${text}`, `disable ${text}`].map((each) => new RowSyntax(table, each, options.types)) as [
    RowSyntax,
    RowSyntax,
  ];
  const declare = (verb: string, value: boolean) => {
    const spellings = [text, ...(options.aliases ?? [])].map((each) => `${verb} ${each}`);
    return declareCommand(table, spellings, options, options.help, () => ({ [field]: value }));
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

  return group(declare("enable", true), declare("disable", false), {
    planners: [
      { table, everyRow: options.suspendWhen !== undefined, steps: { remove, [options.phase ?? "build"]: build } },
    ],
  });
}
