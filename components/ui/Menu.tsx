import type { ReactNode } from "react";
import { Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from "react-aria-components";

export interface MenuEntry {
  readonly label: string;
  readonly note?: string;
  onAction(): void;
}

/** `children` is the button that opens it. */
export function Menu({ entries, children }: { entries: readonly MenuEntry[]; children: ReactNode }) {
  return (
    <MenuTrigger>
      {children}
      <Popover className="min-w-52 overflow-auto rounded-lg border bg-surface p-1 shadow-xl">
        <AriaMenu className="outline-none">
          {entries.map(({ label, note, onAction }) => (
            <MenuItem
              key={label}
              textValue={label}
              onAction={onAction}
              className="flex cursor-pointer justify-between gap-6 rounded-md px-2.5 py-1.5 outline-none data-focused:bg-accent-soft"
            >
              {label}
              {note && <span className="text-muted">{note}</span>}
            </MenuItem>
          ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
