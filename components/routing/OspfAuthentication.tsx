import { useState } from "react";
import type { Row, Value } from "@/lib/config/config";
import type { FieldSpec } from "@/lib/switch/reference";
import { useTables } from "../draft/tables";
import { useFieldEdit } from "../forms/Settings";
import { ValueField } from "../forms/ValueField";
import { Card } from "../ui/Card";
import { FieldGrid, SelectField } from "../ui/fields";

const METHODS = {
  none: { label: "None", fields: [] },
  simple: { label: "Simple password", fields: ["password", "encrypted"] },
  md5: { label: "MD5", fields: ["md5KeyId", "md5Key", "encrypted"] },
} as const;

type Method = keyof typeof METHODS;

const NO_SECRET = { password: null, md5KeyId: null, md5Key: null, encrypted: false };
const FIRST_KEY_ID = 1;

function methodOf({ password, md5KeyId }: Row): Method {
  if (md5KeyId !== null) return "md5";
  return password === null ? "none" : "simple";
}

export function methodLabel(link: Row): string {
  return METHODS[methodOf(link)].label;
}

export type LinkTable = "ospfInterfaces" | "ospfVirtualLinks";

/** The fields are one edit, so that a link never has two kinds of secret, or a new one marked as encrypted. */
export function OspfAuthentication({ table, keys }: { table: LinkTable; keys: readonly Row[] }) {
  const view = useTables().view(table);
  const { valueOf, set, error } = useFieldEdit(table, keys, Object.keys(NO_SECRET));
  const [chosen, setChosen] = useState<Method>();
  const [first, ...others] = new Set(keys.map((key) => methodOf(view.get(key))));
  const method = chosen ?? (others.length === 0 ? first : undefined);
  const fields: readonly string[] = method ? METHODS[method].fields : [];
  const secret = method === "md5" ? "md5Key" : "password";
  const shown = (name: string) => (name === "md5KeyId" && valueOf(name) === null ? FIRST_KEY_ID : valueOf(name));

  function choose(next: Method): void {
    setChosen(next);
    // Another method changes nothing until its secret is typed, so that the link is never left open in between.
    if (next === "none") set(NO_SECRET, "Authentication → None");
  }

  function change(name: string, value: Value): void {
    if (!method) return;
    setChosen(method);
    const kept = Object.fromEntries(fields.map((each) => [each, shown(each) ?? null]));
    const values = { ...NO_SECRET, ...kept, ...(name === secret && { encrypted: false }), [name]: value };
    set(values, `Authentication → ${METHODS[method].label}`);
  }

  return (
    <Card title="Authentication" note="A neighbour is lost until it has the same secret.">
      <FieldGrid>
        <SelectField<Method>
          label="Method"
          choices={(Object.keys(METHODS) as Method[]).map((value) => ({ value, label: METHODS[value].label }))}
          value={method}
          placeholder="Mixed"
          hint={
            method !== "none" && valueOf(secret) === null ? "Nothing changes until you type the secret." : undefined
          }
          onChange={choose}
        />
        {fields
          .filter((name) => name !== "encrypted" || valueOf(secret))
          .map((name) => (
            <ValueField
              key={name}
              field={view.spec.fields[name] as FieldSpec}
              value={shown(name)}
              error={name === secret ? error : undefined}
              onChange={(value) => change(name, value)}
            />
          ))}
      </FieldGrid>
    </Card>
  );
}
