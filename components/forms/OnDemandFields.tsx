import { useState, type ReactNode } from "react";
import type { Row } from "@/lib/config/config";
import type { TableSpec } from "@/lib/switch/reference";
import { Select } from "../ui/fields";
import { isGiven } from "./values";

interface Props {
  readonly heading: string;
  readonly spec: TableSpec;
  readonly names: readonly string[];
  readonly values: Row;
  children(name: string): ReactNode;
}

/** Of many optional fields, those that have a value, and a picker that adds another. */
export function OnDemandFields({ heading, spec, names, values, children }: Props) {
  const [shown, setShown] = useState(() => names.filter((name) => isGiven(values[name])));
  const rest = names.filter((name) => !shown.includes(name));
  return (
    <div role="group" aria-label={heading} className="flex flex-col gap-3.5 border-t pt-3">
      <h3 className="font-semibold">
        {heading}
        {shown.length > 0 && <span className="ml-2 text-xs font-normal text-muted">Clear one to remove it.</span>}
      </h3>
      {shown.map(children)}
      {rest.length > 0 && (
        <Select<string>
          aria-label={`Add to ${heading}`}
          placeholder="Add…"
          className="border-dashed"
          choices={rest.map((name) => ({ value: name, label: spec.fields[name]?.label ?? name }))}
          value={undefined}
          onChange={(name) => setShown([...shown, name])}
        />
      )}
    </div>
  );
}
