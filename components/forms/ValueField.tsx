import { Grid2x2 } from "lucide-react";
import { useState } from "react";
import type { Scalar } from "@/lib/cli/value-type";
import type { Row, Value } from "@/lib/config/config";
import type { FieldSpec } from "@/lib/switch/reference";
import { formatPorts, parsePorts, type PortList } from "@/lib/values/ports";
import { Problem } from "@/lib/values/problem";
import { useTables, type Tables } from "../draft/tables";
import { PortPicker } from "../faceplate/PortPicker";
import { useInventory } from "../faceplate/useInventory";
import { IconButton } from "../ui/Button";
import { classes } from "../ui/classes";
import { Dialog } from "../ui/Dialog";
import { Field, SelectField, SwitchField, type Choice } from "../ui/fields";
import { TicksField } from "../ui/TicksField";
import { hintFor, valueText } from "./values";

interface Props {
  readonly field: FieldSpec;
  /** Undefined where the rows being edited differ. */
  readonly value: Value | undefined;
  /** Gives text as it was typed. The server reads it with the CLI's own parser. */
  onChange(value: Value): void;
  readonly error?: string;
}

const MIXED = "Mixed";

function choicesFor({ type, default: fallback }: FieldSpec, tables: Tables): Choice<Scalar>[] | undefined {
  const blank = fallback === null || type.nullWord ? [{ value: null, label: type.nullWord ?? "Not set" }] : [];
  if (type.kind === "boolean") return [...blank, { value: true, label: "On" }, { value: false, label: "Off" }];
  if (type.kind === "choice") return [...blank, ...type.options.map(({ word, value }) => ({ value, label: word }))];
  if (type.kind !== "reference") return undefined;
  const { rows, spec } = tables.view(type.table);
  const fits = (row: Row) => Object.entries(type.where ?? {}).every(([name, value]) => row[name] === value);
  const names = rows.filter(fits).map((row) => row[spec.key[0] ?? ""] as Scalar);
  return [...blank, ...names.map((name) => ({ value: name, label: `${name}` }))];
}

function PortsButton({ field, text, onChange }: { field: FieldSpec; text: string; onChange(text: string): void }) {
  const inventory = useInventory();
  const [picked, setPicked] = useState<PortList>();
  const current = parsePorts(text, inventory);
  const select = (ports: PortList) =>
    setPicked(field.type.kind === "port" ? ports.filter((port) => !picked?.includes(port)).slice(0, 1) : ports);
  function accept(): void {
    onChange(formatPorts(picked ?? []));
    setPicked(undefined);
  }
  return (
    <>
      <IconButton
        label="Pick on the faceplate"
        icon={Grid2x2}
        className="absolute top-0.5 right-0.5"
        onPress={() => setPicked(current instanceof Problem ? [] : current)}
      />
      {picked && (
        <Dialog
          title={field.label}
          wide
          confirm="Use selection"
          onConfirm={accept}
          onClose={() => setPicked(undefined)}
        >
          <PortPicker selected={picked} onSelect={select} />
        </Dialog>
      )}
    </>
  );
}

function TypedField({ field, value, onChange, error }: Props) {
  // While it has the focus it shows what was typed, not the server's tidied form of it.
  const [typed, setTyped] = useState<string>();
  const { type, label, secret } = field;
  const text = typed ?? valueText(field, value);
  const example = type.kind === "text" ? type.example : undefined;
  const isPorts = type.kind === "port" || type.kind === "ports";
  const common = {
    value: text,
    spellCheck: false,
    placeholder: value === undefined ? MIXED : example && `e.g. ${example}`,
    onBlur: () => setTyped(undefined),
    onChange({ target }: { target: { value: string } }) {
      setTyped(target.value);
      onChange(target.value);
    },
  };
  return (
    <Field label={label} hint={hintFor(field)} error={error}>
      {(control) =>
        type.kind === "text" && type.multiline ? (
          <textarea {...control} {...common} rows={5} className="control h-auto py-1.5 font-mono text-xs" />
        ) : (
          <div className="relative">
            <input
              {...control}
              {...common}
              type={secret ? "password" : "text"}
              autoComplete={secret ? "new-password" : "off"}
              className={classes("control", (isPorts || example) && "font-mono text-xs", isPorts && "pr-8")}
            />
            {isPorts && <PortsButton field={field} text={text} onChange={onChange} />}
          </div>
        )
      }
    </Field>
  );
}

/** The right control for a declared field, with its unit, range and default. */
export function ValueField(props: Props) {
  const { field, value, onChange, error } = props;
  const tables = useTables();
  const choices = choicesFor(field, tables);
  const common = { label: field.label, hint: hintFor(field), error, onChange };
  if (field.type.kind === "boolean" && typeof value === "boolean" && field.default !== null)
    return <SwitchField {...common} value={value} />;
  const items = field.type.kind === "list" && choicesFor({ label: field.label, type: field.type.item }, tables);
  if (items) return <TicksField<Scalar> {...common} choices={items} value={Array.isArray(value) ? value : []} />;
  if (!choices) return <TypedField {...props} />;
  return (
    <SelectField<Value>
      {...common}
      choices={choices}
      value={value}
      placeholder={value === undefined ? MIXED : choices.length === 0 ? "None exists yet" : undefined}
    />
  );
}
