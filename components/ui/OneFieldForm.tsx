import type { FormEvent, ReactNode } from "react";
import { Button } from "./Button";

interface Props {
  /** The label of the button. */
  readonly action: string;
  readonly disabled: boolean;
  onSubmit(): void;
  readonly children: ReactNode;
}

/** A field with its button beside it, for what is done at once rather than staged. */
export function OneFieldForm({ action, disabled, onSubmit, children }: Props) {
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!disabled) onSubmit();
  }
  return (
    <form onSubmit={submit} className="flex max-w-xl items-start gap-2 *:first:grow">
      {children}
      <Button type="submit" variant="primary" className="mt-[22px]" isDisabled={disabled}>
        {action}
      </Button>
    </form>
  );
}
