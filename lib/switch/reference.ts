import { placeholder } from "@/lib/cli/completion";
import { describeSyntax } from "@/lib/cli/syntax";
import type { ValueSpec } from "@/lib/cli/value-type";
import type { Command } from "@/lib/config/command";
import type { Value } from "@/lib/config/config";
import type { Table } from "@/lib/config/table";
import type { Level } from "@/lib/config/view";
import { MODEL_IDS } from "@/lib/hardware/models";
import { schema } from "./features";

export interface CommandHelp {
  readonly syntax: string;
  readonly help: string;
  readonly level: Level;
  /** The range of each number that it takes. */
  readonly ranges: readonly string[];
}

export interface FeatureHelp {
  readonly id: string;
  readonly title: string;
  readonly commands: readonly CommandHelp[];
}

export function syntaxOf({ syntax, args }: Command): string {
  return describeSyntax(syntax, (name, alone) => {
    const type = args[name];
    if (!type) return name;
    const words =
      type.spec.kind === "choice" ? type.spec.options.map(({ word }) => word) : [...(type.keywords?.keys() ?? [])];
    const choices = [
      ...new Set(type.closed ? [...words, type.spec.nullWord ?? []].flat() : [placeholder(name, type), ...words]),
    ];
    return choices.length === 1 || alone ? choices.join(" | ") : `[${choices.join(" | ")}]`;
  });
}

function rangesOf({ args }: Command): string[] {
  return Object.entries(args).flatMap(([name, type]) =>
    type.spec.kind === "integer"
      ? [`${placeholder(name, type)} ${type.spec.min} to ${type.spec.max}${type.spec.unit ? ` ${type.spec.unit}` : ""}`]
      : [],
  );
}

/** Every command, as Help and docs/commands.md list them. */
export function commandReference(): FeatureHelp[] {
  return schema.features
    .map(({ id, title, parts }) => ({
      id,
      title,
      commands: parts
        .flatMap((part) => part.commands ?? [])
        .filter((command) => !command.alias)
        .map((command) => ({
          syntax: syntaxOf(command),
          help: command.help,
          level: command.level,
          ranges: rangesOf(command),
        })),
    }))
    .filter((feature) => feature.commands.length > 0);
}

export interface FieldSpec {
  readonly label: string;
  readonly type: ValueSpec;
  /** Absent where a value must be given. */
  readonly default?: Value;
  readonly hint?: string;
  readonly secret?: boolean;
  readonly caseless?: boolean;
  readonly readOnly?: boolean;
  readonly onDelete?: "restrict" | "cascade" | "clear";
}

export interface TableSpec {
  readonly id: string;
  /** The id of the feature that declares it. */
  readonly feature: string;
  readonly noun: string;
  readonly kind: Table["kind"];
  readonly key: readonly string[];
  readonly fields: Readonly<Record<string, FieldSpec>>;
  readonly max?: number;
  /** The keys that belong to rows that no command can delete. */
  readonly permanent?: readonly string[];
}

/** A row that is permanent by something other than its key, such as a VLAN that can be renamed, is not among them. */
function permanentKeys(table: Table): string[] | undefined {
  const { factory, permanent } = table.options;
  if (!factory || !permanent) return undefined;
  const rows = MODEL_IDS.flatMap((model) => factory(model)).map((row) => table.blank(table.make(row)));
  return [...new Set(rows.filter((row) => permanent(row)).map((row) => table.keyOf(row)))];
}

/** The declarations as plain data, from which the browser makes its forms. */
export function tableSpecs(): Record<string, TableSpec> {
  const owners = new Map(schema.features.flatMap(({ id, tables }) => tables.map((table) => [table.id, id])));
  const specs = schema.tables.map((table): TableSpec => {
    const { id, kind, keyNames, fields, options } = table;
    const described = Object.entries(fields).map(
      ([name, { type, label, default: fallback, hint, readOnly, onDelete }]) => [
        name,
        {
          label,
          type: type.spec,
          default: fallback,
          hint,
          readOnly,
          onDelete,
          secret: type.secret,
          caseless: type.caseless,
        },
      ],
    );
    return {
      id,
      feature: owners.get(id) ?? "",
      noun: options.noun,
      kind,
      key: keyNames,
      fields: Object.fromEntries(described),
      max: options.max,
      permanent: permanentKeys(table),
    };
  });
  return Object.fromEntries(specs.map((spec) => [spec.id, spec]));
}
