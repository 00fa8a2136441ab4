import { parseSyntax, valueNames, writeSyntax, type Syntax } from "@/lib/cli/syntax";
import type { ValueType } from "@/lib/cli/value-type";
import { sortPorts, type Port } from "@/lib/values/ports";
import { isList, sameValue, type Config, type Row, type Value } from "./config";
import type { Planning } from "./planning";
import type { Table } from "./table";

export type Types = Readonly<Record<string, ValueType<unknown, Config>>>;

/** Marks where a port list goes until it is known how many lines it needs. No value can hold this character. */
const PORT_LIST = "\0";

/** A command syntax whose placeholders are fields of a table. It reads rows from commands, and writes commands for rows. */
export class RowSyntax {
  readonly args: Types;
  /** The fields it names, other than the key. */
  readonly fields: readonly string[];
  private readonly syntax: Syntax;
  /** The field that stands for several ports at once. */
  private readonly portField: string | undefined;

  constructor(
    private readonly table: Table,
    text: string,
    overrides: Types = {},
    /** The command makes the row, so its name is a new one rather than a reference. */
    creates = false,
  ) {
    this.syntax = parseSyntax(text);
    const names = [...new Set(valueNames(this.syntax))];
    const typeOf = (name: string) => {
      const { type } = table.field(name);
      if (!table.keyNames.includes(name)) return type;
      return type.plural ?? (table.kind === "objects" && !creates ? table.ref : type);
    };
    this.args = Object.fromEntries(names.map((name) => [name, overrides[name] ?? typeOf(name)]));
    this.fields = names.filter((name) => !table.keyNames.includes(name));
    this.portField = table.keyNames.find(
      (name) => table.field(name).type.plural && this.args[name]?.spec.kind === "ports",
    );
  }

  /** The keys that a command names. A key field that it leaves out has its default, or else every possible value. */
  keys(config: Config, args: Readonly<Record<string, unknown>>): Row[] {
    let keys: Row[] = [{}];
    for (const name of this.table.keyNames) {
      const values = this.keyValues(config, name, args[name] as Value | undefined);
      keys = keys.flatMap((key) => values.map((value) => ({ ...key, [name]: value })));
    }
    return keys;
  }

  private keyValues(config: Config, name: string, given: Value | undefined): readonly Value[] {
    const { type, default: fallback } = this.table.field(name);
    if (given !== undefined) return type.plural && isList(given) ? given : [given];
    if (fallback !== undefined) return [fallback];
    const everything = this.table.kind === "settings" ? type.domain?.(config) : undefined;
    return everything ?? [...new Set(this.table.rows(config).map((row) => row[name] ?? null))];
  }

  /** The values that a command gives, other than the key. */
  values(args: Readonly<Record<string, unknown>>): Row {
    const values: Record<string, Value> = {};
    for (const name of this.fields) if (args[name] !== undefined) values[name] = args[name] as Value;
    return values;
  }

  /** Plans this command for each row. `implied` gives the values that leaving an optional part out would mean. */
  plan(plan: Planning, rows: readonly Row[], implied: (row: Row) => Row = () => this.table.make({})): void {
    const portsByText = new Map<string, Port[]>();
    for (const row of rows) {
      const text = this.write(row, plan.detail ? {} : implied(row));
      if (text === undefined) continue;
      if (!text.includes(PORT_LIST)) plan.run(text);
      else portsByText.set(text, (portsByText.get(text) ?? []).concat(row[this.portField ?? ""] as Port));
    }
    for (const [text, ports] of portsByText)
      plan.runForPorts(sortPorts(ports), (list) => text.replace(PORT_LIST, list));
  }

  /** The command for one row, or nothing if a value that it needs is absent. */
  write(row: Row, implied: Row = {}): string | undefined {
    return writeSyntax(this.syntax, (name) => {
      const [value = null, type] = [row[name], this.args[name]];
      if (name === this.portField && value !== null) return { text: PORT_LIST, needed: true };
      if (!type || (value === null && !type.spec.nullWord)) return undefined;
      const text = type.format(value);
      return text === "" ? undefined : { text, needed: !sameValue(value, implied[name]) };
    })?.text;
  }
}
