import type { FormEvent, ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { Button } from "./Button";
import { classes } from "./classes";
import { Notice } from "./Notice";

interface Props {
  readonly title: string;
  /** The label of the button that goes ahead. Without one, the dialog only shows something. */
  readonly confirm?: string;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  readonly wide?: boolean;
  readonly error?: string;
  /** Further buttons. */
  readonly actions?: ReactNode;
  onConfirm?(): void;
  onClose(): void;
  readonly children: ReactNode;
}

/** A modal question or short form. Render it only while it is open. */
export function Dialog({
  title,
  confirm,
  danger,
  disabled,
  wide,
  error,
  actions,
  onConfirm,
  onClose,
  children,
}: Props) {
  function submit(event: FormEvent): void {
    event.preventDefault();
    // React passes events up through portals, to a drawer's form behind this one.
    event.stopPropagation();
    if (!disabled) onConfirm?.();
  }
  return (
    <ModalOverlay
      isOpen
      isDismissable={!confirm}
      onOpenChange={onClose}
      className="fixed inset-0 z-50 flex items-start justify-center overflow-auto bg-black/50 p-4 sm:pt-[10vh]"
    >
      <Modal className={classes("w-full rounded-xl border bg-surface shadow-2xl", wide ? "max-w-3xl" : "max-w-md")}>
        <AriaDialog role={danger ? "alertdialog" : "dialog"} className="outline-none">
          <form onSubmit={submit} className="@container flex flex-col gap-3.5 p-5">
            <Heading slot="title" className="text-base font-semibold">
              {title}
            </Heading>
            {children}
            {error && <Notice kind="error">{error}</Notice>}
            <div className="mt-1 flex flex-wrap justify-end gap-2">
              <Button onPress={onClose}>{confirm ? "Cancel" : "Close"}</Button>
              {actions}
              {confirm && (
                <Button type="submit" variant={danger ? "danger" : "primary"} isDisabled={disabled}>
                  {confirm}
                </Button>
              )}
            </div>
          </form>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
