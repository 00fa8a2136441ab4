import { useId } from "react";
import { Remark, type Choice, type FieldProps } from "./fields";

interface Props<T> extends FieldProps {
  readonly choices: readonly Choice<T>[];
  readonly value: readonly T[];
  onChange(value: readonly T[]): void;
  readonly disabled?: boolean;
}

/** Any number of a few choices. */
export function TicksField<T>({ label, hint, error, choices, value, onChange, disabled }: Props<T>) {
  const id = useId();
  const toggle = (item: T) => onChange(value.includes(item) ? value.filter((each) => each !== item) : [...value, item]);
  return (
    <fieldset disabled={disabled} aria-describedby={id} className="flex min-w-0 flex-col gap-1">
      <legend className="mb-1 text-[12.5px] font-medium">{label}</legend>
      <div className="flex max-h-36 flex-wrap gap-x-4 overflow-auto rounded-md border border-edge px-2.5 py-0.5">
        {choices.length === 0 && <p className="py-0.75 text-muted">None exists yet</p>}
        {choices.map((choice) => (
          <label key={`${choice.value}`} className="flex cursor-pointer items-center gap-1.5 py-0.75">
            <input
              type="checkbox"
              className="accent-accent-solid"
              checked={value.includes(choice.value)}
              onChange={() => toggle(choice.value)}
            />
            {choice.label}
          </label>
        ))}
      </div>
      <Remark id={id} hint={hint} error={error} />
    </fieldset>
  );
}
