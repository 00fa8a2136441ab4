// What lies over the page. It is a large part of the library, so it is fetched by `useOverlays` and never imported.
import type { ReactNode, RefObject } from "react";
import { Dialog, Heading, Menu, MenuItem, Modal, ModalOverlay, Popover } from "react-aria-components";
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

interface MenuProps {
  readonly entries: readonly MenuEntry[];
  /** The button that opened it, and that button's id. */
  readonly trigger: RefObject<HTMLElement | null>;
  readonly labelledBy: string;
  onClose(): void;
}

export function MenuBox({ entries, trigger, labelledBy, onClose }: MenuProps) {
  return (
    <Popover
      isOpen
      triggerRef={trigger}
      onOpenChange={onClose}
      placement="bottom start"
      aria-labelledby={labelledBy}
      className="min-w-52 overflow-auto rounded-lg border bg-surface p-1 shadow-xl"
    >
      <Menu aria-labelledby={labelledBy} autoFocus="first" onClose={onClose} className="outline-none">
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
      </Menu>
    </Popover>
  );
}
