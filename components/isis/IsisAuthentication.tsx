import type { Row, Value } from "@/lib/config/config";
import type { FieldSpec } from "@/lib/switch/reference";
import { useTables } from "../draft/tables";
import { useFieldEdit } from "../forms/Settings";
import { ValueField } from "../forms/ValueField";
import { Card } from "../ui/Card";
import { FieldGrid } from "../ui/fields";

interface Props {
  readonly table: "isisAreas" | "isisLevel2" | "isisInterfaces";
  readonly rowKey: Row;
  /** An interface has a secret for each level. */
  readonly level?: 1 | 2;
}

/** A method and its secret are valid only together, so they are one edit. */
export function AuthenticationFields({ table, rowKey, level }: Props) {
  const [method, key, encrypted] = [`method${level ?? ""}`, `key${level ?? ""}`, `encrypted${level ?? ""}`];
  const names = [method, key, encrypted];
  const { fields } = useTables().view(table).spec;
  const { valueOf, set, error } = useFieldEdit(table, [rowKey], names);

  function change(name: string, value: Value): void {
    const current = Object.fromEntries(names.map((each) => [each, valueOf(each) ?? null]));
    const cleared: Row = name === method && value === null ? { [key]: null, [encrypted]: false } : {};
    const retyped: Row = name === key ? { [encrypted]: false } : {};
    set({ ...current, ...cleared, ...retyped, [name]: value }, "authentication");
  }

  return (valueOf(method) ? names : [method]).map((name) => (
    <ValueField
      key={name}
      field={fields[name] as FieldSpec}
      value={valueOf(name)}
      error={name === key ? error : undefined}
      onChange={(value) => change(name, value)}
    />
  ));
}

export function AuthenticationCard(props: Props) {
  return (
    <Card title="Link-state packets" note="Every router of the level needs the same secret.">
      <FieldGrid>
        <AuthenticationFields {...props} />
      </FieldGrid>
    </Card>
  );
}
