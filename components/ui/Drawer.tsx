import { X } from "lucide-react";
import { useEffect, useRef, useState, type FormEvent, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Button, IconButton } from "./Button";

/** The element that drawers open in. It covers the content frame only, so the pending commands stay in view. */
export const DRAWER_HOST = "drawer-host";

interface Props {
  readonly title: string;
  /** Done, Enter. */
  onDone(): void;
  /** Offers Cancel, which the close button and Escape then also mean. */
  onCancel?(): void;
  /** Stays in view above the buttons while the fields scroll. */
  readonly summary?: ReactNode;
  readonly children: ReactNode;
}

/** A form beside the page rather than over it. Render it only while it is open. */
export function Drawer({ title, onDone, onCancel, summary, children }: Props) {
  const form = useRef<HTMLFormElement>(null);
  const [opener] = useState(() => document.activeElement);
  const close = onCancel ?? onDone;

  useEffect(() => {
    form.current?.querySelector<HTMLElement>("input:enabled, select:enabled, textarea:enabled")?.focus();
    return () => (opener instanceof HTMLElement ? opener.focus() : undefined);
  }, [opener]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    event.stopPropagation();
    onDone();
  }

  const drawer = (
    <div
      role="dialog"
      aria-label={title}
      onKeyDown={(event) => event.key === "Escape" && close()}
      className="absolute inset-y-0 right-0 z-30 w-[26rem] max-w-full border-l bg-surface shadow-[-12px_0_24px_-12px_rgb(0_0_0/0.25)]"
    >
      <form ref={form} onSubmit={submit} className="flex h-full flex-col">
        <div className="flex items-center justify-between border-b px-4 py-2.5">
          <h2 className="truncate text-[15px] font-semibold">{title}</h2>
          <IconButton label="Close" icon={X} onPress={close} />
        </div>
        <div className="@container flex grow flex-col gap-3.5 overflow-auto p-4 *:shrink-0">{children}</div>
        {summary && <div className="flex flex-col gap-1 border-t bg-page px-4 py-2.5">{summary}</div>}
        <div className="flex gap-2 border-t px-4 py-2.5">
          <Button type="submit" variant="primary">
            Done
          </Button>
          {onCancel && <Button onPress={onCancel}>Cancel</Button>}
        </div>
      </form>
    </div>
  );
  return createPortal(drawer, document.getElementById(DRAWER_HOST) ?? document.body);
}
