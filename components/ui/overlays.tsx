// Dialogs and menus bring in much of React Aria, so `useOverlays` fetches this file. Import only its types.
import { useState, type ReactNode, type RefObject } from "react";
import {
  Autocomplete,
  Dialog,
  Heading,
  Input,
  Menu,
  MenuItem,
  Modal,
  ModalOverlay,
  Popover,
  TextField,
} from "react-aria-components";
import { count } from "@/lib/values/wording";
import { searchChoices } from "./choices";
import { classes } from "./classes";

interface ModalProps {
  readonly title: string;
  readonly danger?: boolean;
  readonly wide?: boolean;
  /** A click outside closes it. */
  readonly isDismissable: boolean;
  onClose(): void;
  readonly children: ReactNode;
}

export function ModalBox({ title, danger, wide, isDismissable, onClose, children }: ModalProps) {
  return (
    <ModalOverlay
      isOpen
      isDismissable={isDismissable}
      onOpenChange={onClose}
      className="fixed inset-0 z-50 flex items-start justify-center overflow-auto bg-black/50 p-4 sm:pt-[10vh]"
    >
      <Modal className={classes("w-full rounded-xl border bg-surface shadow-2xl", wide ? "max-w-3xl" : "max-w-md")}>
        <Dialog role={danger ? "alertdialog" : "dialog"} className="flex flex-col gap-3.5 p-5 outline-none">
          <Heading slot="title" className="text-base font-semibold">
            {title}
          </Heading>
          {children}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

export interface MenuEntry {
  readonly label: string;
  readonly note?: string;
  onAction(): void;
}

interface ListProps {
  readonly entries: readonly MenuEntry[];
  /** Stands at the end, whatever the filter. */
  readonly last?: MenuEntry;
  /** The id of the button that opened it. */
  readonly labelledBy: string;
  onClose(): void;
}

/** A menu with more entries than this gets a filter, and shows this many of those that match. */
const MOST_IN_MENU = 15;

function List({ entries, last, labelledBy, onClose }: ListProps) {
  return (
    <Menu aria-labelledby={labelledBy} autoFocus="first" onClose={onClose} className="outline-none">
      {[...entries, ...(last ? [last] : [])].map(({ label, note, onAction }) => (
        <MenuItem
          key={label}
          id={label}
          textValue={label}
          onAction={onAction}
          className="flex cursor-pointer justify-between gap-6 rounded-md px-2.5 py-1.5 outline-none data-focused:bg-accent-soft"
        >
          {label}
          {note && <span className="text-muted">{note}</span>}
        </MenuItem>
      ))}
    </Menu>
  );
}

function FilteredList({ entries, ...list }: ListProps) {
  const [filter, setFilter] = useState("");
  const found = searchChoices(entries, filter);
  return (
    <Autocomplete inputValue={filter} onInputChange={setFilter}>
      <TextField aria-label="Filter" autoFocus className="p-1">
        <Input placeholder="Filter" className="control w-full" />
      </TextField>
      <p role="status" className="px-2.5 py-1 text-xs text-muted">
        {found.length > MOST_IN_MENU ? `The first ${MOST_IN_MENU} of ` : ""}
        {count(found.length, "match", "matches")}
      </p>
      <List {...list} entries={found.slice(0, MOST_IN_MENU)} />
    </Autocomplete>
  );
}

export function MenuBox({ trigger, ...list }: ListProps & { readonly trigger: RefObject<HTMLElement | null> }) {
  return (
    <Popover
      isOpen
      triggerRef={trigger}
      onOpenChange={list.onClose}
      placement="bottom start"
      aria-labelledby={list.labelledBy}
      className="min-w-52 overflow-auto rounded-lg border bg-surface p-1 shadow-xl"
    >
      {list.entries.length > MOST_IN_MENU ? <FilteredList {...list} /> : <List {...list} />}
    </Popover>
  );
}
