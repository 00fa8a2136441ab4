import { parseSyntax, valueNames, writeSyntax, type Syntax } from "@/lib/cli/syntax";
import type { ValueType } from "@/lib/cli/value-type";
import { sortPorts, type Port, type PortList } from "@/lib/values/ports";
import { makeCommand, type ConfigContext } from "./command";
import { isList, sameValue, type Config, type Row, type Value } from "./config";
import type { Part } from "./feature";
import type { Planning } from "./planning";
import type { Table } from "./table";

export type Types = Readonly<Record<string, ValueType<unknown, Config>>>;

export type Args = Readonly<Record<string, unknown>>;

/** Marks where a port list goes until it is known how many lines it needs. No value can hold this character. */
const PORT_LIST = "\0";

/** A command syntax whose placeholders are fields of a table. It reads rows from commands, and writes commands for rows. */
export class RowSyntax {
  readonly args: Types;
  /** The fields it names, other than the key. */
  readonly fields: readonly string[];
  readonly syntax: Syntax;
  /** The field that stands for several ports at once. */
  private readonly portField: string | undefined;

  constructor(
    readonly table: Table,
    text: string,
    overrides: Types = {},
    /** The command makes the row, so its name is a new one rather than a reference. */
    creates = false,
  ) {
    this.syntax = parseSyntax(text);
    const names = valueNames(this.syntax);
    const typeOf = (name: string) => {
      const { type } = table.field(name);
      if (!table.keyNames.includes(name)) return type;
      return type.plural ?? (table.kind === "objects" && !creates ? table.ref : type);
    };
    const args: Record<string, Types[string]> = {};
    for (const name of names) args[name] = overrides[name] ?? typeOf(name);
    this.args = args;
    this.fields = names.filter((name) => !table.keyNames.includes(name));
    this.portField = table.keyNames.find(
      (name) => table.field(name).type.plural && this.args[name]?.spec.kind === "ports",
    );
  }

  /** The keys that a command names. A key field that it leaves out has its default, or else every possible value. */
  keys(config: Config, args: Args): Row[] {
    let keys: Record<string, Value>[] = [{}];
    for (const name of this.table.keyNames) {
      const values = this.keyValues(config, name, args[name] as Value | undefined);
      const longer: Record<string, Value>[] = [];
      for (const key of keys) {
        for (const value of values) {
          // The usual single value needs no copy.
          const next = values.length === 1 ? key : Object.assign({}, key);
          next[name] = value;
          longer.push(next);
        }
      }
      keys = longer;
    }
    return keys;
  }

  private keyValues(config: Config, name: string, given: Value | undefined): readonly Value[] {
    if (given !== undefined) return isList(given) && this.table.field(name).type.plural ? given : [given];
    const { type, default: fallback } = this.table.field(name);
    if (fallback !== undefined) return [fallback];
    const everything = this.table.kind === "settings" ? type.domain?.(config) : undefined;
    return everything ?? [...new Set(this.table.rows(config).map((row) => row[name] ?? null))];
  }

  /** The values that a command gives, other than the key, written over `values`. */
  values(args: Args, values: Record<string, Value> = {}): Row {
    for (const name of this.fields) if (args[name] !== undefined) values[name] = args[name] as Value;
    return values;
  }

  /** Plans this command for each row. `implied` gives the values that leaving an optional part out would mean. */
  plan(plan: Planning, rows: readonly Row[], implied: (row: Row) => Row = () => this.table.defaults): void {
    if (rows.length === 0) return;
    const portsByText = new Map<string, Port[]>();
    for (const row of rows) {
      const text = this.write(row, plan.detail ? {} : implied(row));
      if (text === undefined) continue;
      if (!text.includes(PORT_LIST)) plan.run(text);
      else {
        const ports = portsByText.get(text) ?? [];
        portsByText.set(text, ports);
        ports.push(...[row[this.portField ?? ""] as Port | PortList].flat());
      }
    }
    for (const [text, ports] of portsByText)
      plan.runForPorts(sortPorts(ports), (list) => text.replace(PORT_LIST, list));
  }

  /** The command for one row, or nothing if a value that it needs is absent. */
  write(row: Row, implied: Row = {}): string | undefined {
    return writeSyntax(this.syntax, (name) => {
      const value = row[name] ?? null;
      const type = this.args[name];
      if (name === this.portField && value !== null) return { text: PORT_LIST, needed: true };
      if (!type || (value === null && !type.spec.nullWord)) return undefined;
      const text = type.format(value);
      return text === "" ? undefined : { text, needed: !sameValue(value, implied[name]) };
    })?.text;
  }
}

/** The spellings of one command on a table's rows. The first is written; the rest are only read. */
export function rowCommand(
  syntaxes: readonly RowSyntax[],
  help: string,
  run: (syntax: RowSyntax, context: ConfigContext, args: Args) => void,
): Part {
  const commands = syntaxes.map((each, index) =>
    makeCommand(
      "config",
      each.syntax,
      {
        help,
        args: each.args,
        confidential: each.table.options.confidential,
        run: (context, args) => run(each, context, args),
      },
      index > 0,
    ),
  );
  return { commands };
}
