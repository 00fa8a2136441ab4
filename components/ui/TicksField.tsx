import { useId, useState } from "react";
import { MOST_LISTED, searchChoices, type Choice } from "./choices";
import { FilterBox, Remark, type FieldProps } from "./fields";

interface Props<T> extends FieldProps {
  readonly choices: readonly Choice<T>[];
  readonly value: readonly T[];
  onChange(value: readonly T[]): void;
}

/** Any number of choices. Of very many it lists those that are ticked, and the first that match a filter. */
export function TicksField<T>({ label, hint, error, choices, value, onChange }: Props<T>) {
  const id = useId();
  const toggle = (item: T) => onChange(value.includes(item) ? value.filter((each) => each !== item) : [...value, item]);
  const [filter, setFilter] = useState("");
  const found = searchChoices(choices, filter);
  const ticked = new Set(value);
  const listed = found.filter((choice, index) => index < MOST_LISTED || ticked.has(choice.value));
  return (
    <fieldset aria-describedby={id} className="flex min-w-0 flex-col gap-1">
      <legend className="mb-1 text-[12.5px] font-medium">{label}</legend>
      {(choices.length > MOST_LISTED || filter !== "") && (
        <FilterBox label={`Filter ${label}`} value={filter} onChange={setFilter} />
      )}
      <div className="flex max-h-36 flex-wrap gap-x-4 overflow-auto rounded-md border border-edge px-2.5 py-0.5">
        {choices.length === 0 && <p className="py-0.75 text-muted">None exists yet</p>}
        {listed.map((choice) => (
          <label key={`${choice.value}`} className="flex cursor-pointer items-center gap-1.5 py-0.75">
            <input
              type="checkbox"
              className="accent-accent-solid"
              checked={ticked.has(choice.value)}
              onChange={() => toggle(choice.value)}
            />
            {choice.label}
          </label>
        ))}
        {found.length > listed.length && <p className="py-0.75 text-muted">and {found.length - listed.length} more</p>}
      </div>
      <Remark id={id} hint={hint} error={error} />
    </fieldset>
  );
}
