import { Search } from "lucide-react";
import { useId, type InputHTMLAttributes, type ReactNode } from "react";
import { moveFocus } from "./arrow-keys";
import { MOST_LISTED, type Choice } from "./choices";
import { classes } from "./classes";
import { SearchedSelect } from "./SearchedSelect";

export type { Choice };

export interface FieldProps {
  readonly label: string;
  readonly hint?: ReactNode;
  readonly error?: string;
}

export interface ControlProps {
  readonly id: string;
  readonly "aria-describedby": string;
  readonly "aria-invalid": boolean;
}

export function Remark({ id, hint, error }: Omit<FieldProps, "label"> & { id: string }) {
  return (
    <p id={id} aria-live="polite" className={classes("text-xs empty:hidden", error ? "text-bad" : "text-muted")}>
      {error ?? hint}
    </p>
  );
}

/** A label above a control, and below it the hint or what is wrong. */
export function Field({ label, hint, error, children }: FieldProps & { children(control: ControlProps): ReactNode }) {
  const id = useId();
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label htmlFor={id} className="text-[12.5px] font-medium">
        {label}
      </label>
      {children({ id, "aria-describedby": `${id}-remark`, "aria-invalid": error !== undefined })}
      <Remark id={`${id}-remark`} hint={hint} error={error} />
    </div>
  );
}

/** Lays fields out in as many columns as fit. */
export function FieldGrid({ children }: { children: ReactNode }) {
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] items-start gap-x-5 gap-y-3.5">{children}</div>
  );
}

type InputProps = Omit<InputHTMLAttributes<HTMLInputElement>, "onChange" | "value">;

export function TextField({
  label,
  hint,
  error,
  onChange,
  className,
  ...input
}: FieldProps & InputProps & { value: string; onChange(value: string): void }) {
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => (
        <input
          autoComplete="off"
          spellCheck={false}
          {...input}
          {...control}
          className={classes("control", className)}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

interface SelectProps<T> {
  readonly choices: readonly Choice<T>[];
  readonly value: T | undefined;
  onChange(value: NoInfer<T>): void;
  /** Shown while the value is none of the choices. */
  readonly placeholder?: string;
  readonly disabled?: boolean;
}

/** Give it an `aria-label`, or use `SelectField`. */
export function Select<T>({
  choices,
  value,
  onChange,
  placeholder = "Choose…",
  className,
  ...rest
}: SelectProps<T> & Partial<ControlProps> & { "aria-label"?: string; className?: string }) {
  const chosen = choices.find((choice) => choice.value === value);
  if (choices.length > MOST_LISTED)
    return <SearchedSelect {...rest} choices={choices} chosen={chosen} onChange={onChange} className={className} />;
  const choose = (text: string) => {
    const choice = choices.find((each) => `${each.value}` === text);
    if (choice) onChange(choice.value);
  };
  return (
    <select
      {...rest}
      className={classes("control px-1.5", className)}
      value={chosen ? `${chosen.value}` : "\0"}
      onChange={(event) => choose(event.target.value)}
    >
      {!chosen && <option value={"\0"}>{placeholder}</option>}
      {choices.map((choice) => (
        <option key={`${choice.value}`} value={`${choice.value}`}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

export function SelectField<T>({ label, hint, error, ...select }: FieldProps & SelectProps<T>) {
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => <Select {...select} {...control} />}
    </Field>
  );
}

export function SwitchField({
  label,
  hint,
  error,
  value,
  onChange,
}: FieldProps & { value: boolean; onChange(value: boolean): void }) {
  const id = useId();
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label className="group relative flex w-fit cursor-pointer items-start gap-2 text-[12.5px] font-medium">
        <input
          type="checkbox"
          role="switch"
          checked={value}
          aria-describedby={id}
          onChange={(event) => onChange(event.target.checked)}
          className="sr-only"
        />
        <span className="mt-px flex h-[18px] w-8 shrink-0 rounded-full bg-muted/60 p-0.5 outline-offset-1 outline-accent transition-colors group-has-checked:bg-accent-solid group-has-focus-visible:outline-2">
          <span className="size-3.5 rounded-full bg-white transition-transform group-has-checked:translate-x-3.5" />
        </span>
        {label}
      </label>
      <Remark id={id} hint={hint} error={error} />
    </div>
  );
}

/** One of a few choices, all in view. */
export function Segments<T extends string>({
  label,
  choices,
  value,
  onChange,
  disabled,
}: SelectProps<T> & { label: string }) {
  const tabStop = choices.find((choice) => choice.value === value) ?? choices[0];
  // The arrow keys move without choosing, since a choice may stage an edit.
  return (
    <div
      role="radiogroup"
      aria-label={label}
      onKeyDown={moveFocus}
      className="inline-flex h-8 shrink-0 divide-x divide-edge rounded-md border border-edge bg-surface"
    >
      {choices.map((choice) => (
        <button
          key={choice.value}
          type="button"
          role="radio"
          aria-checked={choice.value === value}
          tabIndex={choice === tabStop ? 0 : -1}
          disabled={disabled}
          onClick={() => onChange(choice.value)}
          className="cursor-pointer px-2.5 whitespace-nowrap first:rounded-l-[5px] last:rounded-r-[5px] hover:bg-sunken disabled:cursor-default disabled:opacity-50 aria-checked:bg-accent-soft aria-checked:font-medium aria-checked:text-accent"
        >
          {choice.label}
        </button>
      ))}
    </div>
  );
}

export function FilterBox({ label, value, onChange }: { label: string; value: string; onChange(value: string): void }) {
  return (
    <div className="relative w-44">
      <Search size={14} aria-hidden className="pointer-events-none absolute top-2.25 left-2.5 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder="Filter"
        className="control pl-7.5"
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}
