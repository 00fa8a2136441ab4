import { useId, useState } from "react";
import { MOST_LISTED, searchChoices, type Choice } from "./choices";
import { classes } from "./classes";

interface Props<T> {
  readonly choices: readonly Choice<T>[];
  readonly chosen: Choice<T> | undefined;
  onChange(value: T): void;
  readonly className?: string;
}

/** One of more choices than anyone would scroll through: it is typed, and the browser suggests those that match. */
export function SearchedSelect<T>({ choices, chosen, onChange, className, ...input }: Props<T>) {
  const id = useId();
  /** Absent while the field shows the choice. */
  const [typed, setTyped] = useState<string>();

  function type(text: string): void {
    setTyped(text);
    const named = choices.find(({ label }) => label.toLowerCase() === text.trim().toLowerCase());
    if (named) onChange(named.value);
  }

  return (
    <>
      <input
        {...input}
        list={id}
        autoComplete="off"
        spellCheck={false}
        className={classes("control", className)}
        // It empties on entry, or the browser would suggest only what is chosen already.
        value={typed ?? chosen?.label ?? ""}
        placeholder={chosen?.label ?? "Type to search"}
        onFocus={() => setTyped("")}
        onBlur={() => setTyped(undefined)}
        onChange={(event) => type(event.target.value)}
      />
      <datalist id={id}>
        {searchChoices(choices, typed ?? "")
          .slice(0, MOST_LISTED)
          .map(({ label }) => (
            <option key={label} value={label} />
          ))}
      </datalist>
    </>
  );
}
